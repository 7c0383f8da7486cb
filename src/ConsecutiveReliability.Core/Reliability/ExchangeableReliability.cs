namespace ConsecutiveReliability;

/// <summary>Reliability for exchangeable components.</summary>
internal static class ExchangeableReliability
{
    public static Probability Rounded(SystemStructure system, ExchangeableModel model, CancellationToken cancellationToken) =>
        SequentialReliability.BySmallerTail(
            sink => Sweep.Weight(system.Compile(cancellationToken), model.WideChain(system.ComponentCount), sink, cancellationToken));

    public static Rational Exact(SystemStructure system, ExchangeableModel model, CancellationToken cancellationToken)
    {
        ExactChain chain = model.ExactChain(system.ComponentCount, cancellationToken);
        return chain.Fraction(Sweep.Weight(system.Compile(cancellationToken), chain.Weights, Automaton.Works, cancellationToken, chain.BytesPerValue).Value);
    }
}
