using ConsecutiveReliability.Questions.Bounds;
using ConsecutiveReliability.Questions.Solving;

namespace ConsecutiveReliability;

public sealed partial class SystemTemplate
{
    /// <summary>
    /// The tightest value of the template's one open argument with which the system is at least so reliable: the
    /// largest if reliability falls in the end as the argument grows, and otherwise the smallest. A target met with
    /// equality is met. The template leaves one whole number open, as <c>k-out-of-n(n=?,k=400,G)</c> does.
    /// </summary>
    /// <param name="model">The components. For survival to a time, give their lifetime model at that time.</param>
    /// <param name="reliability">The target. For an unreliability of 1e-9, give <c>1 - 1e-9m</c>.</param>
    /// <param name="upTo">The highest value to consider. It also lifts the limit on the length of a scan.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// The template leaves no argument or several open, or the model does not fit.
    /// </exception>
    /// <exception cref="LimitExceededException">
    /// A scan would not end, or a system on the way is too large for the budget.
    /// </exception>
    public Solution Solve(
        ComponentModel model, Rational reliability, int? upTo = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        ReliabilityTarget target = new(model, reliability, cancellationToken);
        return new(Alternatives.OrEstimate(() => ValueSearch.Run(Call, model.Traits.Growth, upTo, target.IsMetBy)));
    }

    /// <summary>As <see cref="Solve"/>, measuring with <see cref="SystemStructure.EstimateReliability"/>.</summary>
    /// <param name="model">The components.</param>
    /// <param name="reliability">The target.</param>
    /// <param name="tolerance">The error allowed in the reliability achieved, as a share of its smaller tail.</param>
    /// <param name="seed">Fixes any samples, so that one seed always gives one result.</param>
    /// <param name="upTo">The highest value to consider. It also lifts the limit on the length of a scan.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <inheritdoc cref="Solve" path="/exception"/>
    public EstimatedSolution<Solution, Probability> SolveByEstimates(
        ComponentModel model,
        Rational reliability,
        double tolerance,
        long seed = Tolerance.DefaultSeed,
        int? upTo = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        EstimatedTarget target = new(reliability, Tolerance.Of(tolerance, seed), cancellationToken);
        Solution found =
            new(ValueSearch.Run(Call, model.Traits.Growth, upTo, system => target.Hold(system, model).IsMet));
        return new(found, found.System is { } best ? target.Achieved(best.Definition, model) : null);
    }
}
