using ConsecutiveReliability.Questions.Availability;

namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>
    /// Steady-state availability, failure frequency and mean up time, when each component fails and is repaired on its
    /// own, whatever the others and the system do.
    /// </summary>
    /// <param name="failureRates">1/MTTF of each component, above 0. One value stands for all.</param>
    /// <param name="repairRates">1/MTTR of each component, above 0. One value stands for all.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="InvalidOperationException">
    /// The system cannot fail, cannot work, or has a custom rule that is not monotone.
    /// </exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public SteadyState SteadyState(
        IEnumerable<double> failureRates,
        IEnumerable<double> repairRates,
        CancellationToken cancellationToken = default) =>
        LongRun.Rounded(Structure, failureRates, repairRates, cancellationToken);

    /// <summary>As <see cref="SteadyState"/>, in fractions.</summary>
    /// <inheritdoc cref="SteadyState" path="/param"/>
    /// <inheritdoc cref="SteadyState" path="/exception"/>
    public ExactSteadyState ExactSteadyState(
        IEnumerable<Rational> failureRates,
        IEnumerable<Rational> repairRates,
        CancellationToken cancellationToken = default) =>
        LongRun.Exact(Structure, failureRates, repairRates, cancellationToken);
}
