namespace ConsecutiveReliability;

/// <summary>Transitions that are the same at every position. States 0 and 1 are the sinks.</summary>
/// <param name="OnWorking">The successor of each state when the component works.</param>
/// <param name="OnFailure">The successor of each state when it has failed.</param>
/// <param name="Outcomes">The sink that each state stands for if the line ends there.</param>
/// <param name="Start">The state before the first component.</param>
internal sealed record TransitionTable(int[] OnWorking, int[] OnFailure, byte[] Outcomes, int Start)
{
    public int Count => Outcomes.Length;

    /// <summary>All the states as one layer, with none taken as decided.</summary>
    public Layer Layer => new(OnWorking, OnFailure, Automaton.Sinks, Count, Outcomes, 0);

    /// <summary>Whether some open state leads to <paramref name="state"/>.</summary>
    public bool IsEntered(int state) =>
        OnWorking.AsSpan(Automaton.Sinks).Contains(state) || OnFailure.AsSpan(Automaton.Sinks).Contains(state);

    /// <summary>Renames each state s to <paramref name="names"/>[s]. States that share a name must be interchangeable.</summary>
    public TransitionTable Renamed(int[] names)
    {
        int count = names.Max() + 1;
        TransitionTable renamed = new(new int[count], new int[count], new byte[count], names[Start]);
        for (int state = 0; state < Count; state++)
        {
            renamed.OnWorking[names[state]] = names[OnWorking[state]];
            renamed.OnFailure[names[state]] = names[OnFailure[state]];
            renamed.Outcomes[names[state]] = Outcomes[state];
        }

        return renamed;
    }

    /// <summary>The predecessors of state s are <c>Sources[Offsets[s]..Offsets[s + 1]]</c>.</summary>
    public static (int[] Offsets, int[] Sources) Reverse(int[] successors)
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
