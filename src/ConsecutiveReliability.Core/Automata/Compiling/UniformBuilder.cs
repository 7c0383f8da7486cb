namespace ConsecutiveReliability;

/// <summary>Explores a uniform machine breadth first, and minimises the table.</summary>
internal static class UniformBuilder
{
    public static UniformAutomaton Build<TState>(Machine<TState> machine, int length, CancellationToken cancellationToken)
        where TState : notnull
    {
        TransitionTable table = Explore(machine, length, out _, cancellationToken);
        return new(table.Renamed(Refinement.Classes(table, state => table.Outcomes[state], cancellationToken)), length);
    }

    public static UniformAutomaton Constant(int sink, int length) => new(new([0, 1], [0, 1], [0, 1], sink), length);

    /// <summary>The table before it is minimised, and the machine's state behind each number.</summary>
    public static TransitionTable Explore<TState>(
        Machine<TState> machine, int length, out StateSet<TState> states, CancellationToken cancellationToken)
        where TState : notnull
    {
        states = new(machine);
        List<int> onWorking = [Automaton.Fails, Automaton.Works], onFailure = [Automaton.Fails, Automaton.Works];
        List<byte> outcomes = [Automaton.Fails, Automaton.Works];
        Pace pace = new(0, cancellationToken);
        int start = states.Add(machine.Start);
        for (int state = start, depth = 0, levelEnd = states.End; state < states.End; state++)
        {
            (depth, levelEnd) = state == levelEnd ? (depth + 1, states.End) : (depth, levelEnd);

            // A state first reached at the end of the line is never left, which bounds a machine that counts without limit.
            onWorking.Add(depth < length ? states.AddSuccessor(states[state], 0, failed: false) : state);
            onFailure.Add(depth < length ? states.AddSuccessor(states[state], 0, failed: true) : state);
            outcomes.Add(states.OutcomeAtEnd(state));
            pace.Step(1000);
        }

        return new([.. onWorking], [.. onFailure], [.. outcomes], start);
    }
}
