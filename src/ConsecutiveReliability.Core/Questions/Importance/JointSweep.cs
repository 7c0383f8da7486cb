using static ConsecutiveReliability.MarginalImportance;

namespace ConsecutiveReliability;

/// <summary>
/// Joint importance by equation (1) of Kan and Ozkut: R(1,1) − R(1,0) − R(0,1) + R(0,0), each a reliability given the two components.
/// Fixing the first component and meeting the sweeps gives its whole row.
/// </summary>
internal static class JointSweep
{
    public static JointRows<WideDouble> Rounded(SystemStructure system, ComponentModel model, CancellationToken cancellationToken)
    {
        Automaton automaton = Compile(system, model, cancellationToken);
        FailureChain<WideDouble> wideChain = model.WideSource(automaton.Length, cancellationToken);
        FailureChain<PlainDouble>? plainChain = model is SequentialModel { IsIndependent: true } independent
            ? independent.PlainSource(automaton.Length)
            : null;
        return new(automaton, wideChain.Contexts, 16, first =>
        {
            Lazy<Func<int, OutcomeWeights<WideDouble>[]>> wide =
                new(() => Row(automaton, wideChain, plainChain is not null, first, 0, cancellationToken));
            Func<int, OutcomeWeights<PlainDouble>[]>? plain = plainChain is null
                ? null
                : Row(automaton, plainChain, true, first, 0, cancellationToken);
            return second => Combine(plain?.Invoke(second) is { } tails && IsTrusted(tails)
                ? Array.ConvertAll(tails, tail => new OutcomeWeights<WideDouble>(tail.Fails.Value, tail.Works.Value))
                : wide.Value(second));
        });

        static bool IsTrusted(OutcomeWeights<PlainDouble>[] tails) =>
            Math.Min(tails.Max(tail => tail.Fails.Value), tails.Max(tail => tail.Works.Value)) >= PlainRange.LeastTrusted;

        static WideDouble Combine(OutcomeWeights<WideDouble>[] tails) =>
            SignedSum([(Conditional(tails[0]), 1), (Conditional(tails[1]), -1), (Conditional(tails[2]), -1), (Conditional(tails[3]), 1)]);
    }

    public static JointRows<Rational> Exact(SystemStructure system, ComponentModel model, CancellationToken cancellationToken)
    {
        Automaton automaton = Compile(system, model, cancellationToken);
        ExactSource chain = model.ExactSource(automaton.Length, cancellationToken);
        return new(automaton, chain.Weights.Contexts, chain.BytesPerValue, first =>
        {
            Func<int, OutcomeWeights<ExactWeight>[]> row =
                Row(
                    automaton,
                    chain.Weights,
                    model is SequentialModel { IsIndependent: true },
                    first,
                    chain.BytesPerValue,
                    cancellationToken);
            return second => Combine(row(second));
        });

        static Rational Combine(OutcomeWeights<ExactWeight>[] tails) =>
            Conditional(tails[0]) - Conditional(tails[1]) - Conditional(tails[2]) + Conditional(tails[3]);
    }

    private static Automaton Compile(SystemStructure system, ComponentModel model, CancellationToken cancellationToken)
    {
        system.Checked(model);
        system.RequireMonotone("importance", cancellationToken);
        return system.Compile(cancellationToken);
    }

    // For each second component, the outcomes with the two at (1,1), (1,0), (0,1) and (0,0).
    private static Func<int, OutcomeWeights<T>[]> Row<T>(
        Automaton automaton, FailureChain<T> chain, bool isIndependent, int first, double bytesPerValue, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        Split<T>[] ifWorking = Given((p, _) => (isIndependent ? T.One : p, T.Zero)),
            ifFailed = Given((_, q) => (T.Zero, isIndependent ? T.One : q));
        return second =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            OutcomeWeights<T>[] tails =
                [ifWorking[second].IfWorking, ifWorking[second].IfFailed, ifFailed[second].IfWorking, ifFailed[second].IfFailed];
            return Array.FindIndex(tails, tail => tail.Total.IsZero) is >= 0 and int impossible
                ? throw ComponentSplits.Impossible(
                    $"{ComponentSplits.Condition(first, impossible >= 2)} and {ComponentSplits.Condition(second, impossible % 2 == 1)}")
                : tails;
        };

        Split<T>[] Given(Func<T, T, (T, T)> weights) =>
            ComponentSplits.Splits(automaton, chain.With(first, weights), isIndependent, bytesPerValue, cancellationToken);
    }
}
