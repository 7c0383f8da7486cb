using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability.Tests;

/// <summary>
/// A distribution as a caller would write one. Nothing is known of it but its CDF, density and range.
/// </summary>
internal sealed class OwnLaw(Func<double, double> cdf, Func<double, double> density) : IContinuousDistribution
{
    public double Minimum { get; init; }

    public double Maximum { get; init; } = double.PositiveInfinity;

    public Random RandomSource { get; set; } = Random.Shared;

    public double Mode => throw new NotSupportedException();

    public double Mean => throw new NotSupportedException();

    public double Variance => throw new NotSupportedException();

    public double StdDev => throw new NotSupportedException();

    public double Entropy => throw new NotSupportedException();

    public double Skewness => throw new NotSupportedException();

    public double Median => throw new NotSupportedException();

    /// <summary>Math.NET's own formulas, with all their faults, under a type that the library does not know.</summary>
    public static OwnLaw Hiding(IContinuousDistribution law) =>
        new(law.CumulativeDistribution, law.Density) { Minimum = law.Minimum, Maximum = law.Maximum };

    public double CumulativeDistribution(double x) => cdf(x);

    public double Density(double x) => density(x);

    public double DensityLn(double x) => Math.Log(density(x));

    public double Sample() => throw new NotSupportedException();

    public void Samples(double[] values) => throw new NotSupportedException();

    public IEnumerable<double> Samples() => throw new NotSupportedException();
}
