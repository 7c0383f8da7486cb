using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Runtime;

/// <summary>Counts the work of one loop and, every so often, honours cancellation and reports progress.</summary>
/// <remarks>Mutable: keep it in a local or a field that is not readonly, one for each thread.</remarks>
/// <param name="steps">How many steps the loop has, or 0 where that is unknown and no progress is reported.</param>
/// <param name="cancellationToken">Stops the loop.</param>
internal struct Pace(double steps, CancellationToken cancellationToken)
{
    private const long WorkBetweenChecks = 1 << 20;

    private long done;
    private long untilCheck = Begin(cancellationToken);

    /// <summary>Records one step that took about <paramref name="work"/> elementary operations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step(long work)
    {
        done++;
        untilCheck -= work + 1;
        if (untilCheck < 0)
        {
            untilCheck = WorkBetweenChecks;
            Check(done, steps, cancellationToken);
        }
    }

    private static long Begin(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return WorkBetweenChecks;
    }

    private static void Check(long done, double steps, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (steps > 0)
        {
            ComputationScope.Progress?.Report(Math.Min(1, done / steps));
        }
    }
}
