namespace ConsecutiveReliability.Questions.Coherence;

/// <summary>
/// Decides whether a repair can ever fail a system, by following pairs of states that differ in one component.
/// </summary>
internal static class Monotonicity
{
    public static bool Holds(Automaton automaton, CancellationToken cancellationToken)
    {
        TransitionTable? table = (automaton as UniformAutomaton)?.Table;
        HashSet<Pair> pairs = [new(automaton.Start, automaton.Start)];
        CycleFinder<HashSet<Pair>> cycle = new(pairs);
        Pace pace = new(automaton.Length, cancellationToken);
        for (long left = automaton.Length; left > 0; cycle.Pass(() => pairs))
        {
            pairs = Step(pairs, table?.Layer ?? automaton[(int)(automaton.Length - left)]);
            pace.Step(100L * pairs.Count);
            left--;

            // On one table the sets of pairs come round again, so whole periods can be skipped.
            if (table is not null && pairs.SetEquals(cycle.Saved))
            {
                left %= cycle.Distance;
            }
        }

        return !pairs.Any(pair => Outcome(pair.Better) == Automaton.Fails && Outcome(pair.Worse) == Automaton.Works);

        int Outcome(int state) => table?.Outcomes[state] ?? state;
    }

    private static HashSet<Pair> Step(HashSet<Pair> pairs, Layer layer)
    {
        HashSet<Pair> next = [];
        foreach ((int better, int worse) in pairs)
        {
            next.Add(new(layer.OnWorking(better), layer.OnWorking(worse)));
            next.Add(new(layer.OnFailure(better), layer.OnFailure(worse)));
            if (better == worse)
            {
                next.Add(new(layer.OnWorking(better), layer.OnFailure(worse)));
            }

            Budget.Reserve(128.0 * next.Count, "Checking that the custom rule is monotone", "give it fewer states");
        }

        return next;
    }

    /// <summary>
    /// The state with one component repaired, and without. Equal states stand for the ways before the repair.
    /// </summary>
    private readonly record struct Pair(int Better, int Worse);
}
