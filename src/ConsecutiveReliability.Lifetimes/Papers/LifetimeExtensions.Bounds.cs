namespace ConsecutiveReliability;

public static partial class LifetimeExtensions
{
    /// <summary>
    /// The rows of <see cref="SystemStructure.Bounds"/> for the components at time <paramref name="t"/>. A linear m-consecutive-k:F system
    /// of identical, independent lifetimes with F(t) ~ (λt)^a near 0 also gets Papastavridis's limit law for large n.
    /// </summary>
    /// <inheritdoc cref="SystemStructure.Bounds" path="/exception"/>
    public static ImmutableArray<ReliabilityBound> Bounds(
        this SystemStructure system, LifetimeModel model, double t, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        ArgumentNullException.ThrowIfNull(model);
        model.Check(system.ComponentCount);
        ImmutableArray<ReliabilityBound> bounds = system.Bounds(model.At(t, cancellationToken), cancellationToken);
        if (PublishedBounds.AsRuns(system.Structure) is not { } runs || model.Onset is not (WideDouble rate, double power))
        {
            return bounds;
        }

        // The number of runs tends to a Poisson count with the mean n·(λt)^(ak): Theorem 6 of Triantafyllou's review.
        WideDouble mean = WideDouble.Exp(power * runs.K * (rate * t).Log) * runs.N;
        return bounds.Insert(
            bounds.Count(bound => bound.Kind != BoundKind.Exact),
            new("papastavridis-limit", BoundKind.Approximation, PoissonBounds.FewerThan(runs.M, mean, cancellationToken).ToProbability()));
    }
}
