using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>
/// The distribution of one lifetime, with both tails. A component has one and so has a system, which is why a system
/// can be a component. A law gives its survival and hazard, and every other question follows from those.
/// </summary>
/// <remarks>
/// The abstract properties are its traits. They have no defaults, since a wrong one is a wrong number.
/// </remarks>
internal abstract class Law
{
    /// <summary>About the earliest time that a double can stand for.</summary>
    protected const double Early = 1e-290;

    /// <summary>The <see cref="Cost"/> and the <see cref="Noise"/> of a closed formula.</summary>
    protected const double FormulaCost = 100, FormulaNoise = 2e-14;

    /// <summary>Null for a law that has no text name.</summary>
    public abstract Call? Text { get; }

    /// <summary>A time near the bulk of the law, where searches start.</summary>
    public abstract double TypicalTime { get; }

    /// <summary>Null unless the failure probability is known to start as a power of t.</summary>
    public abstract Onset? Onset { get; }

    public abstract TailDecay Tail { get; }

    /// <summary>The rate, if the law is exponential.</summary>
    public abstract Rational? ExactRate { get; }

    /// <summary>The times at which the density or its slope may jump.</summary>
    public abstract IEnumerable<double> Corners { get; }

    /// <summary>What one survival probability takes, in the planner's unit.</summary>
    public abstract double Cost { get; }

    /// <summary>The relative error that rounding may leave in a survival probability near the bulk.</summary>
    public abstract double Noise { get; }

    /// <summary>The absolute error that a small failure probability may have, unless tiny tails matter.</summary>
    public abstract double FailureNoise { get; }

    /// <summary>The survival and the hazard. Where the hazard jumps, this is its value just after.</summary>
    public abstract Instant At(double t, CancellationToken cancellationToken);

    public virtual WideDouble Density(double t, CancellationToken cancellationToken) =>
        At(t, cancellationToken).Density;

    public virtual Probability Survival(double t, CancellationToken cancellationToken) =>
        At(t, cancellationToken).Survival;

    /// <summary>The survival, which may be as rough as in <see cref="Survivals"/> where that saves work.</summary>
    public virtual Probability Survival(double t, bool tinyTailsMatter, CancellationToken cancellationToken) =>
        Survival(t, cancellationToken);

    /// <summary>
    /// The survival at many times. Unless <paramref name="tinyTailsMatter"/>, a tail below 1e-280 may be anything
    /// below that.
    /// </summary>
    public virtual Probability[] Survivals(double[] times, bool tinyTailsMatter, CancellationToken cancellationToken) =>
        Batch.Map(times, Cost, t => Survival(t, tinyTailsMatter, cancellationToken), cancellationToken);

    /// <summary>The same for a quadrature, which lets either tail be off by <paramref name="negligible"/>.</summary>
    public virtual Probability[] SurvivalsWithin(
        double[] times, WideDouble negligible, CancellationToken cancellationToken) =>
        Survivals(times, tinyTailsMatter: negligible < PlainRange.LeastTrusted, cancellationToken);

    /// <summary>Both tails in plain doubles, at the times of one vector sweep.</summary>
    public virtual void FillLanes(TimeLanes times, Span<double> works, Span<double> fails)
    {
        Probability[] survivals = Survivals(times.Times, tinyTailsMatter: false, times.Token);
        for (int lane = 0; lane < survivals.Length; lane++)
        {
            works[lane] = survivals[lane].Value;
            fails[lane] = survivals[lane].Complement.Value;
        }
    }

    /// <summary>Throws if the survival found at a time rests on an extrapolated tail that may be far off.</summary>
    public void RequireKnown(double t, Probability survival)
    {
        // Finding the tail can be slow, and no survival as large as this is extrapolated.
        if (survival.WideValue > 1e-4 || Tail.Guess is not { } guess || t <= guess.From)
        {
            return;
        }

        bool mayCount = survival.WideValue < guess.Mass * 1e16;
        double? doubt = (Tail.Index - guess.LeastIndex) * Logarithm.OfRatio(t, guess.From);
        if (mayCount && doubt > 1e-5)
        {
            throw guess.Refusal("The survival");
        }
    }

