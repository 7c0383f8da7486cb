namespace ConsecutiveReliability.Questions.Importance;

/// <summary>
/// The sensitivities of independent components with no subtraction, from the sweep of a <see cref="PairAutomaton"/>.
/// </summary>
internal static class PairSweep
{
    /// <summary>False as soon as a result is too small for plain doubles.</summary>
    public static bool InDoubles(
        Automaton automaton,
        PairAutomaton pairs,
        SequentialModel model,
        Sensitivity[] results,
        CancellationToken cancellationToken) =>
        Run(
            automaton,
            pairs,
            model.PlainSource(automaton.Length),
            results,
            PlainRange.LeastTrusted,
            value => value.Value,
            cancellationToken);

    public static void Run(
        Automaton automaton,
        PairAutomaton pairs,
        SequentialModel model,
        Sensitivity[] results,
        CancellationToken cancellationToken) =>
        Run(
            automaton,
            pairs,
            model.WideSource(automaton.Length, cancellationToken),
            results,
            0,
            value => value,
            cancellationToken);

    // Returns false as soon as a result is below what the number system can be trusted with.
    private static bool Run<T>(
        Automaton automaton,
        PairAutomaton pairs,
        Source<T> source,
        Sensitivity[] results,
        double least,
        Func<T, WideDouble> widen,
        CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        ForwardBackward<T> sweep = new(automaton, source, 0, cancellationToken);
        BackwardValues<T> failing = sweep.Toward(Automaton.Fails);
        BackwardValues<T> differing = sweep.Toward(Automaton.Works, pairs.Pairs);
        T[] buffer = new T[automaton.Width];
        while (sweep.MoveBack())
        {
            int position = sweep.Position;
            (Layer layer, Layer pairLayer, int[] splits) =
                (automaton[position], pairs.Pairs[position], pairs.SplitsAt(position));
            ReadOnlySpan<T> ways = sweep.Ways(0), fails = failing.Of(0), differs = differing.Of(0);
            ReadOnlySpan<T> weights = pairs.WeightsOfSplits(layer, ways, buffer);
            (T critical, T risk) = (T.Zero, ways[Automaton.Fails] * fails[Automaton.Fails]);
            for (int state = layer.First; state < layer.End; state++)
            {
                critical += weights[state] * differs[pairLayer.Settled(splits[state])];
                risk += ways[state] * fails[layer.OnWorking(state)];
            }

            Sensitivity result = results[position] = new(widen(critical), widen(risk));
            if (result.Critical.ToDouble() < least || result.RiskIfWorking.ToDouble() < least)
            {
                return false;
            }
        }

        return true;
    }
}
