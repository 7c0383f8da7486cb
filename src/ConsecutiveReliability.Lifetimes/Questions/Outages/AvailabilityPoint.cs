namespace ConsecutiveReliability;

/// <summary>A maintained system at one time, and up to it. At a renewal, each value is the one just after it.</summary>
/// <param name="Time">The time t. All components are new at 0.</param>
/// <param name="Availability">The chance that it works at t. Its complement is as accurate.</param>
/// <param name="Frequency">The rate at which outages begin at t; null where a component's density has a pole.</param>
/// <param name="MeanUnavailability">The share of [0, t] that it is expected to be down.</param>
/// <param name="Outages">The expected number of outages in [0, t].</param>
public readonly record struct AvailabilityPoint(
    double Time, Probability Availability, WideDouble? Frequency, WideDouble MeanUnavailability, WideDouble Outages);
