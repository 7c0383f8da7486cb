using ConsecutiveReliability.Questions.Coherence;
using static ConsecutiveReliability.Questions.Importance.ComponentSplits;

namespace ConsecutiveReliability.Questions.Importance;

/// <summary>The importances of single components, as fractions.</summary>
internal static class ExactImportances
{
    private const string BarlowProschanQuestion = "exact Barlow–Proschan importance";

    public static ImmutableArray<ExactComponentImportance> ExactImportance(
        this Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        model.Check(system.ComponentCount);
        return RenumberedRoute.Or(
            "exact importance",
            system,
            Renumbering.Suits(model),
            order =>
            [
                .. order.Restore(Swept(order.System, order.Apply(model), cancellationToken))
                    .Select((importance, component) => importance.Of(component)),
            ],
            () => Swept(system, model, cancellationToken),
            cancellationToken);
    }

    /// <summary>The probability that each of identical components is the one whose failure fails the system.</summary>
    public static ImmutableArray<Rational> BarlowProschanImportance(
        this Structure system, CancellationToken cancellationToken)
    {
        system.RequireMortal("Barlow–Proschan importance", cancellationToken);
        return RenumberedRoute.Or(
            BarlowProschanQuestion,
            system,
            suits: true,
            order => [.. order.Restore(BarlowProschan(order.System, cancellationToken))],
            () => BarlowProschan(system, cancellationToken),
            cancellationToken);
    }

    private static ImmutableArray<ExactComponentImportance> Swept(
        Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        ExactSource source = model.ExactSource(system.ComponentCount, cancellationToken);
        system.RequireMonotone("importance", cancellationToken);
        Split<ExactWeight>[] splits = Possible(SoleRoute.Sweep(
            "exact importance",
            "forward-backward",
            system,
            8 * Cost.Exact(source.Bits) * source.Weights.HiddenStates,
            automaton =>
                Splits(automaton, source.Weights, model.Traits.IsIndependent, source.BytesPerValue, cancellationToken),
            cancellationToken));
        return [.. splits.Select((split, position) =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            Rational unreliability = model is SequentialModel { Traits.IsIndependent: true } independent
                ? 1 - independent.Chances.Exact(independent.IndexOf(position))
                : source.Fraction(split.IfFailed.Total.Value);
            return new ExactComponentImportance(
                position, unreliability, 1 - Conditional(split.IfWorking), 1 - Conditional(split.IfFailed));
        })];
    }

    private static ImmutableArray<Rational> BarlowProschan(Structure system, CancellationToken cancellationToken) =>
        SoleRoute.Sweep(
            BarlowProschanQuestion,
            "forward-backward",
            system,
            2.0 * system.ComponentCount * Cost.Exact(system.ComponentCount),
            automaton => BarlowProschan(automaton, cancellationToken),
            cancellationToken);

    // A state of the others with c failures in which a component is critical adds 1/(n·C(n−1,c)): Barlow and Proschan,
    // "Importance of system components and fault tree events".
    private static ImmutableArray<Rational> BarlowProschan(Automaton automaton, CancellationToken cancellationToken)
    {
        int n = automaton.Length;
        double bytesPerValue = 48 + (n / 3.0);
        Budget.Reserve(
            2 * Math.Sqrt(n) * n * automaton.Width * bytesPerValue,
            "Exact Barlow–Proschan importance",
            "ask a lifetime for it");

        // Every n·C(n−1,c) divides the least common multiple of 1 to n.
        BigInteger unit = Rational.CommonDenominator(Enumerable.Range(1, n).Select(i => new Rational(1, i)));
        ExactWeight[] shares = new ExactWeight[n];
        for (int failures = 0; failures < n; failures++)
        {
            shares[failures] = new(failures == 0 ? unit / n : shares[failures - 1].Value * failures / (n - failures));
        }

        ForwardBackward<ExactWeight> sweep =
            new(automaton, ExchangeableModel.ChainOf(n, shares), bytesPerValue, cancellationToken);
        BackwardValues<ExactWeight> working = sweep.Toward(Automaton.Works);
        Rational[] importances = new Rational[n];
        while (sweep.MoveBack())
        {
            (Layer layer, BigInteger critical) = (automaton[sweep.Position], 0);
            for (int failures = 0; failures < sweep.HiddenStates; failures++)
            {
                // The component itself is not counted, so both of its states go on with the same count.
                ReadOnlySpan<ExactWeight> ways = sweep.Ways(failures), works = working.Of(failures);
                for (int state = layer.First; state < layer.End; state++)
                {
                    critical +=
                        ways[state].Value * (works[layer.OnWorking(state)].Value - works[layer.OnFailure(state)].Value);
                }
            }

            importances[sweep.Position] = new(critical, unit);
        }

        return [.. importances];
    }
}
