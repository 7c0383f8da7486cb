namespace ConsecutiveReliability.Numbers.Calculus;

/// <summary>Applies one function to many inputs, on all cores when that is worth it.</summary>
internal static class Batch
{
    private const double WorkPerTask = 100_000;

    /// <param name="inputs">The inputs.</param>
    /// <param name="workEach">The cost of one call, in the planner's unit.</param>
    /// <param name="map">The function.</param>
    /// <param name="cancellationToken">Stops the work between calls.</param>
    /// <param name="bytesEach">The memory that one call takes while it runs.</param>
    public static TResult[] Map<T, TResult>(
        IReadOnlyList<T> inputs,
        double workEach,
        Func<T, TResult> map,
        CancellationToken cancellationToken,
        double bytesEach = 0)
    {
        TResult[] results = new TResult[inputs.Count];
        int perTask = (int)Math.Ceiling(WorkPerTask / workEach);
        Threads.For((int)(((long)results.Length + perTask - 1) / perTask), perTask * workEach, bytesEach, task =>
        {
            for (int i = task * perTask, end = (int)Math.Min(results.Length, (long)i + perTask); i < end; i++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                results[i] = map(inputs[i]);
            }
        }, cancellationToken);
        return results;
    }
}
