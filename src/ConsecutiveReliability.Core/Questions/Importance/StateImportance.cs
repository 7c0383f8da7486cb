namespace ConsecutiveReliability.Questions.Importance;

/// <summary>The reliability of a system given each state of each component, on any alphabet.</summary>
internal static class StateImportance
{
    public static ImmutableArray<ImmutableArray<Probability?>> Rounded(
        Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        if (model is IOwnSplits own)
        {
            Split<WideDouble>[] splits = own.Splits(system, cancellationToken);
            OutcomeWeights<WideDouble>[][] bySymbol =
                [[.. splits.Select(split => split.IfWorking)], [.. splits.Select(split => split.IfFailed)]];
            return Conditioned(bySymbol, ComponentSplits.Conditional, cancellationToken);
        }

        Source<WideDouble> source = model.WideSource(system.ComponentCount, cancellationToken);
        return Conditioned(
            Swept(system, model.Traits, source, Cost.Wide, 0, cancellationToken),
            ComponentSplits.Conditional,
            cancellationToken);
    }

    public static ImmutableArray<ImmutableArray<Rational?>> Exact(
        Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        ExactSource source = model.ExactSource(system.ComponentCount, cancellationToken);
        OutcomeWeights<ExactWeight>[][] bySymbol = Swept(
            system, model.Traits, source.Weights, Cost.Exact(source.Bits), source.BytesPerValue, cancellationToken);
        return Conditioned(bySymbol, ComponentSplits.Conditional, cancellationToken);
    }

    // An independent component can be set to a state that it never takes.
    private static OutcomeWeights<T>[][] Swept<T>(
        Structure system,
        ModelTraits model,
        Source<T> source,
        double perProduct,
        double bytesPerValue,
        CancellationToken cancellationToken)
        where T : struct, ISemiring<T> => SoleRoute.Sweep(
        "importance by state",
        "forward-backward",
        system,
        8 * perProduct * model.PairsOfArcs * source.HiddenStates,
        automaton => ComponentSplits.BySymbol(automaton, source, model.IsIndependent, bytesPerValue, cancellationToken),
        cancellationToken);

    private static ImmutableArray<ImmutableArray<TChance?>> Conditioned<T, TChance>(
        OutcomeWeights<T>[][] bySymbol, Func<OutcomeWeights<T>, TChance> share, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
        where TChance : struct =>
    [
        .. Enumerable.Range(0, bySymbol[0].Length).Select(position =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            return bySymbol.Select(row => row[position].Total.IsZero ? default(TChance?) : share(row[position]))
                .ToImmutableArray();
        }),
    ];
}
