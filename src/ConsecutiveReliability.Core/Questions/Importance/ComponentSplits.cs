namespace ConsecutiveReliability.Questions.Importance;

/// <summary>The weights of the system's outcomes together with one component working, and with it failed.</summary>
internal readonly record struct Split<T>(OutcomeWeights<T> IfWorking, OutcomeWeights<T> IfFailed)
    where T : struct, ISemiring<T>;

/// <summary>Splits the weights of a system's outcomes by the symbol of each component in turn.</summary>
internal static class ComponentSplits
{
    /// <summary>For each symbol and position, the weights of the outcomes together with that symbol there.</summary>
    /// <param name="automaton">The system.</param>
    /// <param name="source">The components.</param>
    /// <param name="isForced">
    /// Whether to leave out the component's own weight, which conditions an independent one even at p = 0 and 1.
    /// </param>
    /// <param name="bytesPerValue">For exact weights.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static OutcomeWeights<T>[][] BySymbol<T>(
        Automaton automaton, Source<T> source, bool isForced, double bytesPerValue, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        int n = Reserve(automaton.Length, 2 * automaton.Symbols * Math.Max(bytesPerValue, 32));
        OutcomeWeights<T>[][] splits =
            [.. Enumerable.Range(0, automaton.Symbols).Select(_ => new OutcomeWeights<T>[n])];
        ForwardBackward<T> sweep = new(automaton, source, bytesPerValue, cancellationToken);
        BackwardValues<T> failing = sweep.Toward(Automaton.Fails), working = sweep.Toward(Automaton.Works);
        Pace pace = new(0, cancellationToken);
        while (sweep.MoveBack())
        {
            for (int hidden = 0; hidden < sweep.HiddenStates; hidden++)
            {
                foreach (ref readonly Arc<T> arc in sweep.Arcs(hidden))
                {
                    (T own, T fails, T works) = (
                        isForced ? T.One : arc.Weight,
                        sweep.Across(hidden, arc, failing),
                        sweep.Across(hidden, arc, working));
                    splits[arc.Symbol][sweep.Position] += new OutcomeWeights<T>(own * fails, own * works);
                    pace.Step((long)automaton.Width * works.Cost * works.Cost / 16);
                }
            }
        }

        return splits;
    }

    /// <summary><see cref="BySymbol"/> for components that work or fail.</summary>
    public static Split<T>[] Splits<T>(
        Automaton automaton, Source<T> source, bool isForced, double bytesPerValue, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        OutcomeWeights<T>[][] splits = BySymbol(automaton, source, isForced, bytesPerValue, cancellationToken);
        return
        [
            .. splits[Symbol.Working].Zip(
                splits[Symbol.Failed], (ifWorking, ifFailed) => new Split<T>(ifWorking, ifFailed)),
        ];
    }

    /// <summary>The splits, once every component is known to take both states.</summary>
    public static Split<T>[] Possible<T>(Split<T>[] splits)
        where T : struct, ISemiring<T> =>
        Array.FindIndex(splits, split => split.IfWorking.Total.IsZero || split.IfFailed.Total.IsZero) is >= 0
            and int position
            ? throw Impossible(Condition(position, splits[position].IfFailed.Total.IsZero))
            : splits;

    public static Probability Conditional(OutcomeWeights<WideDouble> weights) =>
        Probability.Share(weights.Works, weights.Fails);

    public static Rational Conditional(OutcomeWeights<ExactWeight> weights) =>
        new(weights.Works.Value, weights.Total.Value);

    /// <summary>A sum of reliabilities whose signs add up to 0, taken in whichever tail is smaller.</summary>
    public static WideDouble SignedSum((Probability Reliability, int Sign)[] terms)
    {
        bool useRisks =
            terms.Max(term => term.Reliability.Complement.WideValue) < terms.Max(term => term.Reliability.WideValue);
        return terms.Select(term =>
            useRisks ? -term.Sign * term.Reliability.Complement.WideValue : term.Sign * term.Reliability.WideValue)
            .Total();
    }

    public static int Reserve(double results, double bytesEach) =>
        Budget.ReserveArray(results, bytesEach, "The importances", "ask about fewer components");

    public static InvalidOperationException Impossible(string condition) =>
        new($"Importance conditions on {condition}, which has probability 0 under this model.");

    /// <summary>"component 3 (index 2) having failed".</summary>
    public static string Condition(int position, bool failed) =>
        $"component {position + 1} (index {position}) {(failed ? "having failed" : "working")}";
}
