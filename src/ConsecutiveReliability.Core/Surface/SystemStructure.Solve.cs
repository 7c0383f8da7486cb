using ConsecutiveReliability.Questions.Bounds;
using ConsecutiveReliability.Questions.Solving;

namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>
    /// The least reliability of independent, identical components with which the system is at least so reliable. It is
    /// 0 if every value will do, and null if none will.
    /// </summary>
    /// <exception cref="InvalidOperationException">A custom rule is not monotone.</exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public Probability? SolveComponentReliability(
        Rational reliability, CancellationToken cancellationToken = default) =>
        Alternatives.OrEstimate(() => ComponentSearch.Least(Structure, reliability, cancellationToken));

    /// <summary>As <see cref="SolveComponentReliability"/>, measuring with <see cref="EstimateReliability"/>.</summary>
    /// <param name="reliability">The target.</param>
    /// <param name="tolerance">The error allowed in the reliability achieved, as a share of its smaller tail.</param>
    /// <param name="seed">Fixes any samples, so that one seed always gives one result.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <inheritdoc cref="EstimateReliability" path="/exception"/>
    public EstimatedSolution<Probability?, Probability> SolveComponentReliabilityByEstimates(
        Rational reliability,
        double tolerance,
        long seed = Tolerance.DefaultSeed,
        CancellationToken cancellationToken = default)
    {
        EstimatedTarget target = new(reliability, Tolerance.Of(tolerance, seed), cancellationToken);
        Probability? least = ComponentSearch.Least(
            Structure, reliability, p => target.Hold(Structure, ComponentModel.Iid(p)), cancellationToken);
        return new(least, least is { } found ? target.Achieved(Structure, ComponentModel.Iid(found)) : null);
    }
}
