using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.Importance;

/// <summary>
/// A component is critical when it is critical in its block, and the block is in the outer system: Birnbaum's chain
/// rule, "On the importance of different components in a multicomponent system". Nothing is subtracted.
/// </summary>
internal sealed class ChainRuleRoute() : IndependentImportanceRoute("chain-rule")
{
    // A hundredth of what an importance may be off by.
    private const double Tolerance = 1e-11;

    protected override Quote Price(Job<ComponentModel> job)
    {
        if (BlockModels.Of(job.System, job.Input) is not { } blocks || !job.System.Traits.IsMonotone)
        {
            return No(Needs.Blocks);
        }

        Quote quote = blocks.Quote((system, model) => ImportanceQuestion.Planner.Estimate(system, model));
        return quote with { Cost = quote.Cost + (Cost.Wide * job.ComponentCount) };
    }

    protected override GiveUp? Fill(Job<ComponentModel> job, SequentialModel model, Sensitivity[] results)
    {
        BlockModels blocks = BlockModels.Of(job.System, model)!;
        BlockKinds kinds = blocks.Kinds(job.Token);
        ImportanceTable[] inner =
            [.. kinds.Firsts.Select(block => block.System.Importance(blocks.In(block), job.Token))];
        PreciseChance[] chances = blocks.Chances(kinds, Tolerance, job.Token);
        Sensitivity[] outer =
            blocks.Layout.Outer.Importance(BlockModels.Outer(kinds, chances), job.Token).Sensitivities;
        Pace pace = new(0, job.Token);
        int position = 0;
        for (int index = 0; index < outer.Length; index++)
        {
            (WideDouble blockIsCritical, WideDouble riskIfBlockWorks) = outer[index];
            foreach ((WideDouble critical, WideDouble riskIfWorking) in inner[kinds.KindOf(index)].Sensitivities)
            {
                results[position++] =
                    new(blockIsCritical * critical, riskIfBlockWorks + (blockIsCritical * riskIfWorking));
                pace.Step(20);
            }
        }

        return null;
    }
}
