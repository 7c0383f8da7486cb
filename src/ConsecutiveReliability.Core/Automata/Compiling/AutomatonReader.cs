namespace ConsecutiveReliability.Automata.Compiling;

/// <summary>
/// Follows an automaton from inside a machine. It reads a uniform one by its table alone, so that the machine can be
/// uniform too.
/// </summary>
internal sealed class AutomatonReader(Automaton automaton)
{
    private readonly TransitionTable? table = (automaton as UniformAutomaton)?.Table;

    public bool IsUniform => table is not null;

    public int Start => table?.Start ?? automaton.Start;

    public Layer this[int position] => table?.Layer ?? automaton[position];

    /// <summary>Whether the system works, if the line ends in this state.</summary>
    public bool Works(int state) => (table?.Outcomes[state] ?? state) == Automaton.Works;
}
