namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>
/// Independent components as the blocks of a system see them. The blocks are then independent too, so each can be
/// answered alone and become one component of the outer system.
/// </summary>
internal sealed class BlockModels(BlockLayout layout, SequentialModel model) : IEqualityComparer<int>
{
    /// <summary>What asking the planner about one block costs.</summary>
    public const double Planning = 1000;

    /// <summary>Below this tolerance, rounding a block's answer to doubles would itself be too much.</summary>
    public const double LeastRounded = 4e-16;

    /// <summary>Stands in a quote for blocks that differ, whose chances are not known yet.</summary>
    public static ComponentModel Unequal { get; } = ComponentModel.Independent([0.25, 0.75]);

    public BlockLayout Layout => layout;

    /// <summary>Null unless the system has blocks and the components are independent.</summary>
    public static BlockModels? Of(Structure system, ComponentModel model) =>
        system.Blocks is { } layout && model is SequentialModel { Traits.IsIndependent: true } independent
            ? new(layout, independent)
            : null;

    /// <summary>Why <see cref="Of"/> is null.</summary>
    public static Quote Obstacle(Structure system) => new(system.Blocks is null ? Needs.Blocks : Needs.Independent);

    /// <summary>
    /// The share of a tolerance for a block, or the outer system, of so many components. The relative errors of the
    /// blocks add up at worst, as those of the steps of one sweep do.
    /// </summary>
    public static double Share(BlockLayout layout, double tolerance, int components) =>
        tolerance / ((double)layout.ComponentCount + layout.Outer.ComponentCount) * components;

    /// <summary>The model of the outer system, from the chance of each kind of block.</summary>
    public static SequentialModel Outer(BlockKinds kinds, PreciseChance[] chances) => chances.Length == 1
        ? SequentialModel.OfIid(DerivedChances.OfKinds(chances, 1, _ => 0))
        : SequentialModel.OfIndependent(DerivedChances.OfKinds(chances, kinds.Total, kinds.KindOf));

    public BlockKinds Kinds(CancellationToken cancellationToken) =>
        model.Traits.IsIid ? layout.BySystem : BlockKinds.ByComponents(layout, this, cancellationToken);

    /// <summary>The components of one block.</summary>
    public SequentialModel In(Block block) =>
        model.Traits.IsIid ? model
        : model.Period < block.Length ? SequentialModel.OfCycle(Stretch(block, model.Period))
        : SequentialModel.OfIndependent(Stretch(block, block.Length));

    /// <summary>
    /// The sum of what the blocks and the outer system cost, given the cost of a system and its model.
    /// </summary>
    public Quote Quote(Func<Structure, ComponentModel, double> cost)
    {
        BlockKinds systems = layout.BySystem;
        double blocks = 0;
        for (int kind = 0; kind < systems.Firsts.Count; kind++)
        {
            Block block = systems.Firsts[kind];
            double one = block.IsPart ? Cost.Precise : Planning + cost(block.System, In(block));
            blocks += one * Math.Min(systems.Counts[kind], model.Period);
        }

        bool isOneKind = model.Traits.IsIid && systems.Firsts.Count == 1;
        double outer = cost(layout.Outer, isOneKind ? model : Unequal);
        return new(blocks + Planning + outer, layout.Outer.EstimatedSize.States);
    }

    /// <summary>The chance that each kind of block works, so that the whole keeps the tolerance.</summary>
    public PreciseChance[] Chances(BlockKinds kinds, double tolerance, CancellationToken cancellationToken) =>
        [.. kinds.Firsts.Select(block => Chance(block, Share(layout, tolerance, block.Length), cancellationToken))];

    /// <summary>The chance that one block works, with this relative error in each tail.</summary>
    public PreciseChance Chance(Block block, double tolerance, CancellationToken cancellationToken)
    {
        if (block.IsPart)
        {
            (DoubleDouble p, DoubleDouble q) = model.Chances.Precise(model.IndexOf(block.Start));
            return PreciseChance.Of(p, q);
        }

        if (tolerance >= LeastRounded)
        {
            return PreciseChance.Of(
                ReliabilityQuestion.Planner.Answer(block.System, new(In(block), tolerance), cancellationToken));
        }

        (DoubleDouble fails, DoubleDouble works) =
            PreciseReliabilityQuestion.Planner.Answer(block.System, In(block), cancellationToken);
        return PreciseChance.Of(works, fails);
    }

    bool IEqualityComparer<int>.Equals(int x, int y) => model.Chances.AreEqual(model.IndexOf(x), model.IndexOf(y));

    int IEqualityComparer<int>.GetHashCode(int obj) => model.ChanceAt(obj).GetHashCode();

    private Chances Stretch(Block block, int count) =>
        DerivedChances.Stretch(model.Chances, model.IndexOf(block.Start), count);
}
