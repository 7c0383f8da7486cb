using ConsecutiveReliability.Questions.LimitLaws;

namespace ConsecutiveReliability;

public static partial class LifetimeExtensions
{
    /// <summary>
    /// The rows of <see cref="SystemStructure.Bounds"/> for the components at time <paramref name="t"/>. A linear
    /// m-consecutive-k:F system of identical, independent lifetimes with F(t) ~ (λt)^a near 0 also gets Papastavridis's
    /// limit law for large n.
    /// </summary>
    /// <inheritdoc cref="SystemStructure.Bounds" path="/exception"/>
    public static ImmutableArray<ReliabilityBound> Bounds(
        this SystemStructure system, LifetimeModel model, double t, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        ArgumentNullException.ThrowIfNull(model);
        model.Lives.Check(system.ComponentCount);
        ImmutableArray<ReliabilityBound> bounds = system.Bounds(model.At(t, cancellationToken), cancellationToken);
        return PapastavridisLimit.Of(system.Structure, model.Lives, t, cancellationToken) is { } limit
            ? bounds.Insert(bounds.Count(bound => bound.Kind != BoundKind.Exact), limit)
            : bounds;
    }
}
