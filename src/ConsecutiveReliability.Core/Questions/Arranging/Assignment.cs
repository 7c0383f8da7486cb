using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.Arranging;

/// <summary>
/// A system and the components to place in it.
/// An order gives the component for each slot: a position, or one of a cycle.
/// </summary>
internal abstract class Assignment(Structure system, int slots, CancellationToken cancellationToken) : IComparer<int>
{
    /// <summary>Orders whose smaller tails differ by less than this share are tied.</summary>
    public const double Tie = 1e-13;

    public Structure System => system;

    public int Slots => slots;

    /// <summary>Whether each slot is one position.</summary>
    public bool IsOneToOne => Slots == system.ComponentCount;

    public int[] Given => [.. Enumerable.Range(0, Slots)];

    /// <summary>The components from the least reliable to the most.</summary>
    public int[] Ranked => field ??= [.. Given.Order(this)];

    /// <summary>Whether the components are all alike, or the system only counts them.</summary>
    public bool IsIndifferent => Compare(Ranked[0], Ranked[^1]) == 0 || (IsOneToOne && system.Runs is { K: 1 });

    public static bool IsBetter(Probability value, Probability other) =>
        value > other && !Closeness.Within(value, other, Tie);

    /// <summary>About what one reliability costs. A cycle may be powered instead of swept.</summary>
    public double Work(AutomatonSize size)
    {
        (double n, double width) = (system.ComponentCount, size.States + Automaton.Sinks);
        (double swept, double powered) = (size.Visits + (4 * n), 4 * Math.Log2(n) * width * width * (width + Slots));
        double read = size.IsUniform && !IsOneToOne ? Math.Min(swept, powered) : swept;
        return 200 + (read * system.Traits.Symbols / 2);
    }

    public Probability Reliability(int[] order) => system.Reliability(Model(order), cancellationToken);

    /// <summary>The chance of each symbol.</summary>
    public abstract WideDouble[] Weights(int component);

    /// <summary>How much more reliable one component is than another; 0 if that has no meaning.</summary>
    public abstract WideDouble Excess(int component, int other);

    public abstract ComponentModel Model(int[] order);

    /// <summary>Orders the components by the chance of their first state. It is 0 only if they are alike.</summary>
    public abstract int Compare(int x, int y);
}
