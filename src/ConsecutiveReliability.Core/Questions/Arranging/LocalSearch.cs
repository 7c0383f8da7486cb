using ConsecutiveReliability.Questions.Importance;

namespace ConsecutiveReliability.Questions.Arranging;

/// <summary>
/// Improves an order by swaps that Birnbaum importance suggests and by reversing stretches, which keeps good neighbours
/// together. When it stalls, it shakes the best order so far and goes on.
/// Its effort is counted, not timed, so a seed fixes the result.
/// </summary>
internal sealed class LocalSearch(Assignment assignment, long seed, CancellationToken cancellationToken)
{
    /// <summary>The most work that it does, in the planner's unit.</summary>
    public const double Effort = 6e8;

    private const int PartnersWeighed = 6;

    private readonly int slots = assignment.Slots;
    private SeededRandom random = new(seed);
    private int[] order = assignment.Given;
    private Probability reliability;
    private long tries;

    public static int[] Best(Assignment assignment, long seed, CancellationToken cancellationToken) =>
        new LocalSearch(assignment, seed, cancellationToken).Run();

    private int[] Run()
    {
        Structure swept = Renumbering.Of(assignment.System, cancellationToken) is { Gain: not null } grid
            ? grid.System
            : assignment.System;
        double work = assignment.Work(swept.Compile(cancellationToken).Size);
        double allowed = Math.Clamp(Effort / work, 100, 100 + (2.0 * slots * slots * slots));
        reliability = assignment.Reliability(order);
        while (tries < allowed / 4 && Try(ByImportance()))
        {
        }

        (int[] best, Probability bestReliability) = (order, reliability);
        for (int stalls = 0; tries < allowed;)
        {
            stalls = Round(allowed) ? 0 : stalls + 1;
            (best, bestReliability) = Assignment.IsBetter(reliability, bestReliability)
                ? (order, reliability)
                : (best, bestReliability);
            if (stalls > slots)
            {
                order = Swapped(Swapped(Reversed(best, Any(), Any()), Any(), Any()), Any(), Any());
                (reliability, stalls) = (assignment.Reliability(order), 0);
            }

            ComputationScope.Progress?.Report(Math.Min(1, tries / allowed));
        }

        return best;
    }

    private static int[] Swapped(int[] order, int first, int second)
    {
        int[] changed = [.. order];
        (changed[first], changed[second]) = (order[second], order[first]);
        return changed;
    }

    private static int[] Reversed(int[] order, int first, int second)
    {
        int[] changed = [.. order];
        Array.Reverse(changed, Math.Min(first, second), Math.Abs(first - second) + 1);
        return changed;
    }

    private int Any() => random.Next(slots);

    // The more a slot matters, the better its component.
    private int[] ByImportance()
    {
        (WideDouble[] importance, int[] changed, int rank) = (Importance(), new int[slots], 0);
        foreach (int slot in assignment.Given.OrderBy(slot => importance[slot]))
        {
            changed[slot] = assignment.Ranked[rank++];
        }

        return changed;
    }

    private bool Round(double allowed)
    {
        (WideDouble[] importance, bool hasImproved) = (Importance(), false);
        for (int turn = 0; turn < slots && tries < allowed; turn++)
        {
            // To first order, a swap gains the difference in importance times the difference in reliability.
            int slot = Any(), partner = Enumerable.Range(0, PartnersWeighed).Select(_ => Any()).MaxBy(other =>
                (importance[slot] - importance[other]) * assignment.Excess(order[other], order[slot]));
            hasImproved |= Try(Swapped(order, slot, partner))
                | Try(Swapped(order, slot, Any()))
                | Try(Reversed(order, slot, Any()));
        }

        return hasImproved;
    }

    // A slot of a cycle matters as much as all its positions.
    // Where importance is undefined or costs too much, all slots are alike.
    private WideDouble[] Importance()
    {
        WideDouble[] importance = new WideDouble[slots];
        Structure system = assignment.System;
        if (system.Traits is { IsMonotone: true, Symbols: Symbol.Binary } && system.ComponentCount <= 100L * slots)
        {
            WideDouble[] ofPosition = system.Birnbaum(assignment.Model(order), cancellationToken);
            for (int position = 0; position < ofPosition.Length; position++)
            {
                importance[position % slots] += ofPosition[position];
            }
        }

        return importance;
    }

    private bool Try(int[] changed)
    {
        tries++;
        Probability result = assignment.Reliability(changed);
        bool isBetter = Assignment.IsBetter(result, reliability);
        (order, reliability) = isBetter ? (changed, result) : (order, reliability);
        return isBetter;
    }
}
