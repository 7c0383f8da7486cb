namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>
/// As <see cref="BlocksRoute"/>, for blocks too many to be swept in doubles if their errors all added up. They seldom
/// do: a small risk of blocks in series has the relative error of one. So the outer system is asked a second time,
/// with every block made worse, which shows how much of their errors comes through.
/// </summary>
internal sealed class CheckedBlocksRoute() : ReliabilityRoute("checked-blocks")
{
    // The errors are magnified, so that their effect stands out from the outer system's own rounding.
    private const double Magnified = 1000;

    // The rest of the tolerance is for the blocks.
    private const double OuterShare = 0.1;

    public override Quote Quote(Job<ReliabilityInput> job)
    {
        if (BlockModels.Of(job.System, job.Input.Model) is not { Layout: var layout } blocks)
        {
            return BlockModels.Obstacle(job.System);
        }

        // With blocks inside blocks, two routes would quote at each level for each of the two above.
        bool isNested = layout.Outer.Blocks is not null || layout.Groups.Any(group => group.System.Blocks is not null);
        double tolerance = job.Input.Tolerance;
        return Drift.OfEqualSteps(job.ComponentCount) <= tolerance ? No("is not needed for so few components")
            : isNested || !job.System.Traits.IsMonotone ? No("needs one level of monotone blocks")
            : layout.BySystem.Firsts.Max(ErrorOf) > (1 - OuterShare) * tolerance ? No(Needs.FewRoundings)
            : blocks.Quote(Estimate);

        double Estimate(Structure system, ComponentModel model) => system == layout.Outer
            ? 2 * ReliabilityQuestion.Planner.Estimate(system, new(model, OuterShare * tolerance))
            : ReliabilityQuestion.Planner.Estimate(system, new(model, Drift.OfEqualSteps(system.ComponentCount)));
    }

    public override Outcome<Probability> Run(Job<ReliabilityInput> job)
    {
        BlockModels blocks = BlockModels.Of(job.System, job.Input.Model)!;
        BlockKinds kinds = blocks.Kinds(job.Token);
        PreciseChance[] chances = [.. kinds.Firsts.Select(block => blocks.Chance(block, ErrorOf(block), job.Token))];
        Probability whole = Whole(chances);
        Probability worse = Whole([.. chances.Zip(kinds.Firsts, Worsened)]);
        return Closeness.Within(whole, worse, Magnified * (1 - OuterShare) * job.Input.Tolerance)
            ? whole
            : new GiveUp("the errors of the blocks add up");

        Probability Whole(PreciseChance[] ofKind) => ReliabilityQuestion.Planner.Answer(
            blocks.Layout.Outer, new(BlockModels.Outer(kinds, ofKind), OuterShare * job.Input.Tolerance), job.Token);
    }

    private static double ErrorOf(Block block) => Drift.OfEqualSteps(block.Length);

    private static PreciseChance Worsened(PreciseChance chance, Block block)
    {
        (Probability works, double error) = (chance.Rounded, Magnified * ErrorOf(block));
        return PreciseChance.Of(works.IsLikely
            ? Probability.OneMinus(works.Complement.WideValue * (1 + error))
            : new Probability(works.WideValue * (1 - error)));
    }
}
