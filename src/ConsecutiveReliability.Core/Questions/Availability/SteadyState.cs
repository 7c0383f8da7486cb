namespace ConsecutiveReliability;

/// <summary>
/// The long-run behaviour of a system that is repaired or renewed. Times are in the unit of the rates.
/// </summary>
public sealed partial class SteadyState
{
    internal SteadyState(Probability availability, WideDouble failureFrequency) =>
        (Availability, FailureFrequency) = (availability, failureFrequency);

    /// <summary>The share of time that the system works. Its complement, the unavailability, is as accurate.</summary>
    public Probability Availability { get; }

    /// <summary>The mean number of system failures in a unit of time.</summary>
    public WideDouble FailureFrequency { get; }

    /// <summary>The mean time from a repair of the system to its next failure (MUT).</summary>
    public WideDouble MeanUpTime => Availability.WideValue / FailureFrequency;

    /// <summary>The mean time from a failure of the system to its repair (MDT); 0 if it never fails.</summary>
    public WideDouble MeanDownTime =>
        FailureFrequency.Sign == 0 ? 0 : Availability.Complement.WideValue / FailureFrequency;
}

/// <summary>The measures of <see cref="SteadyState"/> as fractions.</summary>
public sealed partial class ExactSteadyState
{
    internal ExactSteadyState(Rational availability, Rational failureFrequency) =>
        (Availability, FailureFrequency) = (availability, failureFrequency);

    /// <summary>The share of time that the system works.</summary>
    public Rational Availability { get; }

    /// <inheritdoc cref="SteadyState.FailureFrequency"/>
    public Rational FailureFrequency { get; }

    /// <inheritdoc cref="SteadyState.MeanUpTime"/>
    public Rational MeanUpTime => Availability / FailureFrequency;

    /// <inheritdoc cref="SteadyState.MeanDownTime"/>
    public Rational MeanDownTime => (1 - Availability) / FailureFrequency;
}
