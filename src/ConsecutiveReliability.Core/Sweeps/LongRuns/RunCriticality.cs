using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Sweeps.LongRuns;

/// <summary>
/// For each independent component, the probability that the others leave it to decide whether there is a run of k: the
/// runs on its two sides are each too short, and with it long enough. Nothing is subtracted.
/// </summary>
internal static class RunCriticality<T>
    where T : struct, ISemiring<T>
{
    /// <summary>O(n).</summary>
    /// <param name="steps">The components, between two empty positions that stand for the ends.</param>
    /// <param name="k">The length of the run.</param>
    public static T[] OfLine(RunStep<T>[] steps, int k)
    {
        Array.Reverse(steps);
        OneLane<T>[] after = new RunLine<T>(steps, k).FromStart();
        Array.Reverse(steps);
        OneLane<T>[] before = new RunLine<T>(steps, k).FromStart();
        OneLane<T>[] critical = new OneLane<T>[steps.Length];
        Add<OneLane<T>>(steps, k, before, after, 1..^1, critical);
        return Values(critical, margin: 1);
    }

    /// <summary>
    /// O(n·k). The ring is unrolled from the first break among the other components round to the same break. That may
    /// lie up to 2k − 1 in, with the component itself in between, and each place for it has a lane.
    /// </summary>
    public static T[] OfRing<TLanes>(RunStep<T>[] components, int k, CancellationToken cancellationToken)
        where TLanes : struct, ILanes<TLanes, T>
    {
        Debug.Assert(components.Length > k, "Some other component is a break.");
        (int n, int firsts) = (components.Length, (int)Math.Min(2L * k, components.Length));
        RunStep<T>[] steps =
            [.. components, .. components[..firsts].Select(step => step with { Stay = T.Zero, Leave = T.Zero })];
        (RunLine<T> forward, RunLine<T> backward) = (new(steps, k), Mirrored(steps, k));
        TLanes[][] sums = LaneGroups.For<TLanes, T>(firsts, (steps.Length, steps.Length),
            3, (first, buffers) =>
        {
            for (int lane = 0; lane < Math.Min(TLanes.Count, firsts - first); lane++)
            {
                buffers[0][first + lane] = TLanes.Only(lane, steps[first + lane].Stay);
                buffers[1][^(n + first + lane + 1)] = TLanes.Only(lane, T.One);
            }

            // An opening run of k or more already fails the ring, unless the component lies in it.
            forward.Spread<TLanes>(buffers[0], buffers[0], first);
            if (first < k)
            {
                backward.Spread<TLanes>(buffers[1], buffers[1]);
            }

            Add<TLanes>(steps, k, buffers[0], buffers[1], (first < k ? first : n).., buffers[2]);
            Array.Clear(buffers[0]);
            Array.Clear(buffers[1]);
        }, cancellationToken);

        T[] critical = new T[n];
        for (int position = 0; position < steps.Length; position++)
        {
            TLanes sum = sums.Select(task => task[position]).Total();
            for (int lane = 0; lane < TLanes.Count; lane++)
            {
                critical[position % n] += sum[lane];
            }
        }

        return critical;
    }

    /// <summary>O(n), for a ring of more than 2k in which a run elsewhere is too rare to count.</summary>
    public static T[] OfRareRuns(RunStep<T>[] components, int k)
    {
        Debug.Assert(components.Length > 2L * k, "The breaks on the two sides are different components.");
        RunStep<T>[] steps = [.. components[^k..], .. components, .. components[..k]];
        OneLane<T>[] breaks = Array.ConvertAll(steps, step => new OneLane<T>(step.Stay));
        OneLane<T>[] critical = new OneLane<T>[steps.Length];
        Add<OneLane<T>>(steps, k, breaks, [.. Enumerable.Reverse(breaks)], k..^k, critical);
        return Values(critical, margin: k);
    }

    private static RunLine<T> Mirrored(RunStep<T>[] steps, int k)
    {
        RunStep<T>[] mirrored = [.. steps];
        Array.Reverse(mirrored);
        return new(mirrored, k);
    }

    private static T[] Values(OneLane<T>[] lanes, int margin)
    {
        T[] values = new T[lanes.Length - (2 * margin)];
        for (int position = 0; position < values.Length; position++)
        {
            values[position] = lanes[margin + position].Value;
        }

        return values;
    }

    // Component j is critical between breaks at i and t with j − k ≤ i, i + k < t and t ≤ j + k: a triangle of pairs
    // that slides with j. Within a block of k, i lies before the block or in it, and t within k of its start or
    // further. Three of those four kinds of pair occur, and each has a recurrence that only adds.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add<TLanes>(
        RunStep<T>[] steps,
        int k,
        ReadOnlySpan<TLanes> before,
        ReadOnlySpan<TLanes> mirroredAfter,
        Range positions,
        Span<TLanes> sums)
        where TLanes : struct, ILanes<TLanes, T>
    {
        (int first, int count) = positions.GetOffsetAndLength(steps.Length);
        (TLanes[] earlyLeft, TLanes[] earlyNearPairs, T[] toPivot) = (new TLanes[k], new TLanes[k], new T[k]);
        for (int start = first; start < first + count; start += k)
        {
            // Down the block: the breaks before it, and those up to the pivot at start + k.
            (TLanes left, TLanes right, TLanes pairs, T leftRun, T rightRun) =
                (TLanes.Zero, TLanes.Zero, TLanes.Zero, T.One, T.One);
            for (int offset = k - 1; offset >= 0; offset--)
            {
                (int i, int t) = (start + offset - k, start + offset + 1);
                (TLanes fromLeft, T extend) = (At(before, i) * TLanes.All(leftRun), Extend(steps, t));
                right = At(mirroredAfter, steps.Length - 1 - t) + (TLanes.All(extend) * right);
                earlyNearPairs[offset] = pairs = (fromLeft * right) + (TLanes.All(extend) * pairs);
                earlyLeft[offset] = left += fromLeft;
                toPivot[offset] = rightRun *= extend;
                leftRun *= Extend(steps, i);
            }

            // Up the block: the breaks within it, and those past the pivot.
            (left, right, pairs, leftRun, rightRun) = (TLanes.Zero, TLanes.Zero, TLanes.Zero, T.One, T.One);
            for (int offset = 0; offset < Math.Min(k, first + count - start); offset++)
            {
                (int j, int t) = (start + offset, start + offset + k + 1);
                (TLanes reach, TLanes lead, TLanes extend) =
                    (TLanes.All(toPivot[offset]), TLanes.All(leftRun), TLanes.All(steps[j].Extend));
                sums[j] += (lead * (earlyNearPairs[offset] + (reach * earlyLeft[offset] * right))) + (reach * pairs);
                TLanes fromRight = At(mirroredAfter, steps.Length - 1 - t) * TLanes.All(rightRun);
                left = (extend * left) + before[j];
                pairs = (extend * pairs) + (left * fromRight);
                right += fromRight;
                (leftRun, rightRun) = (leftRun * steps[j].Extend, rightRun * Extend(steps, t));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes At<TLanes>(ReadOnlySpan<TLanes> values, int index)
        where TLanes : struct => (uint)index < (uint)values.Length ? values[index] : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Extend(RunStep<T>[] steps, int position) =>
        (uint)position < (uint)steps.Length ? steps[position].Extend : T.Zero;
}
