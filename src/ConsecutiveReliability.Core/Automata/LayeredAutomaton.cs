namespace ConsecutiveReliability.Automata;

/// <summary>
/// The automaton of a rule that varies along the line: one table for each position, numbered on its own.
/// </summary>
/// <param name="tables">For each position and symbol, the successor of each state.</param>
/// <param name="start">The state before the first component.</param>
internal sealed class LayeredAutomaton(int[][][] tables, int start) : Automaton
{
    public override int Length => tables.Length;

    public override int Symbols => tables[0].Length;

    public override int Width { get; } = tables.Max(next => next[0].Length);

    public override int Start => start;

    public override double Visits { get; } = tables.Sum(next => (double)next[0].Length - Sinks);

    public override Layer this[int position] => new(tables[position], Sinks, tables[position][0].Length, [], 0);

    public override Automaton Dual() => new LayeredAutomaton(Array.ConvertAll(tables, DualOf), SwapSink(start));
}
