using System.Runtime.InteropServices;

namespace ConsecutiveReliability.Sweeps.Kernels;

/// <summary>
/// Reads a long line of independent components on an automaton with few states. One sweep cannot fill a vector, so
/// the line is cut into a block for each lane, each block's transfer matrix is swept, and the matrices are
/// multiplied at the end.
/// </summary>
internal static class LaneTransfer
{
    // One cache line of each block is turned into lanes at a time.
    private const int Tile = 8;

    /// <summary>The fewest components, past the form's lead, that give each lane a block.</summary>
    public static int LeastLength => Lanes.Count * Tile;

    /// <summary>The probabilities of failing and of working. They count only within <see cref="PlainRange"/>.</summary>
    /// <param name="form">The automaton.</param>
    /// <param name="chances">The two tails of each component. Where the second is null, 1 − p is as good.</param>
    /// <param name="source">The same components, for the few that no block holds.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static OutcomeWeights<WideDouble> Run(
        TransferForm form,
        (double[] Works, double[]? Fails) chances,
        Source<WideDouble> source,
        CancellationToken cancellationToken)
    {
        int length = source.Length;
        Debug.Assert(length - form.Lead >= LeastLength, "Each lane has a block.");
        (TransitionTable core, int order) = (form.Core, form.Core.Count);
        int blockLength = (length - form.Lead) / (Lanes.Count * Tile) * Tile;
        int lead = length - (Lanes.Count * blockLength);
        int[] columns = [.. Enumerable.Range(0, order).Where(to => to >= Automaton.Sinks || core.IsEntered(to))];
        using Scratch<Lanes> matrices = new(2 * order * order), tiles = new(2 * Tile);
        matrices.Span.Fill(Lanes.All(PlainRange.Miss));
        for (int index = 0; index < 2 * order; index++)
        {
            matrices.Span[(index * order) + (index % order)] = Lanes.All(PlainRange.Hit);
        }

        Span<Lanes> even = matrices.Span[..(order * order)];
        Span<Lanes> odd = matrices.Span[(order * order)..];
        Span<Lanes> p = tiles.Span[..Tile];
        Span<Lanes> q = tiles.Span[Tile..];
        Layer layer = core.Layer;
        Pace pace = new(blockLength / Tile, cancellationToken);
        for (int offset = blockLength - Tile; offset >= 0; offset -= Tile, pace.Step(Tile * Lanes.Count * order))
        {
            Load(chances, lead + offset, blockLength, p, q);
            foreach (int to in columns)
            {
                Span<Lanes> first = even.Slice(to * order, order), second = odd.Slice(to * order, order);
                for (int step = Tile - 1; step > 0; step -= 2)
                {
                    Sweep.Gather(layer, p[step], first, q[step], first, second);
                    Sweep.Gather(layer, p[step - 1], second, q[step - 1], second, first);
                }
            }
        }

        return form.Close(source, lead, Product(even, order), cancellationToken);
    }

    private static void Load(
        (double[] Works, double[]? Fails) chances, int first, int blockLength, Span<Lanes> p, Span<Lanes> q)
    {
        Transpose(chances.Works, first, blockLength, p);
        if (chances.Fails is not null)
        {
            Transpose(chances.Fails, first, blockLength, q);
            return;
        }

        Span<Vector<double>> works = MemoryMarshal.Cast<Lanes, Vector<double>>(p);
        Span<Vector<double>> fails = MemoryMarshal.Cast<Lanes, Vector<double>>(q);
        for (int i = 0; i < works.Length; i++)
        {
            fails[i] = Vector<double>.One - works[i];
        }
    }

    private static void Transpose(double[] source, int first, int blockLength, Span<Lanes> tile)
    {
        Span<double> target = MemoryMarshal.Cast<Lanes, double>(tile);
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            ReadOnlySpan<double> line = source.AsSpan(first + (lane * blockLength), Tile);
            Span<double> column = target.Slice(lane, ((Tile - 1) * Lanes.Count) + 1);
            (column[0], column[Lanes.Count], column[2 * Lanes.Count], column[3 * Lanes.Count]) =
                (line[0], line[1], line[2], line[3]);
            (column[4 * Lanes.Count], column[5 * Lanes.Count], column[6 * Lanes.Count], column[7 * Lanes.Count]) =
                (line[4], line[5], line[6], line[7]);
        }
    }

    // Entry [to][from] of the product of all the lanes' matrices, from the last block back.
    private static WideDouble[][] Product(Span<Lanes> matrices, int order)
    {
        WideDouble[][] product = new WideDouble[order][];
        double[] after = new double[order], before = new double[order];
        for (int to = 0; to < order; to++)
        {
            Array.Clear(after);
            after[to] = 1;
            for (int lane = Lanes.Count - 1; lane >= 0; lane--, (after, before) = (before, after))
            {
                Array.Clear(before);
                for (int via = 0; via < order; via++)
                {
                    for (int from = 0; from < order; from++)
                    {
                        before[from] +=
                            after[via] * PlainRange.Tail(Lanes.Values(ref matrices[(via * order) + from])[lane]);
                    }
                }
            }

            product[to] = Array.ConvertAll(after, value => (WideDouble)value);
        }

        return product;
    }
}
