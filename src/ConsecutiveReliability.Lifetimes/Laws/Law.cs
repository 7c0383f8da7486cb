namespace ConsecutiveReliability;

/// <summary>
/// The distribution of one lifetime, with both tails. A component has one and so has a system, which is why a system can be a component.
/// A law gives its survival and hazard, and every other question follows from those.
/// </summary>
internal abstract class Law
{
    /// <summary>About the earliest time that a double can stand for.</summary>
    protected const double Early = 1e-290;

    /// <summary>A time near the bulk of the law, where searches start.</summary>
    public abstract double TypicalTime { get; }

    /// <summary>The α with S(t) ~ t^−α, so that the moments below α are finite. Infinite for a lighter tail; null if unknown.</summary>
    public virtual double? TailIndex => double.PositiveInfinity;

    /// <summary>How the survival falls far out.</summary>
    public virtual TailDecay Tail => TailIndex switch
    {
        null => TailDecay.Unknown,
        double.PositiveInfinity => TailDecay.Light,
        double index => TailDecay.Power(Math.Abs(index - Math.Round(index)) < 1e-14 * index ? Math.Round(index) : index, gap: 0),
    };

    /// <summary>The λ and a with F(t) ~ (λt)^a as t → 0, where there are such.</summary>
    public virtual (WideDouble Rate, double Power)? Onset => null;

    /// <summary>The rate, if the law is exponential.</summary>
    public virtual Rational? ExactRate => null;

    /// <summary>The times at which the density may jump.</summary>
    public virtual IEnumerable<double> Corners => [];

    public virtual Call Text => Call.Of("custom");

    /// <summary>About how many elementary operations one survival probability takes.</summary>
    public virtual double Cost => 100;

    /// <summary>The relative error that rounding may leave in a survival probability near the bulk.</summary>
    public virtual double Noise => 2e-14;

    /// <summary>The absolute error that a small failure probability may have, unless tiny tails matter.</summary>
    public virtual double FailureNoise => 0;

    public virtual Probability Survival(double t, CancellationToken cancellationToken) => At(t, cancellationToken).Survival;

    /// <summary>The survival, which may be as rough as in <see cref="Survivals"/> where that saves work.</summary>
    public virtual Probability Survival(double t, bool tinyTailsMatter, CancellationToken cancellationToken) =>
        Survival(t, cancellationToken);

    /// <summary>The survival and the hazard. Where the hazard jumps, this is its value just after.</summary>
    public abstract Instant At(double t, CancellationToken cancellationToken);

    public virtual WideDouble Density(double t, CancellationToken cancellationToken) => At(t, cancellationToken).Density;

    /// <summary>
    /// The survival at many times. Unless <paramref name="tinyTailsMatter"/>, a tail below 1e-280 may be anything below that.
    /// </summary>
    public virtual Probability[] Survivals(double[] times, bool tinyTailsMatter, CancellationToken cancellationToken) =>
        Batch.Map(times, Cost, t => Survival(t, tinyTailsMatter, cancellationToken), cancellationToken);

    /// <summary>The survival at many times, for a quadrature. Either tail may be off by <paramref name="negligible"/>.</summary>
    public virtual Probability[] SurvivalsWithin(double[] times, WideDouble negligible, CancellationToken cancellationToken) =>
        Survivals(times, tinyTailsMatter: negligible < PlainRange.LeastTrusted, cancellationToken);

    /// <summary>Throws if the survival found at a time rests on an extrapolated tail that may be far off.</summary>
    public void RequireKnown(double t, Probability survival)
    {
        if (survival.WideValue < 1e-4 && Tail.Guess is { } guess && t > guess.From && survival.WideValue < guess.Mass * 1e16
            && (Tail.Index - guess.LeastIndex) * Logarithm.OfRatio(t, guess.From) > 1e-5)
        {
            throw guess.Refusal("The survival");
        }
    }

    /// <summary>The time at which the survival falls to the given level: 0 or infinite if no double is that time.</summary>
    public virtual double TimeOf(Probability survival, CancellationToken cancellationToken) =>
        Invert(t => Survival(t, cancellationToken), survival);

