namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>The reliability of each kind of block, and then that of the outer system.</summary>
internal sealed class BlocksRoute() : ReliabilityRoute(Name)
{
    /// <summary>What every question calls its route through the blocks.</summary>
    public new const string Name = "block-by-block";

    public override Quote Quote(Job<ReliabilityInput> job) =>
        BlockModels.Of(job.System, job.Input.Model) is { } blocks
            ? blocks.Quote((system, model) => ReliabilityQuestion.Planner.Estimate(system, Input(job, system, model)))
            : BlockModels.Obstacle(job.System);

    public override Outcome<Probability> Run(Job<ReliabilityInput> job)
    {
        BlockModels blocks = BlockModels.Of(job.System, job.Input.Model)!;
        (BlockKinds kinds, Structure outer) = (blocks.Kinds(job.Token), blocks.Layout.Outer);
        ComponentModel model = BlockModels.Outer(kinds, blocks.Chances(kinds, job.Input.Tolerance, job.Token));
        return ReliabilityQuestion.Planner.Answer(outer, Input(job, outer, model), job.Token);
    }

    private static ReliabilityInput Input(Job<ReliabilityInput> job, Structure system, ComponentModel model) =>
        new(model, BlockModels.Share(job.System.Blocks!, job.Input.Tolerance, system.ComponentCount));
}

/// <summary>The same in double-double.</summary>
internal sealed class PreciseBlocksRoute() : Route<ComponentModel, OutcomeWeights<DoubleDouble>>(BlocksRoute.Name)
{
    public override Quote Quote(Job<ComponentModel> job) => BlockModels.Of(job.System, job.Input) is { } blocks
        ? blocks.Quote((system, model) => PreciseReliabilityQuestion.Planner.Estimate(system, model))
        : BlockModels.Obstacle(job.System);

    public override Outcome<OutcomeWeights<DoubleDouble>> Run(Job<ComponentModel> job)
    {
        BlockModels blocks = BlockModels.Of(job.System, job.Input)!;
        BlockKinds kinds = blocks.Kinds(job.Token);
        ComponentModel model = BlockModels.Outer(kinds, blocks.Chances(kinds, tolerance: 0, job.Token));
        return PreciseReliabilityQuestion.Planner.Answer(blocks.Layout.Outer, model, job.Token);
    }
}

/// <summary>The same in fractions.</summary>
internal sealed class ExactBlocksRoute() : Route<ExactReliabilityQuestion.Input, Rational>(BlocksRoute.Name)
{
    public override Quote Quote(Job<ExactReliabilityQuestion.Input> job)
    {
        double bitsEach = job.Input.Source.Bits / job.ComponentCount;
        return BlockModels.Of(job.System, job.Input.Model) is { } blocks
            ? blocks.Quote((system, _) => Swept(system, system == blocks.Layout.Outer))
            : BlockModels.Obstacle(job.System);

        double Swept(Structure system, bool isOuter) => Cost.OfCompiling(system.EstimatedSize)
            + (system.EstimatedSize.Visits * Cost.Exact(bitsEach * (isOuter ? job.System : system).ComponentCount));
    }

    public override Outcome<Rational> Run(Job<ExactReliabilityQuestion.Input> job)
    {
        BlockModels blocks = BlockModels.Of(job.System, job.Input.Model)!;
        BlockKinds kinds = blocks.Kinds(job.Token);
        Rational[] chances =
            [.. kinds.Firsts.Select(block => block.System.ExactReliability(blocks.In(block), job.Token))];
        return blocks.Layout.Outer.ExactReliability(Outer(kinds, chances), job.Token);
    }

    private static ComponentModel Outer(BlockKinds kinds, Rational[] chances)
    {
        if (chances is [var only])
        {
            return ComponentModel.Iid(only);
        }

        Budget.ReserveArray(kinds.Total, 256, "The chances of these blocks", Budget.UseFloatingPoint);
        return ComponentModel.Independent(Enumerable.Range(0, kinds.Total).Select(i => chances[kinds.KindOf(i)]));
    }
}
