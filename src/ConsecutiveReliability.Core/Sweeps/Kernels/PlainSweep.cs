namespace ConsecutiveReliability;

/// <summary>
/// Sweeps in plain doubles by the fastest means that the automaton allows, and again with wide exponents if the result is too small for
/// <see cref="PlainRange"/>.
/// </summary>
internal static class PlainSweep
{
    // Below these sizes, planning costs more than the vectors save.
    private const int LeastSlidingStates = 2 * SlidingPlan.Block;
    private const int LeastSlidingLength = 100;

    /// <summary>The probability of ending in each sink, computed when it is asked for.</summary>
    public static Func<int, WideDouble> Tails(
        Automaton automaton, SequentialModel model, bool isCircular, CancellationToken cancellationToken)
    {
        int n = automaton.Length;
        UniformAutomaton? uniform = model.IsIndependent ? automaton as UniformAutomaton : null;
        if (uniform is not null && isCircular && CopySweep.FormIfItPays(uniform, model, cancellationToken) is { } copies)
        {
            return sink => CopySweep.Tail(copies, model.WideSource(n, cancellationToken), sink, cancellationToken);
        }

        if (uniform is not null && LaneTransfer.FormIfItPays(uniform, model, cancellationToken) is { } form)
        {
            (WideDouble fails, WideDouble works) = LaneTransfer.Run(form, model, n, cancellationToken);
            return sink => Trusted(sink == Automaton.Fails ? fails : works, sink);
        }

        FailureChain<PlainDouble> chain = model.PlainSource(n);
        (PlainDouble, PlainDouble) worth = (new(PlainRange.Hit), new(PlainRange.Miss));
        Func<int, double> swept = uniform is not null && n >= LeastSlidingLength && automaton.Size >= (double)LeastSlidingStates * n
            ? sink => Sliding(uniform, chain, sink, cancellationToken)
            : sink => new BackwardValues<PlainDouble>(automaton, chain, sink, 0, worth, cancellationToken).ReadAll().Value;
        return sink => Trusted(PlainRange.Tail(swept(sink)), sink);

        WideDouble Trusted(WideDouble tail, int sink) =>
            tail >= PlainRange.LeastTrusted
                ? tail
                : Sweep.Weight(automaton, model.WideSource(n, cancellationToken), sink, cancellationToken);
    }

    internal static double Sliding(UniformAutomaton automaton, FailureChain<PlainDouble> chain, int sink, CancellationToken cancellationToken)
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