    /// <summary>The lifetime that two independent uniform numbers stand for. Only a mixture needs the second.</summary>
    public virtual double Draw(double uniform, double second, CancellationToken cancellationToken) =>
        TimeOf(new(uniform), cancellationToken);

    public virtual Estimate Moment(int order, CancellationToken cancellationToken) => Above(0, order, cancellationToken).ToEstimate();

    /// <summary>Integrates on each side of the mean, since E[T²] − E[T]² cancels for a narrow law.</summary>
    public virtual Estimate Variance(CancellationToken cancellationToken)
    {
        Estimate mean = Moment(1, cancellationToken);
        return double.IsInfinity(mean.Value)
            ? mean
            : (Above(mean.Value, 2, cancellationToken) + Below(mean.Value, 2, cancellationToken)).ToEstimate("The variance");
    }

    /// <summary>
    /// The mean of (T − <paramref name="origin"/>)^<paramref name="order"/>, with 0 for a life that ends before the origin.
    /// </summary>
    public Integral Above(double origin, int order, CancellationToken cancellationToken) => new TailIntegral(
        (gaps, negligible) =>
            [.. SurvivalsWithin([.. gaps.Select(gap => origin + gap)], negligible, cancellationToken).Select(s => s.WideValue)],
        order,
        Tail,
        Cost,
        cancellationToken)
    { Corners = Corners.Select(corner => corner - origin) }.Run(TypicalTime, origin).Widened(order * Noise);

    /// <summary>
    /// The mean of (<paramref name="origin"/> − T)^<paramref name="order"/>, with 0 for a life that ends after the origin.
    /// </summary>
    public Integral Below(double origin, int order, CancellationToken cancellationToken) => new TailIntegral(
        (gaps, _) => [.. SurvivalsWithin([.. gaps.Select(gap => Math.Max(0, origin - gap))], 1e-30, cancellationToken)
            .Select((s, i) => gaps[i] < origin ? s.Complement.WideValue : 0)],
        order,
        TailDecay.Light,
        Cost,
        cancellationToken).Run(TypicalTime, origin).Widened(order * Noise);

    /// <summary>The law at a time far below any double, where F(t) is a power of t. Without an onset, that power is measured.</summary>
    public Instant Before(WideDouble t, CancellationToken cancellationToken)
    {
        if (Onset is (WideDouble rate, double power))
        {
            return OnPower(Logarithm.Pow(t * rate, power), power);
        }

        Instant early = At(Early, cancellationToken);
        WideDouble failure = early.Survival.Complement.WideValue;
        power = (early.Density * Early / failure).ToDouble();
        return double.IsFinite(power) ? OnPower(failure * Logarithm.Pow(t / Early, power), power) : Instant.Unworn;

        Instant OnPower(WideDouble failed, double exponent) => Instant.OfDensity(Probability.OneMinus(failed), failed * exponent / t);
    }

    /// <summary>The time at which a survival function falls to a level.</summary>
    protected double Invert(Func<double, Probability> survival, Probability level)
    {
        // The logarithm of H against that of t is a straight line for a Weibull law, and near one for most others.
        WideDouble target = CumulativeHazard.Of(level);
        return Crossing.Find(t => (CumulativeHazard.Of(survival(t)) / target).Log, TypicalTime, Crossing.Finest);
    }

    /// <summary>A time so early that each of the components has failed with a chance below 1e-20.</summary>
    protected static WideDouble FirstMoment(IEnumerable<Law> components) =>
        WideDouble.Exp(-1500 - (50 / Math.Max(1e-10, components.Min(law => law.Onset?.Power ?? 0.01))));

    /// <summary>
    /// Time 0 as a limit, since a component's infinite density may meet an importance of 0 there.
    /// With F(t) ~ c·t^a the density starts at infinity, c or 0 as a is below, at or above 1.
    /// </summary>
    /// <param name="early">The law just after 0.</param>
    /// <param name="t">That time.</param>
    protected static Instant AtStart(Instant early, WideDouble t)
    {
        const double Slack = 1e-7;
        double power = (early.Density * t / early.Survival.Complement.WideValue).ToDouble();
        return new(new(1), power < 1 - Slack ? WideDouble.PositiveInfinity : power < 1 + Slack ? early.Hazard : 0);
    }
}
