using ConsecutiveReliability.Questions.Estimating;

namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>
    /// The reliability to a tolerance, by the cheapest method that meets it. That may be an exact one.
    /// </summary>
    /// <param name="model">The components.</param>
    /// <param name="tolerance">The error allowed, as a share of the smaller tail: from 1e-12 to 0.5.</param>
    /// <param name="seed">Fixes any samples, so that one seed always gives one result.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="LimitExceededException">
    /// No method meets the tolerance within the budget. <see cref="LimitExceededException.Allowed"/> is one that can
    /// be met, or infinite.
    /// </exception>
    public Estimated<Probability> EstimateReliability(
        ComponentModel model,
        double tolerance,
        long seed = Tolerance.DefaultSeed,
        CancellationToken cancellationToken = default)
    {
        Tolerance wanted = Tolerance.Of(tolerance, seed);
        return wanted.Demand(Definition.Estimate(model, wanted, cancellationToken));
    }
}
