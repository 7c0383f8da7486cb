namespace ConsecutiveReliability;

public static partial class LifetimeExtensions
{
    /// <summary>
    /// The tightest value of the template's one open argument with which the MTTF is at least so long, as
    /// <see cref="SystemTemplate.Solve"/> finds it. A system that never fails meets any target.
    /// </summary>
    /// <param name="template">A system with one whole number open, such as <c>consecutive(n=100,k=?)</c>.</param>
    /// <param name="model">The lifetimes of the components.</param>
    /// <param name="mttf">The target, above 0. An MTTF with no exact form meets it if the two agree within the numerical error.</param>
    /// <param name="upTo">The highest value to consider. It also lifts the limit on the length of a scan.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <inheritdoc cref="SystemTemplate.Solve" path="/exception"/>
    public static Solution SolveMttf(
        this SystemTemplate template, LifetimeModel model, Rational mttf, int? upTo = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(template);
        ArgumentNullException.ThrowIfNull(model);
        WideDouble target = Require.Positive(mttf).ToWideDouble();

        // The MTTF is the integral of the reliability, so it follows every trend that holds at all times.
        Growth growth = model.IsExchangeable ? new(GrowthKind.Alike) : model.StatesAt(model.TypicalTime, cancellationToken).Traits.Growth;
        growth = growth.Kind == GrowthKind.Alike && !model.IsExchangeable ? new(GrowthKind.Nested) : growth;
        return new(ValueSearch.Run(template.Call, growth, upTo, system =>
        {
            model.Check(system.ComponentCount);
            if (system.MinFailuresToFail(cancellationToken) is var fewest and (null or 0))
            {
                return fewest is null;
            }

            SystemLifetime lifetime = new SystemStructure(system).Lifetime(model, cancellationToken);
            (double mean, double error) = lifetime.Mttf(cancellationToken);
            return double.IsInfinity(mean) || WideDouble.Abs(mean - target) > error + (mean * 1e-13)
                ? mean >= target
                : ReliabilityTarget.SettlesTie(() => lifetime.ExactMttf(cancellationToken), mttf);
        }));
    }
}
