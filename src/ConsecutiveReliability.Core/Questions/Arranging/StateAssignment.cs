namespace ConsecutiveReliability.Questions.Arranging;

/// <summary>Components with more than two states. Of two such, neither need be the better.</summary>
internal sealed class StateAssignment(Structure system, CategoricalModel model, CancellationToken cancellationToken)
    : Assignment(system, model.Laws.Length, cancellationToken)
{
    public override WideDouble[] Weights(int component) => model.Laws[component].Rounded;

    public override WideDouble Excess(int component, int other) => 0;

    public override ComponentModel Model(int[] order) => model.Reordered(order);

    public override int Compare(int x, int y) =>
        model.Laws[x].Chances.AsSpan().SequenceCompareTo(model.Laws[y].Chances.AsSpan());
}
