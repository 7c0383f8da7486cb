using ConsecutiveReliability.Questions.Coherence;
using static ConsecutiveReliability.Questions.Importance.ComponentSplits;

namespace ConsecutiveReliability.Questions.Importance;

/// <summary>
/// Joint importance by equation (1) of Kan and Ozkut: R(1,1) − R(1,0) − R(0,1) + R(0,0), each a reliability given the
/// two components. Fixing the first component and meeting the sweeps gives its whole row.
/// </summary>
internal static class JointSweep
{
    public static JointRows<WideDouble> Rounded(
        Structure system, ComponentModel model, CancellationToken cancellationToken) =>
        InBestOrder(system, model, RoundedRows, cancellationToken);

    public static JointRows<Rational> Exact(
        Structure system, ComponentModel model, CancellationToken cancellationToken) =>
        InBestOrder(system, model, ExactRows, cancellationToken);

    private static JointRows<T> InBestOrder<T>(
        Structure system,
        ComponentModel model,
        Func<Structure, ComponentModel, CancellationToken, JointRows<T>> rows,
        CancellationToken cancellationToken)
    {
        model.Check(system.ComponentCount);
        system.RequireMonotone("importance", cancellationToken);
        return RenumberedRoute.Or(
            "joint importance",
            system,
            Renumbering.Suits(model),
            order => rows(order.System, order.Apply(model), cancellationToken).Restored(order),
            () => rows(system, model, cancellationToken),
            cancellationToken);
    }

    private static JointRows<WideDouble> RoundedRows(
        Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        Automaton automaton = Compile(system, model, cancellationToken);
        int n = automaton.Length;
        bool isIndependent = model.Traits.IsIndependent;
        Source<WideDouble> wideSource = model.WideSource(n, cancellationToken);
        Source<PlainDouble>? plainSource = model is SequentialModel chain && isIndependent
            ? chain.PlainSource(n)
            : null;
        return new(automaton, wideSource.HiddenStates, 16, first =>
        {
            Lazy<Func<int, OutcomeWeights<WideDouble>[]>> wide =
                new(() => Row(automaton, wideSource, isIndependent, first, 0, cancellationToken));
            Func<int, OutcomeWeights<PlainDouble>[]>? plain =
                plainSource is null ? null : Row(automaton, plainSource, isIndependent, first, 0, cancellationToken);
            return second => Combine(plain?.Invoke(second) is { } tails && IsTrusted(tails)
                ? Array.ConvertAll(tails, tail => new OutcomeWeights<WideDouble>(tail.Fails.Value, tail.Works.Value))
                : wide.Value(second));
        });

        static bool IsTrusted(OutcomeWeights<PlainDouble>[] tails) =>
            Math.Min(tails.Max(tail => tail.Fails.Value), tails.Max(tail => tail.Works.Value))
            >= PlainRange.LeastTrusted;

        static WideDouble Combine(OutcomeWeights<WideDouble>[] tails) =>
            SignedSum([
                (Conditional(tails[0]), 1),
                (Conditional(tails[1]), -1),
                (Conditional(tails[2]), -1),
                (Conditional(tails[3]), 1),
            ]);
    }

    private static JointRows<Rational> ExactRows(
        Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        Automaton automaton = Compile(system, model, cancellationToken);
        ExactSource source = model.ExactSource(automaton.Length, cancellationToken);
        return new(automaton, source.Weights.HiddenStates, source.BytesPerValue, first =>
        {
            Func<int, OutcomeWeights<ExactWeight>[]> row =
                Row(
                    automaton,
                    source.Weights,
                    model.Traits.IsIndependent,
                    first,
                    source.BytesPerValue,
                    cancellationToken);
            return second => Combine(row(second));
        });

        static Rational Combine(OutcomeWeights<ExactWeight>[] tails) =>
            Conditional(tails[0]) - Conditional(tails[1]) - Conditional(tails[2]) + Conditional(tails[3]);
    }

    private static Automaton Compile(Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        double eachRow = 16 * Cost.Wide * model.Traits.HiddenStatesOf(system.ComponentCount);
        return SoleRoute.Sweep(
            "joint importance", "forward-backward", system, eachRow, automaton => automaton, cancellationToken);
    }

    // For each second component, the outcomes with the two at (1,1), (1,0), (0,1) and (0,0).
    private static Func<int, OutcomeWeights<T>[]> Row<T>(
        Automaton automaton,
        Source<T> source,
        bool isIndependent,
        int first,
        double bytesPerValue,
        CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        Split<T>[] ifWorking = Given(Symbol.Working), ifFailed = Given(Symbol.Failed);
        return second =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            OutcomeWeights<T>[] tails =
            [
                ifWorking[second].IfWorking,
                ifWorking[second].IfFailed,
                ifFailed[second].IfWorking,
                ifFailed[second].IfFailed,
            ];
            return Array.FindIndex(tails, tail => tail.Total.IsZero) is >= 0 and int impossible
                ? throw Impossible(
                    $"{Condition(first, impossible >= 2)} and {Condition(second, impossible % 2 == 1)}")
                : tails;
        };

        Split<T>[] Given(int symbol) =>
            Splits(
                automaton, source.Given(first, symbol, isIndependent), isIndependent, bytesPerValue, cancellationToken);
    }
}
