using System.Runtime.ExceptionServices;

namespace ConsecutiveReliability.Runtime;

/// <summary>
/// Runs independent tasks on all cores when they are worth it.
/// Each task writes its own results, so the digits never vary.
/// </summary>
internal static class Threads
{
    private const double LeastSharedWork = 200_000;

    /// <param name="tasks">How many there are.</param>
    /// <param name="workEach">About how many elementary operations one takes.</param>
    /// <param name="bytesEach">The memory that one takes while it runs.</param>
    /// <param name="run">Runs one task.</param>
    /// <param name="cancellationToken">Stops the work between tasks.</param>
    public static void For(
        int tasks, double workEach, double bytesEach, Action<int> run, CancellationToken cancellationToken)
    {
        // The share of tasks done is the progress, so the loops inside them report none.
        IProgress<double>? progress = IsLong(tasks, workEach) ? ComputationScope.Progress : null;
        using ComputationScope? quiet = progress is null ? null : new(progress: new Silence());
        int done = 0;
        ForStep(tasks, workEach, bytesEach, task =>
        {
            run(task);
            progress?.Report((double)Interlocked.Increment(ref done) / tasks);
        }, cancellationToken);
    }

    /// <summary><see cref="For"/> for one step of a longer loop, which reports the progress itself.</summary>
    public static void ForStep(
        int tasks, double workEach, double bytesEach, Action<int> run, CancellationToken cancellationToken)
    {
        int threads = (int)Math.Min(
            Math.Min(tasks, Environment.ProcessorCount), ComputationScope.MemoryBudget / Math.Max(1, bytesEach));
        if (threads < 2 || !IsLong(tasks, workEach))
        {
            for (int task = 0; task < tasks; task++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                run(task);
            }

            return;
        }

        try
        {
            Parallel.For(
                0, tasks, new() { MaxDegreeOfParallelism = threads, CancellationToken = cancellationToken }, run);
        }
        catch (AggregateException failures)
        {
            // Callers expect the library's own errors, whatever thread met them.
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    private static bool IsLong(int tasks, double workEach) => tasks > 1 && tasks * workEach >= LeastSharedWork;

    private sealed class Silence : IProgress<double>
    {
        public void Report(double value)
        {
        }
    }
}
