using ConsecutiveReliability.Questions.Counting;
using ConsecutiveReliability.Questions.Importance;
using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.ReliabilityFunctions;

/// <summary>The slope of the whole is that of each block, times the block's importance in the outer system.</summary>
internal sealed class BlockSlopeRoute() : Route<SlopeInput, Tangent>("chain-rule")
{
    // A slope takes about as long as this many values.
    private const double ValuesPerSlope = 4;

    public override Quote Quote(Job<SlopeInput> job) => job.System is { Blocks: not null, Traits.IsMonotone: true }
        ? new(ValuesPerSlope * SweptFunction.CostOfOne(job, SweptFunction.Tolerance))
        : No(Needs.Blocks);

    public override Outcome<Tangent> Run(Job<SlopeInput> job)
    {
        BlockModels blocks = BlockModels.Of(job.System, ComponentModel.Iid(job.Input.P))!;
        (BlockKinds kinds, Structure outer) = (blocks.Layout.BySystem, blocks.Layout.Outer);
        ComponentModel model = BlockModels.Outer(kinds, blocks.Chances(kinds, SweptFunction.Tolerance, job.Token));
        WideDouble[] slopes = [.. kinds.Firsts.Select(block => SlopeOf(block.System, job.Input.P, job.Token))];
        WideDouble slope = outer.Birnbaum(model, job.Token)
            .Select((importance, index) => (DoubleDouble)(importance * slopes[kinds.KindOf(index)]))
            .Total()
            .ToWideDouble();
        return new Tangent(outer.Reliability(model, job.Token), slope);
    }

    private static WideDouble SlopeOf(Structure block, Probability p, CancellationToken cancellationToken)
    {
        FailureBand band = FailureBand.Of(block, block.ComponentCount, cancellationToken);
        bool isFixed = band.First == 0 || band.First > band.N;
        return isFixed ? 0 : SlopeQuestion.Planner.Answer(block, new(p, band), cancellationToken).Slope;
    }
}
