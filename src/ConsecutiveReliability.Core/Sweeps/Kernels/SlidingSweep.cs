namespace ConsecutiveReliability.Sweeps.Kernels;

/// <summary>
/// A backward sweep of independent components in plain doubles, each step in vectors across the states.
/// </summary>
internal static class SlidingSweep
{
    private const int Margin = SlidingPlan.Block;

    private static readonly Memo<UniformAutomaton, (SlidingPlan Plan, UniformAutomaton Renumbered)> Plans = new(Plan);

    /// <summary>
    /// The probability of ending in <paramref name="sink"/>. It counts only within <see cref="PlainRange"/>.
    /// </summary>
    public static double Tail(
        UniformAutomaton automaton, FailureChain<PlainDouble> chain, int sink, CancellationToken cancellationToken)
    {
        Debug.Assert(chain.HiddenStates == 1 && automaton.Symbols == Symbol.Binary, "Independent, with two symbols.");
        (SlidingPlan plan, UniformAutomaton renumbered) = Plans.Of(automaton, cancellationToken);
        int size = ((automaton.Width / Margin) + 4) * Margin;
        using Scratch<double> buffers = new(2 * size);
        Span<double> after = buffers.Span[..size], before = buffers.Span[size..];
        for (int state = 0; state < automaton.Width; state++)
        {
            after[Margin + state] = plan.Table.Outcomes[state] == sink ? PlainRange.Hit : PlainRange.Miss;
        }

        after.CopyTo(before);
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

        return PlainRange.Tail(after[Margin + renumbered.Start]);
    }

    private static (SlidingPlan, UniformAutomaton) Plan(UniformAutomaton automaton, CancellationToken cancellationToken)
    {
        SlidingPlan plan = SlidingPlan.Of(automaton.Table, cancellationToken);
        return (plan, plan.Table == automaton.Table ? automaton : new(plan.Table, automaton.Length));
    }
}
