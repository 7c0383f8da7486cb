namespace ConsecutiveReliability;

/// <summary>Independent components at many points, such as many p or many times.</summary>
internal abstract class ChanceGrid
{
    /// <summary>The number of points.</summary>
    public abstract int Count { get; }

    /// <summary>
    /// Prepares the <see cref="Lanes.Count"/> points from <paramref name="first"/> on; lanes past the last point repeat it.
    /// Called from several threads.
    /// </summary>
    public abstract ChanceBlock Block(int first);

    /// <summary>The components at one point, with wide exponents, for a result too small for plain doubles.</summary>
    public abstract ComponentModel At(int point);
}

/// <summary>Both tails of the component at a position, at each point of a block.</summary>
internal delegate void ChanceBlock(int position, out Lanes works, out Lanes fails);

/// <summary>
/// Sweeps a grid with its points in vector lanes, on all cores. Blocks are fixed, so the digits do not depend on the threads.
/// </summary>
internal static class CurveSweep
{
    private const int PointsPerTask = 32 * Lanes.Count;

    /// <summary>The reliability at each point.</summary>
    /// <param name="system">The system.</param>
    /// <param name="grid">Its components.</param>
    /// <param name="tinyTailsMatter">Whether tails below 1e-280 must be accurate. A quadrature does not need them.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static Probability[] Run(SystemStructure system, ChanceGrid grid, bool tinyTailsMatter, CancellationToken cancellationToken)
    {
        Automaton automaton = system.Compile(cancellationToken);
        Probability[] results = new Probability[Budget.ReserveArray(grid.Count, 32, "The curve", "ask for fewer points")];
        double bytesPerTask = 2.0 * automaton.Width * Lanes.Count * sizeof(double);
        if (grid.Count < 3 || !Budget.Allows(bytesPerTask))
        {
            return [.. Enumerable.Range(0, grid.Count).Select(point => system.Reliability(grid.At(point), cancellationToken))];
        }

        // A long sweep is worth a task for each block.
        int perTask = automaton.Size > 100_000 ? Lanes.Count : PointsPerTask, tasks = ((grid.Count - 1) / perTask) + 1;
        CounterSweep? counter = CounterSweep.IfItPays(automaton);
        Threads.For(tasks, automaton.Size * perTask / 4, bytesPerTask, task =>
        {
            using Scratch<Lanes> scratch = new(2 * automaton.Width);
            Span<double> tails = stackalloc double[Lanes.Count], others = stackalloc double[Lanes.Count];
            int sink = Automaton.Fails;
            for (int first = task * perTask, end = (int)Math.Min(grid.Count, (long)first + perTask); first < end; first += Lanes.Count)
            {
                // One tail is enough while it is the smaller, and neighbouring blocks tend to agree on which that is.
                ChanceBlock block = grid.Block(first);
                Tails(automaton, counter, block, sink, scratch.Span, tails, cancellationToken);
                bool needsBoth = tails.IndexOfAnyExceptInRange(0, PlainRange.MostSubtracted) >= 0;
                if (needsBoth)
                {
                    Tails(automaton, counter, block, 1 - sink, scratch.Span, others, cancellationToken);
                }

                for (int lane = 0; lane < Math.Min(Lanes.Count, end - first); lane++)
                {
                    bool isOther = tails[lane] > PlainRange.MostSubtracted;
                    double tail = isOther ? others[lane] : tails[lane];
                    results[first + lane] =
                        tail < PlainRange.LeastTrusted && tinyTailsMatter ? system.Reliability(grid.At(first + lane), cancellationToken)
                        : (sink == Automaton.Works) != isOther ? new(tail, 1 - tail)
                        : new(1 - tail, tail);
                }

                sink = tails[^1] > PlainRange.MostSubtracted ? 1 - sink : sink;
            }
        }, cancellationToken);
        return results;
    }

    private static void Tails(
        Automaton automaton, CounterSweep? counter, ChanceBlock block, int sink, Span<Lanes> buffers, Span<double> tails,
        CancellationToken cancellationToken)
    {
        Lanes start = counter?.Run(block, sink, buffers, cancellationToken) ?? Gathered(automaton, block, sink, buffers, cancellationToken);
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            tails[lane] = PlainRange.Tail(Lanes.Values(ref start)[lane]);
        }
    }

    private static Lanes Gathered(
        Automaton automaton, ChanceBlock block, int sink, Span<Lanes> buffers, CancellationToken cancellationToken)
    {
        Span<Lanes> after = buffers[..automaton.Width], before = buffers[automaton.Width..];
        after[sink] = before[sink] = Lanes.All(PlainRange.Hit);
        after[1 - sink] = before[1 - sink] = Lanes.All(PlainRange.Miss);
        Pace pace = new(0, cancellationToken);
        for (int position = automaton.Length - 1; position >= 0; position--)
        {
            Layer layer = automaton[position];
            block(position, out Lanes works, out Lanes fails);
            Sweep.Gather(layer, works, after, fails, after, before);
            Span<Lanes> swept = before;
            before = after;
            after = swept;
            pace.Step(8L * (layer.Count + 8));
        }

        return after[automaton.Start];
    }
}
