namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>k-out-of-n for unequal components, by a <see cref="TiltedTree"/>.</summary>
internal sealed class TiltedTreeRoute() : ReliabilityRoute("tilted-tree")
{
    private const int BytesPerComponent = 160;

    public static GiveUp Certain => new("the outcome is certain, or a chance is too extreme");

    /// <summary>The quote for one pass up the tree.</summary>
    public static Quote Quote(Structure system, ComponentModel model)
    {
        int n = system.ComponentCount;
        return model is not SequentialModel { Traits.IsIndependent: true } ? No(Needs.Independent)
            : system.Runs is not { K: 1 } runs || runs.M > n ? No(Needs.CountOnly)
            : new(Budget.Allows((double)BytesPerComponent * n)
                ? 8000 + (n * TiltedTree.CostEach(n))
                : double.PositiveInfinity);
    }

    /// <summary>The tree at the number of failures that fails the system.</summary>
    public static TiltedTree? Tree(
        Structure system, ComponentModel model, bool keepsNodes, CancellationToken cancellationToken) =>
        TiltedTree.Of(
            ((SequentialModel)model).WideSource(system.ComponentCount, cancellationToken),
            system.Extremes!.Value.ToFail!.Value,
            keepsNodes,
            cancellationToken);

    public override Quote Quote(Job<ReliabilityInput> job) =>
        job.Input.AllowsDoubles(job.ComponentCount) ? Quote(job.System, job.Input.Model) : No(Needs.FewRoundings);

    public override Outcome<Probability> Run(Job<ReliabilityInput> job) =>
        Tree(job.System, job.Input.Model, keepsNodes: false, job.Token) is { } tree ? tree.Fewer() : Certain;
}
