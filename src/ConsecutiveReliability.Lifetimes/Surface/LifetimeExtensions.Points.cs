namespace ConsecutiveReliability;

public static partial class LifetimeExtensions
{
    /// <summary>The survival, density and hazard rate at each time, with the digits of each that are known.</summary>
    /// <exception cref="LimitExceededException">The system is too large, or a tail is below exp(−1e289).</exception>
    public static ImmutableArray<LifetimePoint> Points(
        this SystemLifetime lifetime, IEnumerable<double> times, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(lifetime);
        ArgumentNullException.ThrowIfNull(times);
        double[] list = [.. times];
        return [.. list.Zip(lifetime.SurvivalCurve(list, cancellationToken), PointAt)];

        LifetimePoint PointAt(double t, Probability survival)
        {
            try
            {
                // Each of the two costs a sweep, and the hazard gives the density while the system can still work.
                WideDouble hazard = lifetime.Hazard(t, cancellationToken);
                WideDouble density = hazard.IsFinite
                    ? hazard * survival.WideValue
                    : lifetime.Density(t, cancellationToken);
                return new(t, survival, density, hazard);
            }
            catch (InvalidOperationException)
            {
                return new(t, survival, density: null, hazard: null);
            }
        }
    }

    /// <summary>The Barlow–Proschan importances as fractions, for identical or exchangeable lifetimes.</summary>
    /// <exception cref="InvalidOperationException">The lifetimes are of another kind.</exception>
    public static ImmutableArray<Rational> ExactBarlowProschanImportance(
        this SystemLifetime lifetime, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(lifetime);
        return lifetime.Unmaintained().Lives.Traits.IsExchangeable
            ? lifetime.System.BarlowProschanImportance(cancellationToken)
            : throw new InvalidOperationException(
                "The importance of unequal lifetimes comes from numerical integration, so it has no fraction. "
                + "Ask for the floating-point result.");
    }
}
