using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;
using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace ConsecutiveReliability.Models.Foreign;

/// <summary>
/// A caller's own distribution, through its CDF and density. 1 − CDF runs out at 1e-16 or sooner, which would cut a
/// heavy tail short and make an infinite mean finite. So a small tail is the integral of the density.
/// </summary>
internal sealed class ForeignLaw : Law
{
    // A tail below this has too few digits if it comes from a subtraction.
    private const double LeastSubtracted = 1e-4;

    // The CDF and the integral of the density agree but for rounding within the first,
    // and are one law within the second.
    private const double Rounding = 1e-14, Tolerable = 1e-3;

    private readonly ForeignFunctions functions;
    private readonly Lazy<double> median;
    private readonly Lazy<ForeignTail> far;
    private readonly Lazy<double> mismatch;

    public ForeignLaw(IContinuousDistribution distribution)
    {
        functions = new(distribution);
        median = new(() => JustBefore(0.5, guess: 1));
        far = new(() => ForeignTail.Of(functions, TypicalTime));
        mismatch = new(FindMismatch);
    }

    public override Call? Text => null;

    public override double TypicalTime => median.Value;

    public override Onset? Onset => null;

    public override TailDecay Tail => far.Value.Decay;

    public override Rational? ExactRate => null;

    public override IEnumerable<double> Corners => [functions.Lowest, functions.Highest];

    public override double Cost => 2000;

    public override double Noise => 1e-12 + (mismatch.Value < Tolerable ? 2 * mismatch.Value : 0);

    public override double FailureNoise => 1e-15;

    public override Probability Survival(double t, CancellationToken cancellationToken) =>
        Survival(t, tinyTailsMatter: true, cancellationToken);

    public override Probability Survival(double t, bool tinyTailsMatter, CancellationToken cancellationToken)
    {
        double cdf = functions.Cdf(t);
        if (t <= functions.Lowest || t >= functions.Highest || cdf is > LeastSubtracted and < 1 - LeastSubtracted)
        {
            return Probability.OneMinus(cdf);
        }

        return cdf > 0.5
            ? new(UpperTail(t, cdf, cancellationToken))
            : Probability.OneMinus(LowerTail(t, cdf, tinyTailsMatter, cancellationToken));
    }

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        Probability survival = Survival(t, cancellationToken);
        return t > TypicalTime && far.Value.IsPowerAt(t)
            ? new(survival, (WideDouble)Tail.Index!.Value / t)
            : Instant.OfDensity(survival, functions.Density(t));
    }

    public override WideDouble Density(double t, CancellationToken cancellationToken) =>
        t > TypicalTime && far.Value.IsPowerAt(t) ? At(t, cancellationToken).Density : functions.Density(t);

    // A time at which the CDF is still below the level, even if it jumps there.
    private double JustBefore(double level, double guess)
    {
        const double Tolerance = 1e-3;
        double crossing = Crossing.Find(t => functions.Cdf(t) - level, guess, Tolerance);
        double earlier = functions.Lowest + ((crossing - functions.Lowest) * (1 - (2 * Tolerance)));
        return Math.Clamp(earlier, Crossing.Least, Crossing.Most);
    }

    private WideDouble UpperTail(double t, double cdf, CancellationToken cancellationToken)
    {
        WideDouble mass = MassAfter(t, cancellationToken);
        if (Math.Abs(mass.ToDouble() - (1 - cdf)) < Rounding)
        {
            return mass;
        }

        // A life that ends may have a pole or an atom there, which only its CDF can see.
        bool ends = far.Value.Mass == 0 && Tail.Guess is null;
        if (mismatch.Value < Tolerable && (!ends || cdf == 1))
        {
            return mass;
        }

        return ends ? 1 - cdf : throw new InvalidOperationException(
            Invariant($"The CDF and the density of {functions} disagree, so its upper tail is not known: after ")
            + Invariant($"t = {t:G6} the CDF leaves {1 - cdf:G6}, but the density adds up to {mass:G6}."));
    }

    // A CDF that is found as 1 − S is a multiple of 2^−53, and has lost its small values. So has one that stays at 0.
    private WideDouble LowerTail(double t, double cdf, bool tinyTailsMatter, CancellationToken cancellationToken)
    {
        bool isCoarse = 1 - (1 - cdf) == cdf;
        bool startsLate = cdf == 0 && (t - functions.Lowest) * functions.Density(t) > Rounding;
        if (!startsLate && !(isCoarse && tinyTailsMatter))
        {
            return cdf;
        }

        WideDouble mass = MassBefore(t, cancellationToken);
        return Math.Abs(mass.ToDouble() - cdf) < Rounding || (startsLate && mass < 1) ? mass : cdf;
    }

    private WideDouble MassAfter(double t, CancellationToken cancellationToken) => t >= far.Value.From
        ? far.Value.Survival(t)
        : MassBetween(t, far.Value.From, cancellationToken) + far.Value.Mass;

    private WideDouble MassBetween(double from, double to, CancellationToken cancellationToken)
    {
        Quadrature quadrature = Integrating(functions.Density, cancellationToken);
        for (double width = 0.5; from < to; width = Quadrature.Wider(width))
        {
            double next = Math.Min(to, from * Math.Exp(width));
            quadrature.Add(from, next);
            from = next;
        }

        return quadrature.Refine(Quadrature.Tolerance)[0].Value;
    }

    // Panels in the time since the start, down to where the density is a power of that time.
    private WideDouble MassBefore(double t, CancellationToken cancellationToken)
    {
        double age = t - functions.Lowest;
        double least = Math.Max(age * 1e-25, Math.Max(functions.Lowest * 1e-9, Crossing.Least));
        Quadrature quadrature = Integrating(DensityAtAge, cancellationToken);
        for (double width = 1; age > least; width = Quadrature.Wider(width))
        {
            double younger = Math.Max(least, age * Math.Exp(-width));
            quadrature.Add(younger, age);
            age = younger;
        }

        double density = DensityAtAge(age), power = 1 + Math.Log2(DensityAtAge(2 * age) / density);
        WideDouble rest = density > 0 && power > 0 ? (WideDouble)age * density / power : 0;
        return quadrature.Refine(Quadrature.Tolerance)[0].Value + rest;

        double DensityAtAge(double since) => functions.Density(functions.Lowest + since);
    }

    private static Quadrature Integrating(Func<double, double> density, CancellationToken cancellationToken) =>
        Quadrature.Of(t => density(t), cost: 50, floor: 1e-300, cancellationToken);

    // The most by which the CDF and the integral of the density differ at some quantiles,
    // as a share of the smaller tail.
    private double FindMismatch()
    {
        double[] levels = [0.99, 0.9, 0.7, 0.5, 0.3, 0.2, 0.1, 0.07, 0.04, 0.02, 0.01];
        double later = Math.Min(far.Value.From, JustBefore(levels[0], TypicalTime)), worst = 0;

        // What an integral would miss at a pole at the end is no fault of the CDF.
        double mass = double.IsFinite(functions.Highest)
            ? 1 - functions.Cdf(later)
            : MassAfter(later, default).ToDouble();
        foreach (double level in levels)
        {
            double t = Math.Min(later, JustBefore(level, later));
            mass += MassBetween(t, later, default).ToDouble();
            worst = Math.Max(worst, (Math.Abs(1 - functions.Cdf(t) - mass) - Rounding) / Math.Min(level, 1 - level));
            later = t;
        }

        return worst;
    }
}
