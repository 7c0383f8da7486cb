namespace ConsecutiveReliability;

/// <summary>A wait as an absorbing Markov chain. It ends in <see cref="Met"/> or <see cref="Accepted"/>.</summary>
/// <param name="Table">The transitions.</param>
/// <param name="Model">The trials.</param>
/// <param name="ChanceOf">For each open state, the entry of the model's chances that its next trial takes.</param>
internal sealed record TrialChain(TransitionTable Table, SequentialModel Model, int[] ChanceOf)
{
    public const int Met = Automaton.Fails;
    public const int Accepted = Automaton.Works;

    /// <summary>Each table ends the wait once its outcome differs from the outcome with no trials.</summary>
    public static TrialChain Of(TransitionTable rule, TransitionTable? accept, SequentialModel model, CancellationToken cancellationToken)
    {
        TrialMachine machine = new(rule, accept ?? UniformBuilder.Constant(Automaton.Fails, 1).Table, model);
        TransitionTable table = UniformBuilder.Explore(machine, int.MaxValue, out StateSet<Trial> states, cancellationToken);
        return new(table, model, [.. Enumerable.Range(0, table.Count).Select(state =>
            state < Automaton.Sinks ? 0 : model.IndexOf(states[state].Position, states[state].Context))]);
    }

    /// <summary>Whether a state lies at the start of the model's period.</summary>
    public bool StartsPeriod(int state) => Model.Period == 1 || ChanceOf[state] == 0;

    /// <summary>The two weights of each state's next trial.</summary>
    public (T Works, T Fails)[] Weights<T>(Func<int, (T Works, T Fails)> ofChance)
    {
        (T, T)[] table = [.. Enumerable.Range(0, Model.Chances.Count).Select(ofChance)];
        return Array.ConvertAll(ChanceOf, index => table[index]);
    }

    /// <summary>The state of each rule, the model's context, and a position with the same chances as the next trial.</summary>
    private readonly record struct Trial(int Rule, int Accept, int Context, int Position);

    private sealed class TrialMachine(TransitionTable rule, TransitionTable accept, SequentialModel model) : Machine<Trial>
    {
        public override Trial Start => new(rule.Start, accept.Start, 0, 0);

        public override bool IsUniform => true;

        public override Verdict Step(ref Trial state, int position, bool failed)
        {
            // An impossible trial weighs nothing, so it may lead anywhere. A sink keeps the chain to the states that can occur.
            Probability works = model.Chances[model.IndexOf(state.Position, state.Context)];
            bool isImpossible = (failed ? works.Complement : works).WideValue.Sign == 0;
            state = new(
                rule.Layer.Next(state.Rule, failed),
                accept.Layer.Next(state.Accept, failed),
                failed ? Math.Min(state.Context + 1, model.Contexts - 1) : 0,
                state.Position + 1 == model.Lead + model.Period ? model.Lead : state.Position + 1);
            return isImpossible || HasTurned(rule, state.Rule) ? (Verdict)Met
                : HasTurned(accept, state.Accept) ? (Verdict)Accepted : Verdict.Open;
        }

        private static bool HasTurned(TransitionTable table, int state) => table.Outcomes[state] != table.Outcomes[table.Start];
    }
}
