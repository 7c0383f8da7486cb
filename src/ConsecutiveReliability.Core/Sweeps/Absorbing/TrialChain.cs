namespace ConsecutiveReliability.Sweeps.Absorbing;

/// <summary>
/// A wait as an absorbing Markov chain, the product of a rule's table with an endless source. It ends in
/// <see cref="Met"/> or <see cref="Accepted"/>.
/// </summary>
/// <param name="Table">The transitions. Its symbols are the numbers of the source's arcs.</param>
/// <param name="Repetition">How the source repeats.</param>
/// <param name="Origins">For each open state, where in the source its next trial starts.</param>
internal sealed record TrialChain(TransitionTable Table, Repetition Repetition, (int Position, int Hidden)[] Origins)
{
    public const int Met = Automaton.Fails;
    public const int Accepted = Automaton.Works;

    /// <summary>Each table ends the wait once its outcome differs from the outcome with no trials.</summary>
    public static TrialChain Of(
        TransitionTable rule,
        TransitionTable? accept,
        Source<WideDouble> trials,
        Repetition repetition,
        CancellationToken cancellationToken)
    {
        accept ??= UniformBuilder.Constant(Automaton.Fails, 1, rule.Symbols).Table;
        TrialMachine machine = new(rule, accept, trials, repetition);
        TransitionTable table =
            UniformBuilder.Explore(machine, int.MaxValue, out StateSet<Trial> states, cancellationToken);
        IEnumerable<Trial> open =
            Enumerable.Range(Automaton.Sinks, table.Count - Automaton.Sinks).Select(state => states[state]);
        return new(table, repetition, [default, default, .. open.Select(trial => (trial.Position, trial.Hidden))]);
    }

    /// <summary>Whether a state lies at the start of the source's period.</summary>
    public bool StartsPeriod(int state) => Repetition.Period == 1 || Origins[state].Position == 0;

    /// <summary>For each arc and state, its chance, from the same source in any number system.</summary>
    /// <param name="trials">The source.</param>
    /// <param name="chance">
    /// The chance of an arc, from its weight and that of all the arcs that leave its state.
    /// </param>
    public TChance[][] Weights<T, TChance>(Source<T> trials, Func<T, T, TChance> chance)
        where T : struct, ISemiring<T>
    {
        TChance[][] chances = [.. Table.Next.Select(_ => new TChance[Table.Count])];
        Arc<T>[] arcs = new Arc<T>[trials.MostArcs];
        for (int state = Automaton.Sinks, alike; state < Table.Count; state += alike)
        {
            // Neighbours with one origin have the same chances. Under identical trials, that is all states.
            alike = 1;
            while (state + alike < Table.Count && Origins[state + alike] == Origins[state])
            {
                alike++;
            }

            int count = trials.Arcs(Origins[state].Position, Origins[state].Hidden, arcs);
            T all = arcs.Take(count).Select(arc => arc.Weight).Total();
            for (int arc = 0; arc < count; arc++)
            {
                chances[arc].AsSpan(state, alike).Fill(chance(arcs[arc].Weight, all));
            }
        }

        return chances;
    }

    /// <summary>
    /// The state of each rule, the hidden state, and a position with the same arcs as the next trial.
    /// </summary>
    private readonly record struct Trial(int Rule, int Accept, int Hidden, int Position);

    private sealed class TrialMachine(
        TransitionTable rule, TransitionTable accept, Source<WideDouble> trials, Repetition repetition)
        : Machine<Trial>(trials.MostArcs)
    {
        private readonly Arc<WideDouble>[] arcs = new Arc<WideDouble>[trials.MostArcs];

        public override Trial Start => new(rule.Start, accept.Start, 0, 0);

        public override bool IsUniform => true;

        public override Verdict Step(ref Trial state, int position, int symbol)
        {
            // An impossible trial weighs nothing, so it may lead anywhere.
            // A sink keeps the chain to the states that can occur.
            if (symbol >= trials.Arcs(state.Position, state.Hidden, arcs) || arcs[symbol].Weight.Sign == 0)
            {
                return (Verdict)Met;
            }

            Arc<WideDouble> arc = arcs[symbol];
            int following = state.Position + 1 == repetition.Lead + repetition.Period
                ? repetition.Lead
                : state.Position + 1;
            state = new(rule.Next[arc.Symbol][state.Rule], accept.Next[arc.Symbol][state.Accept], arc.Next, following);
            return HasTurned(rule, state.Rule) ? (Verdict)Met
                : HasTurned(accept, state.Accept) ? (Verdict)Accepted
                : Verdict.Open;
        }

        private static bool HasTurned(TransitionTable table, int state) =>
            table.Outcomes[state] != table.Outcomes[table.Start];
    }
}
