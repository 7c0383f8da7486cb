using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace ConsecutiveReliability.Surface;

/// <summary>
/// A system's lifetime behind Math.NET's interface.
/// A lifetime model takes the <see cref="Law"/> back out, with both its tails.
/// </summary>
internal sealed class SystemDistribution(SystemLifetime lifetime, Law law) : IContinuousDistribution, IHasLaw
{
    public Law Law => law;

    public Random RandomSource
    {
        get; set =>
        field = value ?? SystemRandomSource.Default;
    } = SystemRandomSource.Default;

    public double Minimum => 0;

    public double Maximum => double.PositiveInfinity;

    public double Mean => lifetime.Mttf().Value;

    public double Variance => lifetime.Variance().Value;

    public double StdDev => Math.Sqrt(Variance);

    public double Median => lifetime.Quantile(0.5);

    public double Skewness
    {
        get
        {
            (double mean, double variance) = (Mean, Variance);
            if (double.IsInfinity(variance))
            {
                throw new NotSupportedException("The variance is infinite, so there is no skewness.");
            }

            WideDouble third = law.MomentAbove(mean, 3, default).Value - law.MomentBelow(mean, 3, default).Value;
            return (third / Logarithm.Pow(variance, 1.5)).ToDouble();
        }
    }

    public double Mode =>
        throw new NotSupportedException("The density of a system's lifetime can have many peaks, so no mode is given.");

    public double Entropy => throw new NotSupportedException("The entropy of a system's lifetime is not computed.");

    public double CumulativeDistribution(double x) =>
        x < 0 ? 0 : x == Maximum ? 1 : law.Survival(LifetimeModel.Time(x), default).Complement.Value;

    public double Density(double x) => IsOutside(x) ? 0 : lifetime.AtAnyDepth(x, default).Density.ToDouble();

    public double DensityLn(double x) => IsOutside(x) ? double.NegativeInfinity : lifetime.Density(x).Log;

    public double Sample() => lifetime.Draw(1, RandomSource.NextInt64(), default)[0];

    public void Samples(double[] values)
    {
        ArgumentNullException.ThrowIfNull(values);
        lifetime.Draw(values.Length, RandomSource.NextInt64(), default).CopyTo(values, 0);
    }

    public IEnumerable<double> Samples()
    {
        while (true)
        {
            yield return Sample();
        }
    }

    public override string ToString() => lifetime.ToString();

    private bool IsOutside(double x) => x < 0 || x == Maximum;
}
