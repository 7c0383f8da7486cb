using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.Arranging;

/// <summary>
/// A system and the components to place in it.
/// An order gives the component for each slot: a position, or one of a cycle.
/// </summary>
internal sealed class Assignment(Structure system, SequentialModel model, CancellationToken cancellationToken)
{
    /// <summary>Orders whose smaller tails differ by less than this share are tied.</summary>
    public const double Tie = 1e-13;

    public Structure System => system;

    public Chances Chances => model.Chances;

    public int Slots => Chances.Count;

    /// <summary>Whether each slot is one position.</summary>
    public bool IsOneToOne => Slots == system.ComponentCount;

    public int[] Given => [.. Enumerable.Range(0, Slots)];

    /// <summary>The components from the least reliable to the most.</summary>
    public int[] Ranked => field ??= [.. Given.OrderBy(component => Chances[component])];

    /// <summary>Whether the components are all alike, or the system only counts them.</summary>
    public bool IsIndifferent => Chances[Ranked[0]] == Chances[Ranked[^1]] || (IsOneToOne && system.Runs is { K: 1 });

    public static bool IsBetter(Probability value, Probability other) =>
        value > other && !Closeness.Within(value, other, Tie);

    /// <summary>About what one reliability costs. A cycle may be powered instead of swept.</summary>
    public double Work(AutomatonSize size)
    {
        (double n, double width) = (system.ComponentCount, size.States + Automaton.Sinks);
        (double swept, double powered) = (size.Visits + (4 * n), 4 * Math.Log2(n) * width * width * (width + Slots));
        return 200 + (size.IsUniform && !IsOneToOne ? Math.Min(swept, powered) : swept);
    }

    public SequentialModel Model(int[] order) => model.Kind == SequenceKind.Cycle
        ? SequentialModel.OfCycle(new Reordered(Chances, order))
        : SequentialModel.OfIndependent(new Reordered(Chances, order));

    public Probability Reliability(int[] order) => system.Reliability(Model(order), cancellationToken);

    private sealed class Reordered(Chances source, int[] order) : Chances
    {
        public override (double[] Works, double[]? Fails) Doubles =>
            source.Doubles is var (works, fails) && fails is null
                ? (Array.ConvertAll(order, index => works[index]), null)
                : (Array.ConvertAll(order, index => works[index]), Array.ConvertAll(order, index => fails[index]));

        public override int Count => order.Length;

        public override bool PrintsFailures => source.PrintsFailures;

        public override Probability this[int index] => source[order[index]];

        public override Rational Exact(int index) => source.Exact(order[index]);

        public override Numeral Text(int index) => source.Text(order[index]);

        protected override DoubleDouble SmallTail(int index, bool isLikely) =>
            source.Precise(order[index]) is var (works, fails) && isLikely ? fails : works;
    }
}
