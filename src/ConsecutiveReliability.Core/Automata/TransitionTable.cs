namespace ConsecutiveReliability.Automata;

/// <summary>Transitions that are the same at every position. States 0 and 1 are the sinks.</summary>
/// <param name="Next">For each symbol, the successor of each state.</param>
/// <param name="Outcomes">The sink that each state stands for if the line ends there.</param>
/// <param name="Start">The state before the first component.</param>
internal sealed record TransitionTable(int[][] Next, byte[] Outcomes, int Start)
{
    public int Count => Outcomes.Length;

    public int Symbols => Next.Length;

    public int[] OnWorking => Next[Symbol.Working];

    public int[] OnFailure => Next[Symbol.Failed];

    /// <summary>All the states as one layer, with none taken as decided.</summary>
    public Layer Layer => new(Next, Automaton.Sinks, Count, Outcomes, 0);

    /// <summary>Whether some open state leads to <paramref name="state"/>.</summary>
    public bool IsEntered(int state) => Next.Any(next => next.AsSpan(Automaton.Sinks).Contains(state));

    /// <summary>
    /// Renames each state s to <paramref name="names"/>[s]. States that share a name must be interchangeable.
    /// </summary>
    public TransitionTable Renamed(int[] names)
    {
        int count = names.Max() + 1;
        TransitionTable renamed = new([.. Next.Select(_ => new int[count])], new byte[count], names[Start]);
        for (int state = 0; state < Count; state++)
        {
            for (int symbol = 0; symbol < Symbols; symbol++)
            {
                renamed.Next[symbol][names[state]] = names[Next[symbol][state]];
            }

            renamed.Outcomes[names[state]] = Outcomes[state];
        }

        return renamed;
    }

    /// <summary>For each symbol, the predecessors of state s: <c>Sources[Offsets[s]..Offsets[s + 1]]</c>.</summary>
    public (int[] Offsets, int[] Sources)[] Predecessors() => Array.ConvertAll(Next, Reverse);

    private static (int[] Offsets, int[] Sources) Reverse(int[] successors)
    {
        int[] offsets = new int[successors.Length + 1], sources = new int[successors.Length];
        foreach (int next in successors)
        {
            offsets[next]++;
        }

        for (int state = 1; state < offsets.Length; state++)
        {
            offsets[state] += offsets[state - 1];
        }

        for (int state = 0; state < successors.Length; state++)
        {
            sources[--offsets[successors[state]]] = state;
        }

        return (offsets, sources);
    }
}
