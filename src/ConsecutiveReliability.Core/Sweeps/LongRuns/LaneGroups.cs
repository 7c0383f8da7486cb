using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Sweeps.LongRuns;

/// <summary>Shares many lines of one length among the lanes and the cores.</summary>
internal static class LaneGroups
{
    // Fixed, so that sums over a task's lines do not depend on the cores.
    private const int MostTasks = 4;

    /// <summary>Runs a group of lines at a time.</summary>
    /// <param name="lines">How many there are.</param>
    /// <param name="length">Their length.</param>
    /// <param name="cleared">How many buffers of that length each group needs as zeros.</param>
    /// <param name="run">
    /// Takes the group's first line and the buffers. One more buffer is kept from group to group.
    /// </param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <param name="keptLength">The length of that last buffer.</param>
    /// <returns>The kept buffer of each task.</returns>
    public static TLanes[][] For<TLanes, T>(
        int lines,
        int length,
        int cleared,
        Action<int, TLanes[][]> run,
        CancellationToken cancellationToken,
        int keptLength = 0)
        where TLanes : struct, ILanes<TLanes, T>
    {
        int groups = ((lines - 1) / TLanes.Count) + 1;
        double work = 8.0 * length * cleared * TLanes.One.Cost;
        TLanes[][] kept = new TLanes[Math.Min(groups, work * groups < 1e6 ? 1 : MostTasks)][];
        double bytes = (((double)cleared * length) + keptLength) * Unsafe.SizeOf<TLanes>();
        Budget.Reserve(bytes * kept.Length, "The runs of this ring", "use fewer components");
        Threads.For(kept.Length, work * groups / kept.Length, bytes, task =>
        {
            TLanes[][] buffers =
                [.. Enumerable.Range(0, cleared).Select(_ => new TLanes[length]), kept[task] = new TLanes[keptLength]];
            for (int group = task; group < groups; group += kept.Length)
            {
                cancellationToken.ThrowIfCancellationRequested();
                run(group * TLanes.Count, buffers);
                Array.ForEach(buffers[..cleared], Array.Clear);
            }
        }, cancellationToken);
        return kept;
    }
}
