namespace ConsecutiveReliability;

/// <summary>The automaton of a rule that varies along the line: one table for each position, numbered on its own.</summary>
internal sealed class LayeredAutomaton(int[][] onWorking, int[][] onFailure, int start) : Automaton
{
    public override int Length => onWorking.Length;

    public override int Width { get; } = onWorking.Max(table => table.Length);

    public override int Start => start;

    public override double Size { get; } = onWorking.Sum(table => (double)table.Length - Sinks);

    public override Layer this[int position] => new(onWorking[position], onFailure[position], Sinks, onWorking[position].Length, [], 0);

    public override Automaton Dual() =>
        new LayeredAutomaton([.. onFailure.Select(SwapSinks)], [.. onWorking.Select(SwapSinks)], start < Sinks ? 1 - start : start);
}
