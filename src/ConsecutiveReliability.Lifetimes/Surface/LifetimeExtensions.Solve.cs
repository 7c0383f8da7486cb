using ConsecutiveReliability.Questions.Bounds;
using ConsecutiveReliability.Questions.MeanLife;

namespace ConsecutiveReliability;

public static partial class LifetimeExtensions
{
    /// <summary>
    /// The tightest value of the template's one open argument with which the MTTF is at least so long, as
    /// <see cref="SystemTemplate.Solve"/> finds it. A system that never fails meets any target.
    /// </summary>
    /// <param name="template">A system with one whole number open, such as <c>consecutive(n=100,k=?)</c>.</param>
    /// <param name="model">The lifetimes of the components.</param>
    /// <param name="mttf">
    /// The target, above 0. An MTTF with no exact form meets it if the two agree within the numerical error.
    /// </param>
    /// <param name="upTo">The highest value to consider. It also lifts the limit on the length of a scan.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <inheritdoc cref="SystemTemplate.Solve" path="/exception"/>
    public static Solution SolveMttf(
        this SystemTemplate template,
        LifetimeModel model,
        Rational mttf,
        int? upTo = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(template);
        ArgumentNullException.ThrowIfNull(model);
        MeanTarget target = new(Require.Positive(mttf), cancellationToken);
        return new(Alternatives.OrEstimate(() => target.Solve(template.Call, model.Lives, upTo)));
    }
}
