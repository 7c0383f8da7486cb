using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace ConsecutiveReliability.Models.Foreign;

/// <summary>The CDF and density of a caller's distribution, checked, with their faults at the ends mended.</summary>
internal sealed class ForeignFunctions(IContinuousDistribution distribution)
{
    public double Lowest { get; } = distribution.Minimum;

    public double Highest { get; } = distribution.Maximum;

    /// <summary>The CDF. Far out its formula may meet infinity over infinity, and that counts as 1.</summary>
    public double Cdf(double t) => t <= Lowest ? 0 : t >= Highest ? 1 : distribution.CumulativeDistribution(t) switch
    {
        > -1e-9 and < 1 + 1e-9 and var value => Math.Clamp(value, 0, 1),
        double.NaN when HasRunOutBy(t) => 1,
        var value => throw Faulty("CDF", t, value, "from 0 to 1"),
    };

    /// <summary>The density as it is given, which is NaN or infinite where its formula overflows.</summary>
    public double RawDensity(double t) => t < Lowest || t > Highest ? 0 : distribution.Density(t);

    /// <summary>
    /// The density. Far out in either tail its formula often meets infinity times 0, and that counts as 0.
    /// </summary>
    public double Density(double t) => RawDensity(t) switch
    {
        0 or double.NaN when t == Lowest => DensityJustAfterStart(),
        >= 0 and var value when double.IsFinite(value) || t == Lowest => value,
        _ when Cdf(t) is 0 or 1 => 0,
        var value => throw Faulty("density", t, value, "finite and at least 0"),
    };

    /// <summary>
    /// The α for which the density falls as t^−(α + 1) over the last <paramref name="step"/> in ln t.
    /// </summary>
    public double IndexAt(double t, double step) =>
        (Math.Log(RawDensity(t / Math.Exp(step)) / RawDensity(t)) / step) - 1;

    public override string? ToString() => distribution.ToString();

    private bool HasRunOutBy(double t)
    {
        double cdf = double.NaN;
        for (double earlier = t / 2; double.IsNaN(cdf) && earlier > Lowest; earlier /= 2)
        {
            cdf = distribution.CumulativeDistribution(earlier);
        }

        return cdf > 1 - 1e-15;
    }

    // Near the start the density is a power of the time since, so its limit is 0, finite or infinite.
    private double DensityJustAfterStart()
    {
        double near = Math.Max(Math.BitIncrement(Lowest), 1e-100);
        (double first, double second) = (Density(near), Density(near + (near - Lowest)));
        return first > second * (1 + 1e-7) ? double.PositiveInfinity : first < second * (1 - 1e-7) ? 0 : first;
    }

    private InvalidOperationException Faulty(string what, double t, double value, string allowed) =>
        new(Require.Sentence(Invariant($"The {what} of {distribution} at {t}"), value, allowed));
}