    /// <summary>The time at which the survival falls to a level: 0 or infinite if no double is that time.</summary>
    public virtual double TimeOf(Probability survival, CancellationToken cancellationToken) =>
        Invert(t => Survival(t, cancellationToken), survival);

    /// <summary>The time at which the cumulative hazard reaches a value. A sampler needs this at speed.</summary>
    public virtual double TimeOfWear(double hazard, CancellationToken cancellationToken) =>
        TimeOf(CumulativeHazard.ToSurvival(hazard), cancellationToken);

    /// <summary>The lifetime that two independent uniform numbers stand for. Only a mixture needs the second.</summary>
    public virtual double Draw(double uniform, double second, CancellationToken cancellationToken) =>
        TimeOf(new(uniform), cancellationToken);

    /// <summary>The mean, by a formula where there is one.</summary>
    public virtual double Mean(CancellationToken cancellationToken) => Moment(1, cancellationToken).Value;

    public virtual Estimate Moment(int order, CancellationToken cancellationToken) =>
        MomentAbove(0, order, cancellationToken).ToEstimate();

    /// <summary>Integrates on each side of the mean, since E[T²] − E[T]² cancels for a narrow law.</summary>
    public virtual Estimate Variance(CancellationToken cancellationToken)
    {
        Estimate mean = Moment(1, cancellationToken);
        if (double.IsInfinity(mean.Value))
        {
            return mean;
        }

        Integral above = MomentAbove(mean.Value, 2, cancellationToken);
        return (above + MomentBelow(mean.Value, 2, cancellationToken)).ToEstimate("The variance");
    }

    /// <summary>The mean of (T − origin)^order, with 0 for a life that ends before the origin.</summary>
    public Integral MomentAbove(double origin, int order, CancellationToken cancellationToken)
    {
        TailIntegral integral = new(Outlives, order, Tail, Cost, cancellationToken)
        {
            Corners = Corners.Select(corner => corner - origin),
        };
        return integral.Run(TypicalTime, origin).Widened(order * Noise);

        WideDouble[] Outlives(double[] gaps, WideDouble negligible)
        {
            double[] times = Array.ConvertAll(gaps, gap => origin + gap);
            return Array.ConvertAll(SurvivalsWithin(times, negligible, cancellationToken), tails => tails.WideValue);
        }
    }

    /// <summary>The mean of (origin − T)^order, with 0 for a life that ends after the origin.</summary>
    public Integral MomentBelow(double origin, int order, CancellationToken cancellationToken)
    {
        TailIntegral integral = new(FallsShort, order, TailDecay.Light, Cost, cancellationToken);
        return integral.Run(TypicalTime, origin).Widened(order * Noise);

        WideDouble[] FallsShort(double[] gaps, WideDouble _)
        {
            double[] times = Array.ConvertAll(gaps, gap => Math.Max(0, origin - gap));
            Probability[] survivals = SurvivalsWithin(times, negligible: 1e-30, cancellationToken);
            return [.. survivals.Select((tails, i) => gaps[i] < origin ? tails.Complement.WideValue : 0)];
        }
    }

    /// <summary>
    /// The law at a time far below any double, where F(t) is a power of t. Without an onset, that power is measured.
    /// </summary>
    public Instant AtTinyTime(WideDouble t, CancellationToken cancellationToken)
    {
        if (Onset is { } onset)
        {
            return OnPower(onset.FailureAt(t), onset.Power);
        }

        Instant early = At(Early, cancellationToken);
        double power = early.PowerOfFailure(Early);
        return double.IsFinite(power)
            ? OnPower(early.Survival.Complement.WideValue * Logarithm.Pow(t / Early, power), power)
            : Instant.Unworn;

        Instant OnPower(WideDouble failed, double exponent) =>
            Instant.OfDensity(Probability.OneMinus(failed), failed * exponent / t);
    }

    /// <summary>The time at which a survival function falls to a level.</summary>
    protected double Invert(Func<double, Probability> survival, Probability level)
    {
        // The logarithm of H against that of t is a straight line for a Weibull law, and near one for most others.
        WideDouble target = CumulativeHazard.Of(level);
        return Crossing.Find(t => (CumulativeHazard.Of(survival(t)) / target).Log, TypicalTime, Crossing.Finest);
    }
}
