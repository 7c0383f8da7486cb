using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Survival;

namespace ConsecutiveReliability.Questions.FirstOutage;

/// <summary>
/// The first outage of a system that is made new after each period: a geometric number of whole periods, and then a
/// life that ends within one. Barlow and Proschan, "Mathematical Theory of Reliability", treat it as age replacement.
/// </summary>
internal sealed class RenewedLaw : SystemLaw
{
    private readonly Law life;
    private readonly double period;
    private readonly Probability lastsPeriod;
    private readonly Law lastPeriod;

    /// <param name="life">The system's lifetime without renewal, under any model.</param>
    /// <param name="period">The time between renewals.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public RenewedLaw(Law life, double period, CancellationToken cancellationToken)
    {
        (this.life, this.period) = (life, period);
        lastsPeriod = life.Survival(period, cancellationToken);
        life.RequireKnown(period, lastsPeriod);
        lastPeriod = new LastPeriod(life, period, lastsPeriod);
    }

    public override double TypicalTime => life.TypicalTime;

    public override TailDecay Tail => NeverFails ? TailDecay.Power(0, double.PositiveInfinity) : TailDecay.Light;

    // Those of the first period. There is no end to them, so the moments do not integrate this law.
    public override IEnumerable<double> Corners => lastPeriod.Corners;

    public override double Cost => life.Cost;

    public override double Noise => life.Noise;

    public override double FailureNoise => life.FailureNoise;

    private bool NeverFails => lastsPeriod.Complement.WideValue.Sign == 0;

    // The mean number of whole periods before the outage.
    private WideDouble Odds => lastsPeriod.WideValue / lastsPeriod.Complement.WideValue;

    // The relative error of those odds.
    private double OddsNoise =>
        (life.Noise * (2 + Math.Abs(Odds.Sign == 0 ? 0 : Odds.Log) / 10))
        + (life.FailureNoise / lastsPeriod.Complement.WideValue).ToDouble();

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        Cycle cycle = Cycle.Of(t, period);
        Instant own = life.At(cycle.Age, cancellationToken);
        Probability survival = After(cycle.Periods, own.Survival);
        return survival.WideValue.Sign == 0 ? Instant.Failed : own with { Survival = survival };
    }

    public override Probability Survival(double t, CancellationToken cancellationToken)
    {
        Cycle cycle = Cycle.Of(t, period);
        return After(cycle.Periods, life.Survival(cycle.Age, cancellationToken));
    }

    public override Probability[] Survivals(double[] times, bool tinyTailsMatter, CancellationToken cancellationToken)
    {
        Cycle[] cycles = Array.ConvertAll(times, t => Cycle.Of(t, period));
        Probability[] own = life.Survivals([.. cycles.Select(cycle => cycle.Age)], tinyTailsMatter, cancellationToken);
        return [.. cycles.Zip(own, (cycle, survival) => After(cycle.Periods, survival))];
    }

    /// <summary>The life either ends in the first period, or begins again one period later.</summary>
    public override Estimate Moment(int order, CancellationToken cancellationToken)
    {
        if (NeverFails)
        {
            return Integral.Infinite.ToEstimate();
        }

        List<Integral> moments = [new(1, 0)];
        for (int r = 1; r <= order; r++)
        {
            Integral later = default;
            WideDouble factor = Odds;
            for (int j = r - 1; j >= 0; j--)
            {
                factor = factor * period * (j + 1) / (r - j);
                later += moments[j] * factor;
            }

            moments.Add(later.Widened(OddsNoise) + lastPeriod.MomentAbove(0, r, cancellationToken));
        }

        return moments[order].ToEstimate();
    }

    /// <summary>The number of whole periods and the life in the last are independent.</summary>
    public override Estimate Variance(CancellationToken cancellationToken)
    {
        if (NeverFails)
        {
            return Integral.Infinite.ToEstimate();
        }

        Estimate within = lastPeriod.Variance(cancellationToken);
        Integral whole = new(Odds * period * period / lastsPeriod.Complement.WideValue, 0);
        return (whole.Widened(2 * OddsNoise) + new Integral(within.Value, within.Error)).ToEstimate("The variance");
    }

    /// <summary>
    /// As <see cref="ResidualLife.Survival"/>. The periods before the age say nothing about what follows.
    /// </summary>
    public Probability SurvivalFrom(double age, double t, CancellationToken cancellationToken)
    {
        (Cycle from, Cycle to) = (Cycle.Of(age, period), Cycle.Of(t, period));
        ResidualLife rest = RestOfPeriod(age, cancellationToken);
        return from.Periods == to.Periods
            ? rest.Survival(to.Age)
            : rest.Survival(period).And(After(to.Periods - from.Periods - 1, life.Survival(to.Age, cancellationToken)));
    }

    /// <summary>As <see cref="ResidualLife.MeanLife"/>.</summary>
    public Estimate MeanLifeFrom(double age, CancellationToken cancellationToken)
    {
        Probability lasts = RestOfPeriod(age, cancellationToken).Survival(period);
        Estimate anew = Moment(1, cancellationToken);
        double own = Cycle.Of(age, period).Age;
        Integral again = new Integral(period - own + anew.Value, anew.Error) * lasts.WideValue;
        if (lasts.Complement.WideValue.Sign == 0)
        {
            return again.ToEstimate();
        }

        WideDouble endsSooner = lastsPeriod.Complement.WideValue / life.Survival(own, cancellationToken).WideValue;
        return (again + (lastPeriod.MomentAbove(own, 1, cancellationToken) * endsSooner)).ToEstimate();
    }

    private ResidualLife RestOfPeriod(double age, CancellationToken cancellationToken) =>
        Survival(age, cancellationToken).WideValue.Sign == 0
            ? new(this, age, cancellationToken)
            : new(life, Cycle.Of(age, period).Age, cancellationToken);

    private Probability After(WideDouble periods, Probability own) =>
        periods.Sign == 0 ? own : CumulativeHazard.ToSurvival(CumulativeHazard.Of(lastsPeriod) * periods).And(own);

    /// <summary>A life, given that it ends within the period.</summary>
    private sealed class LastPeriod(Law life, double period, Probability lasts) : SystemLaw
    {
        public override double TypicalTime => Math.Min(period / 2, life.TypicalTime);

        public override TailDecay Tail => TailDecay.Light;

        public override IEnumerable<double> Corners => life.Corners.Where(corner => corner < period).Append(period);

        public override double Cost => life.Cost;

        public override double Noise => life.Noise;

        public override double FailureNoise => (life.FailureNoise / Ends).ToDouble();

        private WideDouble Ends => lasts.Complement.WideValue;

        public override Instant At(double t, CancellationToken cancellationToken)
        {
            Instant own = life.At(Math.Min(t, period), cancellationToken);
            return Instant.OfDensity(Given(t, own.Survival), own.Density / Ends);
        }

        public override Probability[] SurvivalsWithin(
            double[] times, WideDouble negligible, CancellationToken cancellationToken)
        {
            double[] ages = Array.ConvertAll(times, t => Math.Min(t, period));
            return [.. times.Zip(life.SurvivalsWithin(ages, negligible * Ends, cancellationToken), Given)];
        }

        // What is left to fail by the period's end is a difference, taken in the smaller tails.
        private Probability Given(double t, Probability own)
        {
            WideDouble failed = own.Complement.WideValue;
            WideDouble left = lasts.IsLikely ? Ends - failed : own.WideValue - lasts.WideValue;
            return t >= period || left.Sign <= 0 ? new(0) : Probability.Share(left, failed);
        }
    }
}
