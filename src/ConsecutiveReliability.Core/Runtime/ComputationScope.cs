namespace ConsecutiveReliability;

/// <summary>
/// Sets the memory budget and the progress receiver for every call made on this thread or async flow
/// until it is disposed.
/// </summary>
/// <example><c>using var scope = new ComputationScope(memoryBudget: 8L &lt;&lt; 30);</c></example>
public sealed class ComputationScope : IDisposable
{
    private const long DefaultBudget = 2L << 30;

    private static readonly AsyncLocal<ComputationScope?> Innermost = new();

    // Under a memory cap the collector needs room too, so that a large job is refused before it can run out.
    private static readonly long Affordable =
        Math.Min(DefaultBudget, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2);

    private readonly ComputationScope? outer;
    private readonly long budget;
    private readonly IProgress<double>? progress;

    /// <summary>Opens a scope. What is left out is inherited from the enclosing scope.</summary>
    /// <param name="memoryBudget">The bytes that one step of a question may take.</param>
    /// <param name="progress">
    /// Receives the finished share of the current stage of long work, from 0 to 1, on any thread.
    /// </param>
    public ComputationScope(long? memoryBudget = null, IProgress<double>? progress = null)
    {
        budget = Require.AtLeast(memoryBudget ?? MemoryBudget, 1, nameof(memoryBudget));
        this.progress = progress ?? Progress;
        outer = Innermost.Value;
        Innermost.Value = this;
    }

    /// <summary>
    /// The budget in force, in bytes: by default 2 GiB, or half the memory available to the process if that is less.
    /// </summary>
    public static long MemoryBudget => Innermost.Value?.budget ?? Affordable;

    internal static IProgress<double>? Progress => Innermost.Value?.progress;

    /// <summary>Restores the enclosing scope.</summary>
    public void Dispose()
    {
        if (Innermost.Value == this)
        {
            Innermost.Value = outer;
        }
    }
}
