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

    // Shorter slides than this, on average, save less than it costs to start them.
    private const int LeastSlide = 8;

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
        int[]? slideEnds = automaton is UniformAutomaton uniform ? SlideEnds(uniform.Table) : null;
        Threads.For(tasks, automaton.Size * perTask / 4, bytesPerTask, task =>
        {
            using Scratch<Lanes> scratch = new(2 * automaton.Width);
            Span<double> tails = stackalloc double[Lanes.Count], others = stackalloc double[Lanes.Count];
            int sink = Automaton.Fails;
            for (int first = task * perTask, end = (int)Math.Min(grid.Count, (long)first + perTask); first < end; first += Lanes.Count)
            {
                // One tail is enough while it is the smaller, and neighbouring blocks tend to agree on which that is.
                ChanceBlock block = grid.Block(first);
                Tails(automaton, slideEnds, block, sink, scratch.Span, tails, cancellationToken);
                bool needsBoth = tails.IndexOfAnyExceptInRange(0, PlainRange.MostSubtracted) >= 0;
                if (needsBoth)
                {
                    Tails(automaton, slideEnds, block, 1 - sink, scratch.Span, others, cancellationToken);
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

    // In a slide, neighbouring states lead to neighbouring states on both edges, as counts do, so no transitions need be read.
    private static int[]? SlideEnds(TransitionTable table)
    {
        int[] ends = new int[table.Count];
        int slides = 0;
        for (int state = table.Count - 1; state >= Automaton.Sinks; state--)
        {
            bool goesOn = state + 1 < table.Count
                && table.OnWorking[state + 1] == table.OnWorking[state] + 1 && table.OnFailure[state + 1] == table.OnFailure[state] + 1;
            (ends[state], slides) = goesOn ? (ends[state + 1], slides) : (state + 1, slides + 1);
        }

        return table.Count >= (long)LeastSlide * slides ? ends : null;
    }

    private static void Tails(
        Automaton automaton, int[]? slideEnds, ChanceBlock block, int sink, Span<Lanes> buffers, Span<double> tails,
        CancellationToken cancellationToken)
    {
        Span<Lanes> after = buffers[..automaton.Width], before = buffers[automaton.Width..];
        after[sink] = before[sink] = Lanes.All(PlainRange.Hit);
        after[1 - sink] = before[1 - sink] = Lanes.All(PlainRange.Miss);
        Pace pace = new(0, cancellationToken);
        for (int position = automaton.Length - 1; position >= 0; position--)
        {
            Layer layer = automaton[position];
            block(position, out Lanes works, out Lanes fails);
            if (slideEnds is null)
            {
                Sweep.Gather(layer, works, after, fails, after, before);
            }
            else
            {
                Slide(layer, slideEnds, works, fails, after, before);
            }

            Span<Lanes> swept = before;
            before = after;
            after = swept;
            pace.Step(8L * (layer.Count + 8));
        }

        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            tails[lane] = PlainRange.Tail(Lanes.Values(ref after[automaton.Start])[lane]);
        }
    }

    private static void Slide(
        in Layer layer, int[] slideEnds, in Lanes works, in Lanes fails, ReadOnlySpan<Lanes> after, Span<Lanes> before)
    {
        for (int state = layer.First, end; state < layer.End; state = end)
        {
            // Only the lowest successors can be decided, and each of those stands for a sink on its own.
            (int ifWorks, int ifFails) = (layer.OnWorking(state), layer.OnFailure(state));
            end = Math.Min(ifWorks, ifFails) < Automaton.Sinks ? state + 1 : Math.Min(layer.End, slideEnds[state]);
            Lanes.MixAll(works, after[ifWorks..], fails, after[ifFails..], before[state..end]);
        }
    }
}
