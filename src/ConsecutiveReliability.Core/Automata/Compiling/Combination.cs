namespace ConsecutiveReliability.Automata.Compiling;

/// <summary>
/// Builds automata out of others over the same components.
/// Everything is one choice: if this works, that; otherwise the other.
/// </summary>
internal static class Combination
{
    /// <summary>Fails when either does.</summary>
    public static Automaton Series(Automaton left, Automaton right, CancellationToken cancellationToken) =>
        Choose(left, right, Constant(Automaton.Fails, left), cancellationToken);

    /// <summary>Fails when both do.</summary>
    public static Automaton Parallel(Automaton left, Automaton right, CancellationToken cancellationToken) =>
        Choose(left, Constant(Automaton.Works, left), right, cancellationToken);

    /// <summary>
    /// The system <paramref name="outer"/>, whose components are the systems <paramref name="parts"/>.
    /// </summary>
    public static Automaton Compose(
        Automaton outer, IReadOnlyList<Automaton> parts, CancellationToken cancellationToken)
    {
        Debug.Assert(outer.Symbols == Symbol.Binary && outer.Length == parts.Count, "Each part works or fails.");

        // Only states that the outer system can reach are expanded.
        List<int[]> reached = [[outer.Start]];
        for (int position = 0; position < outer.Length; position++)
        {
            Layer layer = outer[position];
            reached.Add([
                .. reached[^1].SelectMany(state => new[] { layer.OnWorking(state), layer.OnFailure(state) }).Distinct(),
            ]);
        }

        Dictionary<int, Automaton> rest =
            reached[^1].ToDictionary(sink => sink, Automaton (sink) => Constant(sink, parts[0]));
        for (int position = outer.Length - 1; position >= 0; position--)
        {
            (Layer layer, Automaton part, Dictionary<int, Automaton> after) = (outer[position], parts[position], rest);
            double bytes = 0;
            rest = [];
            foreach (int state in reached[position])
            {
                Automaton chosen =
                    rest[state] =
                        Choose(part, after[layer.OnWorking(state)], after[layer.OnFailure(state)], cancellationToken);
                bytes += 16 * (chosen is UniformAutomaton ? chosen.Width : chosen.Visits);
                Budget.Reserve(bytes, "The states of this system", Budget.UseSmallerSystem);
            }
        }

        return rest[outer.Start];
    }

    /// <summary>
    /// The same automaton in minimal layers, for a table in which few states can be reached at any one position.
    /// </summary>
    public static Automaton InLayers(Automaton automaton, CancellationToken cancellationToken) => LayeredBuilder.Build(
        new Choice(automaton, Constant(Automaton.Works, automaton), Constant(Automaton.Fails, automaton), false),
        automaton.Length,
        cancellationToken);

    private static UniformAutomaton Constant(int sink, Automaton like) =>
        UniformBuilder.Constant(sink, like.Length, like.Symbols);

    private static Automaton Choose(
        Automaton test, Automaton ifWorks, Automaton ifFails, CancellationToken cancellationToken) =>
        ifWorks == ifFails || test.Start == Automaton.Works ? ifWorks
        : test.Start == Automaton.Fails ? ifFails
        : ifWorks.Start == Automaton.Works && ifFails.Start == Automaton.Fails ? test
        : new Choice(
            test,
            ifWorks,
            ifFails,
            test is UniformAutomaton && ifWorks is UniformAutomaton && ifFails is UniformAutomaton)
            .Compile(test.Length, cancellationToken);

    private readonly record struct States(int Test, int IfWorks, int IfFails);

    private sealed class Choice(Automaton test, Automaton ifWorks, Automaton ifFails, bool isUniform)
        : Machine<States>(test.Symbols)
    {
        private (int Position, Layer Test, Layer IfWorks, Layer IfFails) layers = (-1, default, default, default);

        public override States Start => new(test.Start, ifWorks.Start, ifFails.Start);

        public override bool IsUniform => isUniform;

        public override Verdict Step(ref States state, int position, int symbol)
        {
            if (layers.Position != position)
            {
                layers = (position, LayerOf(test, position), LayerOf(ifWorks, position), LayerOf(ifFails, position));
            }

            int tested = layers.Test.Next(state.Test, symbol);
            int working = layers.IfWorks.Next(state.IfWorks, symbol);
            int failing = layers.IfFails.Next(state.IfFails, symbol);

            // Forget whatever can no longer matter, so that such states merge before they multiply.
            state = tested == Automaton.Works ? new(tested, working, Automaton.Fails)
                : tested == Automaton.Fails ? new(tested, Automaton.Fails, failing)
                : new(tested, working, failing);
            int chosen = tested == Automaton.Works ? working
                : tested == Automaton.Fails || working == failing ? failing
                : Automaton.Sinks;
            return chosen < Automaton.Sinks ? (Verdict)chosen : Verdict.Open;
        }

        public override bool WorksAtEnd(States state) =>
            WorksAtEnd(test, state.Test) ? WorksAtEnd(ifWorks, state.IfWorks) : WorksAtEnd(ifFails, state.IfFails);

        private static bool WorksAtEnd(Automaton automaton, int state) =>
            (automaton is UniformAutomaton uniform ? uniform.Table.Outcomes[state] : state) == Automaton.Works;

        private Layer LayerOf(Automaton automaton, int position) =>
            isUniform ? ((UniformAutomaton)automaton).Table.Layer : automaton[position];
    }
}
