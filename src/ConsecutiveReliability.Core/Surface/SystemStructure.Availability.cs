namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>
    /// Steady-state availability, failure frequency and mean up time, when each component fails and is repaired on its own,
    /// whatever the others and the system do.
    /// </summary>
    /// <param name="failureRates">1/MTTF of each component, above 0. One value stands for all.</param>
    /// <param name="repairRates">1/MTTR of each component, above 0. One value stands for all.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="InvalidOperationException">
    /// The system cannot fail, cannot work, or has a custom rule that is not monotone.
    /// </exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public SteadyState SteadyState(
        IEnumerable<double> failureRates, IEnumerable<double> repairRates, CancellationToken cancellationToken = default)
    {
        (double Failure, double Repair)[] rates = Rates(failureRates, repairRates, Require.Positive, cancellationToken);
        Probability[] up = Array.ConvertAll(rates, rate => Probability.Share(rate.Repair, rate.Failure));
        ComponentModel model = up.Length == 1 ? ComponentModel.Iid(up[0]) : ComponentModel.Independent(up);

        // The system fails when a component does while it is up and critical.
        WideDouble frequency = Birnbaum.Of(this, model, cancellationToken)
            .Select((critical, i) => critical * up[i % up.Length].WideValue * rates[i % up.Length].Failure)
            .Aggregate((sum, each) => sum + each);
        return new(Reliability(model, cancellationToken), frequency);
    }

    /// <summary>As <see cref="SteadyState"/>, in fractions.</summary>
    /// <inheritdoc cref="SteadyState" path="/param"/>
    /// <inheritdoc cref="SteadyState" path="/exception"/>
    public ExactSteadyState ExactSteadyState(
        IEnumerable<Rational> failureRates, IEnumerable<Rational> repairRates, CancellationToken cancellationToken = default)
    {
        (Rational Failure, Rational Repair)[] rates = Rates(failureRates, repairRates, Require.Positive, cancellationToken);
        Rational[] up = Array.ConvertAll(rates, rate => rate.Repair / (rate.Failure + rate.Repair));
        ComponentModel model = up.Length == 1 ? ComponentModel.Iid(up[0]) : ComponentModel.Independent(up);
        Rational frequency = 0;
        foreach (ExactComponentImportance each in ExactImportance(model, cancellationToken))
        {
            cancellationToken.ThrowIfCancellationRequested();
            frequency += each.Birnbaum * up[each.Component % up.Length] * rates[each.Component % up.Length].Failure;
        }

        return new(ExactReliability(model, cancellationToken), frequency);
    }

    // One pair for each component, or one for all.
    private (T Failure, T Repair)[] Rates<T>(
        IEnumerable<T> failureRates, IEnumerable<T> repairRates, Func<T, string, T> positive, CancellationToken cancellationToken)
    {
        (T[] failure, T[] repair) = (Read(failureRates, nameof(failureRates)), Read(repairRates, nameof(repairRates)));
        RequireMortal("failure frequency", cancellationToken);
        return [.. Enumerable.Range(0, Math.Max(failure.Length, repair.Length)).Select(
            i => (failure[i % failure.Length], repair[i % repair.Length]))];

        T[] Read(IEnumerable<T> rates, string name) =>
            Require.NotEmpty(rates, name) is var list && (list.Length == 1 || list.Length == ComponentCount)
                ? [.. list.Select((rate, i) => positive(rate, $"{name}[{i}]"))]
                : throw new ArgumentException(
                    $"{name} has {list.Length} entries, but must have 1 or {ComponentCount}, one for each component.", name);
    }
}
