using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Sweeps.LongRuns;

/// <summary>Shares many lines of one length among the lanes and the cores.</summary>
internal static class LaneGroups
{
    // Fixed, so that sums over a task's lines do not depend on the cores.
    private const int MostTasks = 4;

    /// <summary>Runs a group of lines at a time.</summary>
    /// <param name="lines">How many there are.</param>
    /// <param name="length">Their length, and that of a buffer.</param>
    /// <param name="buffers">
    /// How many buffers each task has. They start as zeros, and are kept from group to group.
    /// </param>
    /// <param name="run">
    /// Takes the group's first line and the buffers.
    /// </param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The last buffer of each task.</returns>
    public static TLanes[][] For<TLanes, T>(
        int lines,
        (int Line, int Buffer) length,
        int buffers,
        Action<int, TLanes[][]> run,
        CancellationToken cancellationToken)
        where TLanes : struct, ILanes<TLanes, T>
    {
        int groups = ((lines - 1) / TLanes.Count) + 1;
        double work = 8.0 * length.Line * TLanes.One.Cost;
        TLanes[][] kept = new TLanes[Math.Min(groups, work * groups < 1e6 ? 1 : MostTasks)][];
        double bytes = (double)buffers * length.Buffer * Unsafe.SizeOf<TLanes>();
        Budget.Reserve(bytes * kept.Length, "The runs of this ring", "use fewer components");
        Threads.For(kept.Length, work * groups / kept.Length, bytes, task =>
        {
            TLanes[][] own = [.. Enumerable.Range(0, buffers).Select(_ => new TLanes[length.Buffer])];
            kept[task] = own[^1];
            for (int group = task; group < groups; group += kept.Length)
            {
                cancellationToken.ThrowIfCancellationRequested();
                run(group * TLanes.Count, own);
            }
        }, cancellationToken);
        return kept;
    }
}
