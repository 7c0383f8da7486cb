using ConsecutiveReliability.Questions.Coherence;

namespace ConsecutiveReliability.Questions.Counting;

/// <summary>
/// The numbers of failures, among those asked about, at which a system may either work or fail.
/// Only they need counting.
/// </summary>
/// <param name="N">The number of components.</param>
/// <param name="First">With fewer failures the system always works, or they were not asked about.</param>
/// <param name="Last">With more failures it always fails, or they were not asked about.</param>
internal readonly record struct FailureBand(int N, long First, int Last)
{
    public bool IsEmpty => Last < First;

    /// <summary>
    /// Whether counting the dual's failures, which are this system's working components, stops sooner.
    /// </summary>
    public bool PrefersDual => N - First < Last;

    /// <summary>The most failures that a sweep counts, in the dual if that is preferred.</summary>
    public int Degree => (int)Math.Min(Last, N - First);

    public static FailureBand Of(Structure system, int mostFailures, CancellationToken cancellationToken) => new(
        system.ComponentCount,
        system.MinFailuresToFail(cancellationToken) ?? (system.ComponentCount + 1L),
        Math.Min(mostFailures, system.MaxFailuresSurvived(cancellationToken) ?? -1));

    /// <summary>The automaton to sweep.</summary>
    public Automaton Orient(Automaton automaton) => PrefersDual ? automaton.Dual() : automaton;

    /// <summary>About how many vectors of coefficients a sweep over so many states visits.</summary>
    public double SweptVectors(double states) => states * N * (2 + (Degree * (1 - (0.5 * Degree / N)) / Simd.Width));
}
