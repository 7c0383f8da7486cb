using ConsecutiveReliability.Questions.Coherence;

namespace ConsecutiveReliability;

/// <summary>The questions that rest on lifetimes or on the reliability polynomial.</summary>
public static partial class LifetimeExtensions
{
    /// <summary>
    /// The time to failure of the system: its survival function, hazard, quantiles and mean time to failure (MTTF).
    /// </summary>
    /// <exception cref="ArgumentException">The model describes another number of components.</exception>
    /// <exception cref="InvalidOperationException">
    /// The system never fails, never works, or has a custom rule that is not monotone.
    /// </exception>
    public static SystemLifetime Lifetime(
        this SystemStructure system, LifetimeModel model, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        ArgumentNullException.ThrowIfNull(model);
        model.Lives.Check(system.ComponentCount);
        system.Structure.RequireMortal("finite lifetime", cancellationToken);
        return new(system, model);
    }
}
