using ConsecutiveReliability.Questions.Coherence;
using ConsecutiveReliability.Questions.Importance;
using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.Availability;

/// <summary>The long run of a system whose components each fail and are repaired on their own.</summary>
internal static class LongRun
{
    public static SteadyState Rounded(
        Structure system,
        IEnumerable<double> failureRates,
        IEnumerable<double> repairRates,
        CancellationToken cancellationToken)
    {
        (double Failure, double Repair)[] rates =
            Rates(system, failureRates, repairRates, Require.Positive, cancellationToken);
        Probability[] up = Array.ConvertAll(rates, rate => Probability.Share(rate.Repair, rate.Failure));
        ComponentModel model = up.Length == 1 ? ComponentModel.Iid(up[0]) : ComponentModel.Independent(up);

        // The system fails when a component does while it is up and critical.
        WideDouble frequency = system.Birnbaum(model, cancellationToken)
            .Select((critical, i) => critical * up[i % up.Length].WideValue * rates[i % up.Length].Failure)
            .Aggregate((sum, each) => sum + each);
        return new(system.Reliability(model, cancellationToken), frequency);
    }

    public static ExactSteadyState Exact(
        Structure system,
        IEnumerable<Rational> failureRates,
        IEnumerable<Rational> repairRates,
        CancellationToken cancellationToken)
    {
        (Rational Failure, Rational Repair)[] rates =
            Rates(system, failureRates, repairRates, Require.Positive, cancellationToken);
        Rational[] up = Array.ConvertAll(rates, rate => rate.Repair / (rate.Failure + rate.Repair));
        ComponentModel model = up.Length == 1 ? ComponentModel.Iid(up[0]) : ComponentModel.Independent(up);
        Rational frequency = 0;
        foreach (ExactComponentImportance each in system.ExactImportance(model, cancellationToken))
        {
            cancellationToken.ThrowIfCancellationRequested();
            frequency += each.Birnbaum * up[each.Component % up.Length] * rates[each.Component % up.Length].Failure;
        }

        return new(system.ExactReliability(model, cancellationToken), frequency);
    }

    // One pair for each component, or one for all.
    private static (T Failure, T Repair)[] Rates<T>(
        Structure system,
        IEnumerable<T> failureRates,
        IEnumerable<T> repairRates,
        Func<T, string, T> positive,
        CancellationToken cancellationToken)
    {
        (T[] failure, T[] repair) = (Read(failureRates, nameof(failureRates)), Read(repairRates, nameof(repairRates)));
        system.RequireMortal("failure frequency", cancellationToken);
        return [.. Enumerable.Range(0, Math.Max(failure.Length, repair.Length)).Select(
            i => (failure[i % failure.Length], repair[i % repair.Length]))];

        T[] Read(IEnumerable<T> rates, string name) =>
            Require.NotEmpty(rates, name) is var list && (list.Length == 1 || list.Length == system.ComponentCount)
                ? [.. list.Select((rate, i) => positive(rate, $"{name}[{i}]"))]
                : throw new ArgumentException(
                    $"{name} has {list.Length} entries, but must have 1 or {system.ComponentCount}, "
                    + "one for each component.",
                    name);
    }
}
