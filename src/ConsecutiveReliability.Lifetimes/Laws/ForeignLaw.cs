using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace ConsecutiveReliability;

/// <summary>
/// Any other distribution, through its own CDF and density. 1 − CDF runs out at 1e-16, which would cut a heavy tail short and make an
/// infinite mean finite. So the upper tail is the integral of the density, and goes on as a power of t where the density underflows.
/// </summary>
internal sealed class ForeignLaw : Law
{
    private const double LeastSubtracted = 1e-4, LeastDensity = 1e-280, SteepestPower = 64;

    private readonly IContinuousDistribution distribution;
    private readonly double lowest;
    private readonly double highest;
    private readonly Lazy<double> median;
    private readonly Lazy<FarTail> far;

    public ForeignLaw(IContinuousDistribution distribution)
    {
        (this.distribution, lowest, highest) = (distribution, distribution.Minimum, distribution.Maximum);
        median = new(() => Math.Clamp(Crossing.Find(t => Cdf(t) - 0.5, 1, 1e-3), Crossing.Least, Crossing.Most));
        far = new(FindFarTail);
    }

    public override double TypicalTime => median.Value;

    public override double? TailIndex => far.Value.Index;

    public override IEnumerable<double> Corners => [lowest, highest];

    public override double Cost => 2000;

    public override double Noise => 1e-12;

    public override Probability Survival(double t, CancellationToken cancellationToken)
    {
        double cdf = Cdf(t);
        if (cdf < 1 - LeastSubtracted || t >= highest)
        {
            return Probability.OneMinus(cdf);
        }

        // A density that disagrees with the CDF loses.
        WideDouble tail = UpperTail(t, cancellationToken);
        return Math.Abs(tail.ToDouble() - (1 - cdf)) < 1e-14 ? new(tail) : Probability.OneMinus(cdf);
    }

    public override Instant At(double t, CancellationToken cancellationToken) =>
        t > TypicalTime && far.Value.Covers(t) ? new(Survival(t, cancellationToken), (WideDouble)far.Value.Index / t)
        : Instant.OfDensity(Survival(t, cancellationToken), Density(t));

    private double Cdf(double t) => t <= lowest ? 0 : t >= highest ? 1 : distribution.CumulativeDistribution(t) switch
    {
        > -1e-9 and < 1 + 1e-9 and var value => Math.Clamp(value, 0, 1),
        var value => throw Faulty("CDF", t, value, "from 0 to 1"),
    };

    // Far out, a formula for a density often meets infinity times 0.
    private double Density(double t) => t < lowest || t > highest ? 0 : distribution.Density(t) switch
    {
        >= 0 and var value when double.IsFinite(value) || t == lowest => value,
        _ when Cdf(t) is 0 or 1 => 0,
        var value => throw Faulty("density", t, value, "finite and at least 0"),
    };

    private WideDouble UpperTail(double t, CancellationToken cancellationToken)
    {
        FarTail beyond = far.Value;
        if (t >= beyond.From)
        {
            return beyond.Survival(t);
        }

        Quadrature quadrature = new(1, 50, times => [.. times.Select(time => new WideDouble[] { Density(time) })], cancellationToken);
        for (double from = t, width = 0.5; from < beyond.From; width = Quadrature.Wider(width))
        {
            quadrature.Add(from, from = Math.Min(beyond.From, from * Math.Exp(width)));
        }

        return quadrature.Refine(Quadrature.Tolerance, 1e-300)[0].Value + beyond.Survival(beyond.From);
    }

    // Doubles t until the density ends or settles to a power, which it reads from the last doubling.
    private FarTail FindFarTail()
    {
        if (double.IsFinite(highest))
        {
            return new(highest, 0, double.PositiveInfinity);
        }

        double t = TypicalTime;
        while (t < Crossing.Most / 4
            && (Cdf(2 * t) < 1 || (Density(2 * t) > LeastDensity && Math.Abs(IndexAt(2 * t) - IndexAt(t)) > 1e-14)))
        {
            t *= 2;
        }

        // A density that just stops, while the CDF can still see mass, belongs to a bounded law.
        double index = Math.Round(IndexAt(t), 11), mass = t * Density(t) / index;
        return index is > 0 and < SteepestPower && (mass < 1e-14 || Density(2 * t) > 0)
            ? new(t, mass, index)
            : new(4 * t, 0, double.PositiveInfinity);

        double IndexAt(double time) => Math.Log2(Density(time / 2) / Density(time)) - 1;
    }

    private InvalidOperationException Faulty(string what, double t, double value, string allowed) =>
        new(Require.Sentence(Invariant($"The {what} of {distribution} at {t}"), value, allowed));

    private sealed record FarTail(double From, double Mass, double Index)
    {
        public bool Covers(double t) => t >= From && Mass > 0;

        public WideDouble Survival(double t) => Mass > 0 ? Mass * Logarithm.Pow((WideDouble)From / t, Index) : 0;
    }
}
