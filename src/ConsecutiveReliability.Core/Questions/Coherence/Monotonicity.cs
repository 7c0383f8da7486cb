namespace ConsecutiveReliability;

/// <summary>Decides whether a repair can ever fail a system, by following pairs of states that differ in one component.</summary>
internal static class Monotonicity
{
    public static bool Holds(Automaton automaton, CancellationToken cancellationToken)
    {
        // A pair is the state with one component repaired and the state without. Equal states stand for the ways before the repair.
        HashSet<(int Better, int Worse)> pairs = [(automaton.Start, automaton.Start)], saved = [];
        TransitionTable? table = (automaton as UniformAutomaton)?.Table;
        Pace pace = new(automaton.Length, cancellationToken);
        for (long left = automaton.Length, since = 0, patience = 1; left > 0;)
        {
            Layer layer = table?.Layer ?? automaton[(int)(automaton.Length - left)];
            HashSet<(int, int)> next = [];
            foreach ((int better, int worse) in pairs)
            {
                next.Add((layer.OnWorking(better), layer.OnWorking(worse)));
                next.Add((layer.OnFailure(better), layer.OnFailure(worse)));
                next.Add(better == worse ? (layer.OnWorking(better), layer.OnFailure(worse)) : (Automaton.Works, Automaton.Works));
                Budget.Reserve(128.0 * next.Count, "Checking that the custom rule is monotone", "give it fewer states");
                pace.Step(100);
            }

            // On one table the sets of pairs come round again, so whole periods can be skipped.
            (pairs, left, since) = (next, left - 1, since + 1);
            left = table is not null && pairs.SetEquals(saved) ? left % since : left;
            (saved, since, patience) = since == patience ? (pairs, 0, 2 * patience) : (saved, since, patience);
        }

        return !pairs.Any(pair => Outcome(pair.Better) == Automaton.Fails && Outcome(pair.Worse) == Automaton.Works);

        int Outcome(int state) => table?.Outcomes[state] ?? state;
    }
}
