using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Sweeps.LongRuns;

/// <summary>
/// The weights with which a line or a ring does and does not have a run of k, which count as failing and working.
/// </summary>
internal static class RunOutcomes<T>
    where T : struct, ISemiring<T>
{
    /// <summary>O(n). A line fails at its first run of k.</summary>
    /// <param name="steps">From <see cref="RunStep{T}.Line"/>.</param>
    /// <param name="k">The length of the run.</param>
    public static OutcomeWeights<T> OfLine(RunStep<T>[] steps, int k)
    {
        RunLine<T> line = new(steps, k);
        OneLane<T>[] breaks = line.FromStart();
        T works = line.ClosingRuns().Select((run, length) => breaks[^(length + 1)].Value * run).Total();
        return new(FirstRuns(line, breaks, k), works);
    }

    /// <summary>
    /// O(n·k). A ring fails if its line does, or if the runs that open and close it are k together. So each length of
    /// the opening run is a line of its own, and these share the lanes.
    /// </summary>
    public static OutcomeWeights<T> OfRing<TLanes>(RunStep<T>[] steps, int k, CancellationToken cancellationToken)
        where TLanes : struct, ILanes<TLanes, T>
    {
        Debug.Assert(steps.Length > k, "The ring can hold a run.");
        RunLine<T> line = new(steps, k);
        (T[] openings, T[] closings) = (Openings(steps, k), line.ClosingRuns());
        OutcomeWeights<T>[] byOpening = new OutcomeWeights<T>[k];
        LaneGroups.For<TLanes, T>(k, (line.Length, line.End), 2, (first, buffers) =>
        {
            (TLanes[] breaks, int count) = (buffers[0], Math.Min(TLanes.Count, k - first));
            for (int lane = 0; lane < count; lane++)
            {
                breaks[1 + first + lane] = TLanes.Only(lane, openings[first + lane]);
            }

            line.Spread<TLanes>(breaks, buffers[1]);
            Array.Clear(breaks, 1 + first, count);
            Close(buffers[1], closings, first, byOpening.AsSpan(first, count));
        }, cancellationToken);
        return byOpening.Aggregate(
            new OutcomeWeights<T>(FirstRuns(line, line.FromStart(), k), T.Zero), (sum, each) => sum + each);
    }

    private static T FirstRuns(RunLine<T> line, OneLane<T>[] breaks, int k)
    {
        T sum = T.Zero;
        for (int first = 1; first <= line.Length - k; first++)
        {
            sum += breaks[first - 1].Value * line.FullRun(first);
        }

        return sum;
    }

    // For each length below k, the weight of a run of that length at the very start, and of its break.
    private static T[] Openings(RunStep<T>[] steps, int k)
    {
        T[] openings = new T[k];
        T run = steps[1].Enter;
        openings[0] = steps[1].Stay;
        for (int length = 1; length < k; length++)
        {
            openings[length] = run * steps[length + 1].Leave;
            run *= steps[length + 1].Extend;
        }

        return openings;
    }

    // Sums the closing runs from the shortest up, and from the longest down.
    // Each lane takes the two sums that meet at its limit.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Close<TLanes>(TLanes[] breaks, T[] closings, int firstOpening, Span<OutcomeWeights<T>> results)
        where TLanes : struct, ILanes<TLanes, T>
    {
        (TLanes works, TLanes fails, int k) = (TLanes.Zero, TLanes.Zero, closings.Length);
        for (int rising = 0, falling = k - 1; rising < k; rising++, falling--)
        {
            works += breaks[^(rising + 1)] * TLanes.All(closings[rising]);
            if (falling - firstOpening is var lastFitting && (uint)lastFitting < results.Length)
            {
                results[lastFitting] += new OutcomeWeights<T>(T.Zero, works[lastFitting]);
            }

            if (rising - firstOpening is var firstTooLong && (uint)firstTooLong < results.Length)
            {
                results[firstTooLong] += new OutcomeWeights<T>(fails[firstTooLong], T.Zero);
            }

            fails += breaks[^(falling + 1)] * TLanes.All(closings[falling]);
        }
    }
}
