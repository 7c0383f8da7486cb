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
        return new(ValueSearch.Run(
            Call, model.Traits.Growth, upTo, new ReliabilityTarget(model, reliability, cancellationToken).IsMetBy));
    }
}
