namespace ConsecutiveReliability;

/// <summary>The fewest failures that meet a rule, if any do, and the fewest working components that keep it from being met.</summary>
internal readonly record struct RuleExtremes(int? ToMeet, int ToAvoid);

/// <summary>The fewest failures that fail a system, and the fewest working components that keep it working, at any n.</summary>
internal static class Extremes
{
    /// <summary>
    /// The fewest components in the state that <paramref name="sink"/> names with which the system ends there, if it can.
    /// </summary>
    public static int? FewestTo(SystemStructure system, int sink, CancellationToken cancellationToken) =>
        system.Definition.Extremes is var (toFail, toWork)
            ? sink == Automaton.Fails ? toFail : toWork
            : Swept(system.Compile(cancellationToken), sink, cancellationToken);

    internal static int? Swept(Automaton automaton, int sink, CancellationToken cancellationToken)
    {
        (MinPlus, MinPlus) costs = sink == Automaton.Fails ? (MinPlus.One, MinPlus.Of(1)) : (MinPlus.Of(1), MinPlus.One);
        FailureChain<MinPlus> chain = new(automaton.Length, 1, (_, _) => costs);
        return automaton is UniformAutomaton uniform && automaton.Size > automaton.Width * (automaton.Length / 2.0)
            ? SkippingPeriods(uniform.Table, chain, sink, cancellationToken)
            : Sweep.Weight(automaton, chain, sink, cancellationToken).Count;
    }

    // Once the costs repeat, all shifted alike, they go on doing so. Brent's doubling finds the period with one saved copy.
    private static int? SkippingPeriods(TransitionTable table, FailureChain<MinPlus> chain, int sink, CancellationToken cancellationToken)
    {
        MinPlus[] after = [.. table.Outcomes.Select(outcome => outcome == sink ? MinPlus.One : MinPlus.Zero)], before = [.. after],
            saved = [.. after];
        bool reachesSink = table.IsEntered(sink);
        Pace pace = new(chain.Length, cancellationToken);
        long skipped = 0;
        for (long left = chain.Length, since = 0, patience = 1; left > 0;)
        {
            Sweep.Backward(table.Layer, chain, 0, table.Count, after, before, ref pace);
            (after, before, left, since) = (before, after, left - 1, since + 1);
            if (Shift(saved, after) is { } shift && (shift == 0 || !reachesSink))
            {
                (skipped, left) = (skipped + (left / since * shift), left % since);
            }

            if (since == patience)
            {
                (saved, since, patience) = ([.. after], 0, 2 * patience);
            }
        }

        return after[table.Start].Count + (int)skipped;
    }

    private static long? Shift(MinPlus[] earlier, MinPlus[] later)
    {
        long? shift = null;
        for (int state = Automaton.Sinks; state < later.Length; state++)
        {
            long? change = later[state].Count - earlier[state].Count;
            if (earlier[state].IsZero != later[state].IsZero || (change is not null && change != (shift ??= change)))
            {
                return null;
            }
        }

        return shift ?? 0;
    }
}
