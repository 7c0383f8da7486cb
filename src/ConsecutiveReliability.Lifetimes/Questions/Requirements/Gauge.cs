using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Coherence;
using ConsecutiveReliability.Questions.FirstOutage;
using ConsecutiveReliability.Questions.Outages;
using static ConsecutiveReliability.Requirement;

namespace ConsecutiveReliability.Questions.Requirements;

/// <summary>How a system stands against a requirement.</summary>
/// <param name="Achieved">The required measure.</param>
/// <param name="Shortfall">
/// Above 0 if it misses, as the logarithm of a ratio, so that searches see a near-straight line.
/// </param>
internal readonly record struct Reading(WideDouble Achieved, double Shortfall)
{
    // A target that is met but for rounding is met.
    public bool IsMet => Shortfall <= 1e-12;
}

/// <summary>Holds systems to one requirement, whose times it has in the unit of the lifetimes.</summary>
internal sealed class Gauge(Requirement requirement, TimeUnit? unit, CancellationToken cancellationToken)
{
    private readonly WideDouble allowedHazard = CumulativeHazard.Of(
        Probability.FromRational(requirement.Kind == Measure.Reliability ? requirement.Level : 1 - requirement.Level));

    public Measure Kind => requirement.Kind;

    /// <summary>The mission time or the MTTF, if there is one.</summary>
    public double? Time { get; } = requirement.Time?.In(unit).ToDouble();

    public CancellationToken Token => cancellationToken;

    public Reading Read(Structure system, Upkeep upkeep)
    {
        upkeep = upkeep.Fitted(system.ComponentCount);
        system.RequireMonotone("time to an outage", cancellationToken);
        if (system.MinFailuresToFail(cancellationToken) is var fewest and (null or 0))
        {
            return Kind == Measure.Mttf
                ? OfMean(fewest is null ? double.PositiveInfinity : 0)
                : Of(new(fewest is null ? 1 : 0));
        }

        if (Kind == Measure.Unavailability)
        {
            return Of(system.Steady(upkeep, cancellationToken).Availability);
        }

        Law life = system.FirstOutage(upkeep, cancellationToken);
        return Kind == Measure.Mttf ? OfMean(MeanOf(life)) : At(life, Time!.Value);
    }

    public Reading At(Law life, double t) => Of(life.Survival(t, cancellationToken));

    public Reading Of(Probability works) => new(
        (Kind == Measure.Reliability ? works : works.Complement).WideValue,
        (CumulativeHazard.Of(works) / allowedHazard).Log);

    private Reading OfMean(WideDouble mean) => new(mean, (Time!.Value / mean).Log);

    // A search may stray to where the mean is past a double, which is still on one side of any target.
    private double MeanOf(Law life)
    {
        try
        {
            return life.Moment(1, cancellationToken).Value;
        }
        catch (LimitExceededException refusal) when (refusal.Limit == "range")
        {
            return life.Survival(1, cancellationToken).IsLikely ? double.PositiveInfinity : 0;
        }
    }
}
