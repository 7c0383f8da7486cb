using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.LifeEstimates;

namespace ConsecutiveReliability;

public sealed partial class SystemLifetime
{
    /// <summary>
    /// The survival to a tolerance, by the cheapest method that meets it. That may be an exact one.
    /// </summary>
    /// <param name="t">The time.</param>
    /// <param name="tolerance">The error allowed, as a share of the smaller tail: from 1e-12 to 0.5.</param>
    /// <param name="seed">Fixes any samples, so that one seed always gives one result.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <inheritdoc cref="SystemStructure.EstimateReliability" path="/exception"/>
    public Estimated<Probability> EstimateSurvival(
        double t, double tolerance, long seed = Tolerance.DefaultSeed, CancellationToken cancellationToken = default)
    {
        SurvivalInput input = new(upkeep, LifetimeModel.Time(t), Tolerance.Of(tolerance, seed));
        Estimated<Probability> found =
            input.Tolerance.Demand(SurvivalEstimate.Of(System.Structure, input, cancellationToken));
        return found with { Value = CumulativeHazard.InRange(found.Value) };
    }

    /// <summary>
    /// The mean time to failure to a tolerance, by the cheapest method that meets it. That may be an exact one.
    /// </summary>
    /// <param name="tolerance">The error allowed, as a share of the mean: from 1e-12 to 0.5.</param>
    /// <param name="seed">Fixes any samples, so that one seed always gives one result.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <inheritdoc cref="SystemStructure.EstimateReliability" path="/exception"/>
    public Estimated<double> EstimateMttf(
        double tolerance, long seed = Tolerance.DefaultSeed, CancellationToken cancellationToken = default)
    {
        MeanInput input = new(upkeep, Tolerance.Of(tolerance, seed));
        return input.Tolerance.Demand(MeanEstimate.Of(System.Structure, input, cancellationToken));
    }
}
