namespace ConsecutiveReliability;

/// <summary>Picks the way to the best order: a theorem, a complete search, or a local one.</summary>
internal static class BestOrder
{
    private const double MostEnumeratedWork = 3e8;

    public static (int[] Order, bool IsProven) Of(Assignment assignment, long seed, CancellationToken cancellationToken)
    {
        int[] ranked = assignment.Ranked;
        bool areAlike = assignment.Chances[ranked[0]] == assignment.Chances[ranked[^1]];
        bool isSymmetric = assignment.IsOneToOne && assignment.System.Definition.Runs is { K: 1 };
        if (areAlike || isSymmetric || assignment.System.Compile(cancellationToken).Start < Automaton.Sinks)
        {
            return (assignment.Given, true);
        }

        if (HasTheorem(assignment))
        {
            return (assignment.System.IsCircular ? [ranked[^1], .. DuHwangLine(ranked[..^1])] : DuHwangLine(ranked), true);
        }

        if (assignment.IsOneToOne && assignment.Slots <= OrderProof.MostComponents)
        {
            return (OrderProof.Best(assignment, LocalSearch.Best(assignment, seed, cancellationToken), cancellationToken), true);
        }

        double orders = Enumerable.Range(1, Math.Min(assignment.Slots, 20)).Aggregate(1.0, (product, i) => product * i);
        return assignment.Slots <= 4 || orders * assignment.Work <= MostEnumeratedWork
            ? (Orders([], assignment.Given).MaxBy(assignment.Reliability)!, true)
            : (LocalSearch.Best(assignment, seed, cancellationToken), false);
    }

    public static bool HasTheorem(Assignment assignment) =>
        assignment.IsOneToOne && assignment.System.Definition.Runs is { M: 1, K: 2, IsDual: false };

    // Du and Hwang, "Optimal consecutive-2-out-of-n systems". By rank, the line is 1, n, 3, n − 2, …, n − 3, 4, n − 1, 2.
    // The ring is its best component followed by the best line of the others.
    private static int[] DuHwangLine(int[] ranked)
    {
        int[] order = new int[ranked.Length];
        for (int placed = 0, weakest = 0, strongest = ranked.Length - 1; placed < order.Length; placed++)
        {
            order[placed % 2 == 0 ? placed / 2 : order.Length - 1 - (placed / 2)] = ranked[placed % 4 < 2 ? weakest++ : strongest--];
        }

        return order;
    }

    private static IEnumerable<int[]> Orders(int[] placed, int[] left) => left.Length == 0
        ? [placed]
        : left.SelectMany((next, index) => Orders([.. placed, next], [.. left[..index], .. left[(index + 1)..]]));
}
