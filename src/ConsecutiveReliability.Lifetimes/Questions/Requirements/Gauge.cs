using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Coherence;
using static ConsecutiveReliability.Requirement;

namespace ConsecutiveReliability.Questions.Requirements;

/// <summary>How a system stands against a requirement.</summary>
/// <param name="Achieved">The required measure. An estimate of it may be rough.</param>
/// <param name="Shortfall">
/// Above 0 if it misses, as the logarithm of a ratio, so that searches see a near-straight line.
/// </param>
internal readonly record struct Reading(WideDouble Achieved, double Shortfall)
{
    // A target that is met but for rounding is met.
    public bool IsMet => Shortfall <= 1e-12;

    /// <summary>Whether an estimate meets it by no more than its error. The shortfall is then 0.</summary>
    public bool IsTight { get; init; }

    /// <summary>Finds the measure to the full tolerance; null if nothing was estimated.</summary>
    public Func<Estimated<WideDouble>>? Full { get; init; }
}

/// <summary>Holds systems to one requirement, whose times it has in the unit of the lifetimes.</summary>
internal abstract class Gauge(Requirement requirement, TimeUnit? unit, CancellationToken cancellationToken)
{
    public Measure Kind => requirement.Kind;

    /// <summary>The mission time or the MTTF, if there is one.</summary>
    public double? Time { get; } = requirement.Time?.In(unit).ToDouble();

    public CancellationToken Token => cancellationToken;

    /// <summary>The least survival or availability.</summary>
    protected Probability Target { get; } =
        Probability.FromRational(requirement.Kind == Measure.Reliability ? requirement.Level : 1 - requirement.Level);

    public Reading Read(Structure system, Upkeep upkeep)
    {
        upkeep = upkeep.Fitted(system.ComponentCount);
        system.RequireMonotone("time to an outage", cancellationToken);
        return (system.FixedOutcome(cancellationToken), Kind) switch
        {
            ({ } works, Measure.Mttf) => OfMean(works ? double.PositiveInfinity : 0),
            ({ } works, _) => Of(new(works ? 1 : 0)),
            (_, Measure.Unavailability) => InTheLongRun(system, upkeep),
            (_, Measure.Mttf) => ByMean(system, upkeep),
            _ => OverTime(system, upkeep).At(Time!.Value),
        };
    }

    /// <summary>The reading for any mission time, and a time at which to start a search.</summary>
    public abstract (Func<double, Reading> At, double Guess) OverTime(Structure system, Upkeep upkeep);

    /// <summary>A time that too few systems without maintenance reach to make a difference.</summary>
    public abstract double LongestLife(Structure system, JointLaw lives);

    /// <summary>False only if it is known that no single failure stops the system.</summary>
    public abstract bool MayStopAtOneFailure(Structure system);

    protected abstract Reading InTheLongRun(Structure system, Upkeep upkeep);

    protected abstract Reading ByMean(Structure system, Upkeep upkeep);

    protected Reading Of(Probability works) => new(
        (Kind == Measure.Reliability ? works : works.Complement).WideValue,
        (CumulativeHazard.Of(works) / CumulativeHazard.Of(Target)).Log);

    protected Reading OfMean(WideDouble mean) => new(mean, (Time!.Value / mean).Log);
}
