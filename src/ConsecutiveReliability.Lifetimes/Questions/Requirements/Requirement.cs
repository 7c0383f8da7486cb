using ConsecutiveReliability.Models.Policies;

namespace ConsecutiveReliability;

/// <summary>A target for a system's life or availability, which a search is to meet. Immutable.</summary>
public sealed partial class Requirement
{
    private Requirement(Measure kind, Rational level, TimeAmount? time) => (Kind, Level, Time) = (kind, level, time);

    internal enum Measure
    {
        Reliability,
        Unreliability,
        Unavailability,
        Mttf,
    }

    internal Measure Kind { get; }

    /// <summary>The probability; 0 for an MTTF.</summary>
    internal Rational Level { get; }

    /// <summary>The mission time or the MTTF, if there is one.</summary>
    internal TimeAmount? Time { get; }

    internal bool LeavesTimeOpen => Time is null && Kind != Measure.Unavailability;

    /// <summary>No outage up to a time, with at least this probability.</summary>
    /// <param name="level">The probability, above 0 and below 1.</param>
    /// <param name="t">The time; null if that is what the search is to find.</param>
    public static Requirement Reliability(Rational level, TimeAmount? t) =>
        new(Measure.Reliability, Inside(level), t is { } time ? Policy.Checked(time, nameof(t)) : null);

    /// <summary>An outage by a time, with at most this probability.</summary>
    /// <inheritdoc cref="Reliability" path="/param"/>
    public static Requirement Unreliability(Rational level, TimeAmount? t) =>
        new(Measure.Unreliability, Inside(level), t is { } time ? Policy.Checked(time, nameof(t)) : null);

    /// <summary>At most this share of the time down, in the long run. It is above 0 and below 1.</summary>
    public static Requirement Unavailability(Rational level) => new(Measure.Unavailability, Inside(level), null);

    /// <summary>At least this mean time to the first outage.</summary>
    public static Requirement Mttf(TimeAmount time) => new(Measure.Mttf, 0, Policy.Checked(time, nameof(time)));

    /// <summary>The requirement in words.</summary>
    public override string ToString() => Kind switch
    {
        Measure.Mttf => $"MTTF at least {Time}",
        Measure.Unavailability => $"unavailability at most {(Numeral)Level}",
        Measure.Reliability => $"reliability at least {(Numeral)Level} at t={Time?.ToString() ?? "?"}",
        _ => $"unreliability at most {(Numeral)Level} at t={Time?.ToString() ?? "?"}",
    };

    private static Rational Inside(Rational level) =>
        level > 0 && level < 1 ? level : throw Require.OutOfRange(nameof(level), (Numeral)level, "above 0 and below 1");
}
