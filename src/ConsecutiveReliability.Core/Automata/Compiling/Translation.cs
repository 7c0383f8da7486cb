namespace ConsecutiveReliability.Automata.Compiling;

/// <summary>An automaton that reads another alphabet.</summary>
/// <param name="automaton">The automaton.</param>
/// <param name="meanings">For each new symbol, the automaton's own symbol that it stands for.</param>
internal sealed class Translation(Automaton automaton, int[] meanings) : Machine<int>(meanings.Length)
{
    private readonly AutomatonReader reader = new(automaton);

    public override int Start => reader.Start;

    public override bool IsUniform => reader.IsUniform;

    public override Verdict Step(ref int state, int position, int symbol)
    {
        state = reader[position].Next(state, meanings[symbol]);
        return state < Automaton.Sinks ? (Verdict)state : Verdict.Open;
    }

    public override bool WorksAtEnd(int state) => reader.Works(state);
}
