namespace ConsecutiveReliability;

/// <summary>One backward sweep in plain doubles. Its result counts only within <see cref="PlainRange"/>.</summary>
internal static class PlainSweep
{
    // Below these sizes, planning costs more than the vectors save.
    private const int LeastSlidingStates = 2 * SlidingPlan.Block;
    private const int LeastSlidingLength = 100;

    /// <summary>The probability of ending in <paramref name="sink"/>.</summary>
    public static double Tail(Automaton automaton, Chain<PlainDouble> chain, int sink, CancellationToken cancellationToken) =>
        PlainRange.Tail(
            automaton is UniformAutomaton { Length: >= LeastSlidingLength } uniform
                && automaton.Size >= (double)LeastSlidingStates * automaton.Length && chain.Contexts == 1
                ? Sliding(uniform, chain, sink, cancellationToken)
                : new BackwardValues<PlainDouble>(automaton, chain, sink, 0, (new(PlainRange.Hit), new(PlainRange.Miss)), cancellationToken)
                    .ReadAll().Value);

    internal static double Sliding(UniformAutomaton automaton, Chain<PlainDouble> chain, int sink, CancellationToken cancellationToken)
    {
        const int Margin = SlidingPlan.Block;
        (SlidingPlan plan, UniformAutomaton renumbered) = automaton.ForSliding(cancellationToken);
        int size = ((automaton.Width / Margin) + 4) * Margin;
        using Scratch<double> buffers = new(2 * size);
        Span<double> after = buffers.Span[..size], before = buffers.Span[size..];
        for (int state = 0; state < automaton.Width; state++)
        {
            after[Margin + state] = before[Margin + state] = plan.Table.Outcomes[state] == sink ? PlainRange.Hit : PlainRange.Miss;
        }

        Pace pace = new(automaton.Length, cancellationToken);
        for (int position = automaton.Length - 1; position >= 0; position--)
        {
            (PlainDouble p, PlainDouble q) = chain.Weights(position, 0);
            Layer layer = renumbered[position];
            plan.Step(layer, p.Value, q.Value, after, before);
            Span<double> swept = before;
            before = after;
            after = swept;
            pace.Step(layer.Count);
        }

        return after[Margin + renumbered.Start];
    }
}
