namespace ConsecutiveReliability.Automata.Compiling;

/// <summary>
/// Explores a machine position by position, then merges states from the last layer back,
/// which leaves each layer minimal.
/// </summary>
internal static class LayeredBuilder
{
    private const int BytesPerTable = 40;

    public static LayeredAutomaton Build<TState>(
        Machine<TState> machine, int length, CancellationToken cancellationToken)
        where TState : notnull
    {
        StateSet<TState> current = new(machine), following = new(machine);
        double bytes = (machine.Symbols + 1.0) * length * BytesPerTable;
        following.Clear(bytes);
        int[][][] tables = new int[length][][];
        Pace pace = new(0, cancellationToken);
        int start = current.Add(machine.Start);
        for (int position = 0; position < length; position++)
        {
            bytes += (double)current.End * machine.Symbols * sizeof(int);
            following.Clear(bytes);
            int[][] next = tables[position] = NewTable(machine.Symbols, current.End);
            for (int state = Automaton.Sinks; state < current.End; state++, pace.Step(1000))
            {
                for (int symbol = 0; symbol < next.Length; symbol++)
                {
                    next[symbol][state] = following.AddSuccessor(current[state], position, symbol);
                }
            }

            (current, following) = (following, current);
        }

        int[] names = [.. Enumerable.Range(0, current.End).Select(state => (int)current.OutcomeAtEnd(state))];
        Numbering<Prefix> prefixes = new(0);
        for (int position = length - 1; position >= 0; position--)
        {
            names = Merge(tables[position], names, prefixes, ref pace);
        }

        return new(tables, names[start]);
    }

    /// <summary>A table in which only the sinks have their successors yet.</summary>
    public static int[][] NewTable(int symbols, int states)
    {
        int[][] next = new int[symbols][];
        for (int symbol = 0; symbol < symbols; symbol++)
        {
            next[symbol] = new int[states];
            next[symbol][Automaton.Works] = Automaton.Works;
        }

        return next;
    }

    // States with the same successors are one. They are told apart a symbol at a time. Returns each state's new name.
    private static int[] Merge(int[][] next, int[] nextNames, Numbering<Prefix> prefixes, ref Pace pace)
    {
        int[] names = Array.ConvertAll(next[0], successor => nextNames[successor]);
        for (int symbol = 1; symbol < next.Length; symbol++)
        {
            prefixes.Clear();
            for (int state = 0; state < names.Length; state++, pace.Step(100))
            {
                names[state] = prefixes.Of(new(names[state], nextNames[next[symbol][state]]));
            }
        }

        Debug.Assert(names is [Automaton.Fails, Automaton.Works, ..], "The sinks keep their numbers.");
        for (int symbol = 0; symbol < next.Length; symbol++)
        {
            int[] merged = new int[prefixes.End];
            for (int state = 0; state < names.Length; state++)
            {
                merged[names[state]] = nextNames[next[symbol][state]];
            }

            next[symbol] = merged;
        }

        return names;
    }

    /// <summary>A state's class by the symbols so far, and its successor on one more.</summary>
    private readonly record struct Prefix(int Class, int Successor);
}
