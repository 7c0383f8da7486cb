namespace ConsecutiveReliability;

public sealed partial class LifetimeModel
{
    // Generic, so that a list of integers still finds only the overload for fractions. C# 12 could not choose.

    /// <summary>
    /// Independent exponential lifetimes with a failure rate for each position. A double stands for its binary value.
    /// </summary>
    /// <typeparam name="T"><see cref="double"/>, <see cref="float"/> or <see cref="Half"/>.</typeparam>
    public static LifetimeModel Exponential<T>(IEnumerable<T> rates)
        where T : IBinaryFloatingPointIeee754<T> =>
        Listed(Require.NotEmpty(rates)
            .Select((rate, i) => ExponentialOf(double.CreateChecked(rate), $"{nameof(rates)}[{i}]")));

    // C# 12 knows no priority among overloads, and without these could not choose one for integers.

    /// <inheritdoc cref="Exponential(Rational)"/>
    public static LifetimeModel Exponential(long rate) => Exponential((Rational)rate);

    /// <inheritdoc cref="MultivariatePareto(double)"/>
    public static LifetimeModel MultivariatePareto(long a) => MultivariatePareto((Rational)a);
}
