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

    /// <summary>
    /// The same for identical components, stopping as <see cref="SteadyDecay"/> does once a stride of steps only scales
    /// the values. Null if that has not happened after <paramref name="patience"/> steps.
    /// </summary>
    public static double? SettledTail(
        UniformAutomaton automaton, double p, double q, int sink, double patience, CancellationToken cancellationToken)
    {
        // The ways that fall into the sink at some step, and those that stay open and end in its outcome,
        // each decay on their own.
        SlidingPlan plan = Plans.Of(automaton, cancellationToken).Plan;
        TransitionTable table = plan.Table;
        double Entering(int state) =>
            (table.OnWorking[state] == sink ? p : 0) + (table.OnFailure[state] == sink ? q : 0);
        double Staying(int state) => table.Outcomes[state] == sink ? 1 : 0;
        return Decay(plan, (p, q), Entering, automaton.Length, patience, cancellationToken)?.Sum
            + Decay(plan, (p, q), Staying, automaton.Length, patience, cancellationToken)?.Last;
    }

    // The start's value after all the steps, and the sum of its values before each.
    private static (double Last, double Sum)? Decay(
        SlidingPlan plan,
        (double P, double Q) chance,
        Func<int, double> initial,
        int steps,
        double patience,
        CancellationToken cancellationToken)
    {
        const int Stride = 32;
        (int size, int start) = (((plan.Table.Count / Margin) + 4) * Margin, Margin + plan.Table.Start);
        using Scratch<double> buffers = new(3 * size);
        Span<double> after = buffers.Span[..size];
        Span<double> before = buffers.Span.Slice(size, size);
        Span<double> saved = buffers.Span[^size..];
        for (int state = Automaton.Sinks; state < plan.Table.Count; state++)
        {
            after[Margin + state] = PlainRange.Hit * initial(state);
        }

        (double sum, double strideSum) = (0, 0);
        Pace pace = new(0, cancellationToken);
        for (int left = steps; left > 0 && after.ContainsAnyExcept(0.0); left--, pace.Step(size))
        {
            if (left % Stride == 0)
            {
                // The skipped steps may each add the error that their own roundings would have.
                if (CommonRatio(
                    saved.Slice(Margin, plan.Table.Count),
                    after.Slice(Margin, plan.Table.Count),
                    Stride * 1e-16) is { } ratio)
                {
                    (DoubleDouble power, DoubleDouble series) = SteadyDecay.Geometric(ratio, left / Stride);
                    return (
                        PlainRange.Tail(after[start]) * power.ToWideDouble().ToDouble(),
                        sum + (strideSum * ratio * series.ToWideDouble().ToDouble()));
                }

                if (steps - left > patience)
                {
                    return null;
                }

                after.CopyTo(saved);
                strideSum = 0;
            }

            sum += PlainRange.Tail(after[start]);
            strideSum += PlainRange.Tail(after[start]);
            plan.Step(plan.Table.Layer, chance.P, chance.Q, after, before);
            Span<double> swept = before;
            before = after;
            after = swept;
        }

        return (PlainRange.Tail(after[start]), sum);
    }

    private static double? CommonRatio(ReadOnlySpan<double> earlier, ReadOnlySpan<double> later, double tolerance)
    {
        (double least, double most) = (double.PositiveInfinity, 0);
        for (int state = 0; state < later.Length; state++)
        {
            if (earlier[state] > 0 || later[state] > 0)
            {
                double ratio = later[state] / earlier[state];
                (least, most) = (Math.Min(least, ratio), Math.Max(most, ratio));
                if (!(most - least <= 2 * tolerance * least))
                {
                    return null;
                }
            }
        }

        return (least + most) / 2;
    }

    private static (SlidingPlan, UniformAutomaton) Plan(UniformAutomaton automaton, CancellationToken cancellationToken)
    {
        SlidingPlan plan = SlidingPlan.Of(automaton.Table, cancellationToken);
        return (plan, plan.Table == automaton.Table ? automaton : new(plan.Table, automaton.Length));
    }
}
