using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Questions.Coherence;
using ConsecutiveReliability.Questions.FirstOutage;
using ConsecutiveReliability.Questions.Outages;
using ConsecutiveReliability.Questions.Survival;

namespace ConsecutiveReliability.Questions.Requirements;

/// <summary>Measures by the exact routes.</summary>
internal sealed class ExactGauge(Requirement requirement, TimeUnit? unit, CancellationToken cancellationToken)
    : Gauge(requirement, unit, cancellationToken)
{
    private const double Negligible = 1e-20;

    public override (Func<double, Reading> At, double Guess) OverTime(Structure system, Upkeep upkeep)
    {
        Law life = system.FirstOutage(upkeep, Token);
        return (t => Of(life.Survival(t, Token)), life.TypicalTime);
    }

    public override double LongestLife(Structure system, JointLaw lives) =>
        system.Lifetime(lives, Token).TimeOf(new(Negligible), Token);

    public override bool MayStopAtOneFailure(Structure system) => system.MinFailuresToFail(Token) == 1;

    protected override Reading InTheLongRun(Structure system, Upkeep upkeep) =>
        Of(system.Steady(upkeep, Token).Availability);

    // A search may stray to where the mean is past a double, which is still on one side of any target.
    protected override Reading ByMean(Structure system, Upkeep upkeep)
    {
        Law life = system.FirstOutage(upkeep, Token);
        try
        {
            return OfMean(life.Moment(1, Token).Value);
        }
        catch (LimitExceededException refusal) when (refusal.Limit == "range")
        {
            return OfMean(life.Survival(1, Token).IsLikely ? double.PositiveInfinity : 0);
        }
    }
}
