using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.LifeEstimates;
using ConsecutiveReliability.Questions.Solving;

namespace ConsecutiveReliability.Questions.Requirements;

/// <summary>Measures by estimates, each only as fine as it takes to tell the side of the target.</summary>
internal sealed class EstimatingGauge(
    Requirement requirement, TimeUnit? unit, Tolerance tolerance, CancellationToken cancellationToken)
    : Gauge(requirement, unit, cancellationToken)
{
    // A mean is tested against its target by the survival at this many times the target.
    private const double Overshoot = 4;

    private Tolerance Rough => tolerance with { Relative = Tolerance.Loosest, Floor = Probe.RoughError };

    public override (Func<double, Reading> At, double Guess) OverTime(Structure system, Upkeep upkeep) =>
        (t => ByChance(wanted => Survival(system, upkeep, t, wanted)), upkeep.Lives.TypicalTime);

    // A renewal that only the share s of the systems reach adds about that share to the mean.
    public override double LongestLife(Structure system, JointLaw lives)
    {
        Tolerance wanted = Rough with { Floor = tolerance.Relative / 2 };
        double t = Time!.Value;
        while (t < Crossing.Most
            && tolerance.Demand(Survival(system, new(lives), t, wanted)).Value.WideValue > wanted.Floor)
        {
            t *= 2;
        }

        return t;
    }

    public override bool MayStopAtOneFailure(Structure system) => system.Extremes is null or { ToFail: 1 };

    protected override Reading InTheLongRun(Structure system, Upkeep upkeep) =>
        ByChance(wanted => AvailabilityEstimate.Of(system, new(upkeep, wanted), Token));

    protected override Reading ByMean(Structure system, Upkeep upkeep)
    {
        double target = Time!.Value, late = Math.Min(Overshoot * target, Crossing.Most);

        // A mean far above the target would take too long to simulate. But it is at least t·S(t) for any t.
        if (upkeep is not { Repairs: null, Period: null }
            && Survival(system, upkeep, late, Rough).Answer is { } lasts
            && late * (lasts.Value.WideValue - lasts.Error) > target)
        {
            return OfMean(late / CumulativeHazard.Of(lasts.Value)) with { Full = Full };
        }

        try
        {
            Probe<double> probe = Probe.OfMean(target, tolerance, Mean);
            return Judged(OfMean(probe.Value), probe.Standing) with { Full = () => Widened(probe.Full()) };
        }
        catch (LimitExceededException refusal) when (refusal.Limit == "range")
        {
            bool isLong = tolerance.Demand(Survival(system, upkeep, 1, Rough)).Value.IsLikely;
            return OfMean(isLong ? double.PositiveInfinity : 0) with { Full = Full };
        }

        Outcome<Estimated<double>> Mean(Tolerance wanted) => MeanEstimate.Of(system, new(upkeep, wanted), Token);

        Estimated<WideDouble> Full() => Widened(tolerance.Demand(Mean(tolerance)));

        static Estimated<WideDouble> Widened(Estimated<double> mean) => new(mean.Value, mean.Error, mean.Method);
    }

    private static Reading Judged(Reading reading, Standing standing) =>
        standing.IsTight ? reading with { Shortfall = 0, IsTight = true } : reading;

    private Outcome<Estimated<Probability>> Survival(Structure system, Upkeep upkeep, double t, Tolerance wanted) =>
        SurvivalEstimate.Of(system, new(upkeep, t, wanted), Token);

    private Reading ByChance(Func<Tolerance, Outcome<Estimated<Probability>>> estimate)
    {
        Probe<Probability> probe = Probe.OfChance(Target, tolerance, estimate);
        return Judged(Of(probe.Value), probe.Standing) with
        {
            Full = () => new(Of(probe.Full().Value).Achieved, probe.Full().Error, probe.Full().Method),
        };
    }
}
