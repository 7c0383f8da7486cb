namespace ConsecutiveReliability.Automata.Compiling;

/// <summary>Explores a uniform machine breadth first, and minimises the table.</summary>
internal static class UniformBuilder
{
    public static UniformAutomaton Build<TState>(
        Machine<TState> machine, int length, CancellationToken cancellationToken)
        where TState : notnull
    {
        TransitionTable table = Explore(machine, length, out _, cancellationToken);
        return new(table.Renamed(Refinement.Classes(table, state => table.Outcomes[state], cancellationToken)), length);
    }

    /// <summary>The automaton that ends in <paramref name="sink"/> whatever it reads.</summary>
    public static UniformAutomaton Constant(int sink, int length, int symbols)
    {
        int[] stay = [Automaton.Fails, Automaton.Works];
        return new(new([.. Enumerable.Repeat(stay, symbols)], [Automaton.Fails, Automaton.Works], sink), length);
    }

    /// <summary>The table before it is minimised, and the machine's state behind each number.</summary>
    public static TransitionTable Explore<TState>(
        Machine<TState> machine, int length, out StateSet<TState> states, CancellationToken cancellationToken)
        where TState : notnull
    {
        states = new(machine);
        List<int>[] next =
            [.. Enumerable.Range(0, machine.Symbols).Select(_ => (List<int>)[Automaton.Fails, Automaton.Works])];
        List<byte> outcomes = [Automaton.Fails, Automaton.Works];
        Pace pace = new(0, cancellationToken);
        int start = states.Add(machine.Start);
        for (int state = start, depth = 0, levelEnd = states.End; state < states.End; state++)
        {
            if (state == levelEnd)
            {
                (depth, levelEnd) = (depth + 1, states.End);
            }

            // A state first reached at the end of the line is never left,
            // which bounds a machine that counts without limit.
            for (int symbol = 0; symbol < next.Length; symbol++)
            {
                next[symbol].Add(depth < length ? states.AddSuccessor(states[state], 0, symbol) : state);
            }

            outcomes.Add(states.OutcomeAtEnd(state));
            pace.Step(1000);
        }

        return new(Array.ConvertAll(next, successors => successors.ToArray()), [.. outcomes], start);
    }
}
