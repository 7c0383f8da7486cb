using System.Runtime.ExceptionServices;

namespace ConsecutiveReliability;

/// <summary>Runs independent tasks on all cores when they are worth it. Each task writes its own results, so the digits never vary.</summary>
internal static class Threads
{
    private const double LeastSharedWork = 200_000;

    /// <param name="tasks">How many there are.</param>
    /// <param name="workEach">About how many elementary operations one takes.</param>
    /// <param name="bytesEach">The memory that one takes while it runs.</param>
    /// <param name="run">Runs one task.</param>
    /// <param name="cancellationToken">Stops the work between tasks.</param>
    public static void For(int tasks, double workEach, double bytesEach, Action<int> run, CancellationToken cancellationToken)
    {
        int threads = (int)Math.Min(Math.Min(tasks, Environment.ProcessorCount), ComputationScope.MemoryBudget / Math.Max(1, bytesEach));
        if (threads < 2 || tasks * workEach < LeastSharedWork)
        {
            Pace pace = new(tasks, cancellationToken);
            for (int task = 0; task < tasks; task++, pace.Step((long)workEach))
            {
                run(task);
            }

            return;
        }

        int done = 0;
        try
        {
            Parallel.For(0, tasks, new() { MaxDegreeOfParallelism = threads, CancellationToken = cancellationToken }, task =>
            {
                run(task);
                double share = (double)Interlocked.Increment(ref done) / tasks;
                ComputationScope.Progress?.Report(share);
            });
        }
        catch (AggregateException failures)
        {
            // Callers expect the library's own errors, whatever thread met them.
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
