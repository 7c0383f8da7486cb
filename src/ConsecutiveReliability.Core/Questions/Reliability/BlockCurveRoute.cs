namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>
/// A grid of unequal components that can be cut into blocks. It compares the components at two positions.
/// </summary>
internal interface IDivisibleGrid : IEqualityComparer<int>
{
    /// <summary>So many of the components, from <paramref name="start"/> on.</summary>
    ChanceGrid Stretch(int start, int count);
}

/// <summary>The curve of each kind of block, and then that of the outer system.</summary>
internal sealed class BlockCurveRoute() : Route<CurveInput, Probability[]>(BlocksRoute.Name)
{
    // Keeping one block's value at one point, and reading it back.
    private const double PerValue = 10;

    public override Quote Quote(Job<CurveInput> job)
    {
        ChanceGrid grid = job.Input.Grid;
        if (job.System.Blocks is not { } layout || grid is not (IidGrid or IDivisibleGrid))
        {
            return BlockModels.Obstacle(job.System);
        }

        BlockKinds systems = layout.BySystem;
        if (!systems.Firsts.All(MayBeRounded))
        {
            return No(Needs.FewRoundings);
        }

        double kinds = grid is IidGrid ? systems.Firsts.Count : systems.Total;
        double blocks = systems.Firsts
            .Select(
                (block, kind) => (grid is IidGrid ? 1 : systems.Counts[kind]) * Estimate(block.System, In(grid, block)))
            .Sum();
        double outer = Estimate(layout.Outer, kinds == 1 ? grid : new BlockGrid(grid.Count, systems, curves: []));
        return new(Budget.Allows(32 * kinds * grid.Count) ? blocks + outer : double.PositiveInfinity);

        bool MayBeRounded(Block block) => block.IsPart
            || BlockModels.Share(layout, job.Input.Tolerance, block.Length) >= BlockModels.LeastRounded;

        double Estimate(Structure system, ChanceGrid part) => BlockModels.Planning + (PerValue * grid.Count)
            + CurveQuestion.Planner.Estimate(system, Input(job, system, part));
    }

    public override Outcome<Probability[]> Run(Job<CurveInput> job)
    {
        (BlockLayout layout, ChanceGrid grid) = (job.System.Blocks!, job.Input.Grid);
        BlockKinds kinds =
            grid is IDivisibleGrid unequal ? BlockKinds.ByComponents(layout, unequal, job.Token) : layout.BySystem;
        Probability[][] curves = [.. kinds.Firsts.Select(block => Curve(block.System, In(grid, block)))];
        return Curve(layout.Outer, curves is [var only] ? new IidGrid(only) : new BlockGrid(grid.Count, kinds, curves));

        Probability[] Curve(Structure system, ChanceGrid part) => system.Curve(Input(job, system, part), job.Token);
    }

    private static ChanceGrid In(ChanceGrid grid, Block block) =>
        grid is IDivisibleGrid unequal ? unequal.Stretch(block.Start, block.Length) : grid;

    private static CurveInput Input(Job<CurveInput> job, Structure system, ChanceGrid grid) => job.Input with
    {
        Grid = grid,
        Tolerance = BlockModels.Share(job.System.Blocks!, job.Input.Tolerance, system.ComponentCount),
    };

    /// <summary>Blocks as the components of their outer system, given the curve of each kind.</summary>
    private sealed class BlockGrid(int count, BlockKinds kinds, Probability[][] curves) : ChanceGrid
    {
        public override int Count => count;

        public override ComponentModel Typical => BlockModels.Unequal;

        public override double CostOfPoint => 500 + (PerValue * kinds.Firsts.Count);

        public override ChanceBlock Block(int first)
        {
            ChanceBlock[] ofKind = Array.ConvertAll(curves, curve => new IidGrid(curve).Block(first));
            return (int position, out Lanes works, out Lanes fails) =>
                ofKind[kinds.KindOf(position)](0, out works, out fails);
        }

        public override ComponentModel At(int point) =>
            BlockModels.Outer(kinds, Array.ConvertAll(curves, curve => PreciseChance.Of(curve[point])));
    }
}
