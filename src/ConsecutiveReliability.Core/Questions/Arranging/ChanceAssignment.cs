namespace ConsecutiveReliability.Questions.Arranging;

/// <summary>Components that work or fail, in a list or a cycle.</summary>
internal sealed class ChanceAssignment(Structure system, SequentialModel model, CancellationToken cancellationToken)
    : Assignment(system, model.Chances.Count, cancellationToken)
{
    private readonly Chances chances = model.Chances;

    public override WideDouble[] Weights(int component) =>
        [chances[component].WideValue, chances[component].Complement.WideValue];

    public override WideDouble Excess(int component, int other) => Closeness.Excess(chances[component], chances[other]);

    public override ComponentModel Model(int[] order) => model.Kind == SequenceKind.Cycle
        ? SequentialModel.OfCycle(new Reordered(chances, order))
        : SequentialModel.OfIndependent(new Reordered(chances, order));

    public override int Compare(int x, int y) => chances[x].CompareTo(chances[y]);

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
