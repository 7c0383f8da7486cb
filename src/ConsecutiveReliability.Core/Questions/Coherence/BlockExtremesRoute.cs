namespace ConsecutiveReliability.Questions.Coherence;

/// <summary>The cheapest way to decide the outer system, where each block costs its own extreme.</summary>
internal sealed class BlockExtremesRoute() : Route<int, int?>("block-by-block")
{
    // A block is left out for nothing only if leaving it out can never help, which takes a monotone system.
    public override Quote Quote(Job<int> job)
    {
        if (job.System.Blocks is not { BySystem: var kinds, Outer: var outer } || !job.System.Traits.IsMonotone)
        {
            return No(Needs.Blocks);
        }

        double ofOuter = kinds.Firsts.Count == 1
            ? Extremes.Planner.Estimate(outer, job.Input)
            : Cost.OfSweep(outer.EstimatedSize, outer.ComponentCount, Cost.Plain);
        return new(ofOuter + kinds.Firsts.Sum(block => Extremes.Planner.Estimate(block.System, job.Input)));
    }

    public override Outcome<int?> Run(Job<int> job)
    {
        (BlockKinds kinds, Structure outer, int sink) =
            (job.System.Blocks!.BySystem, job.System.Blocks.Outer, job.Input);
        int?[] fewest = [.. kinds.Firsts.Select(block => Extremes.Planner.Answer(block.System, sink, job.Token))];
        if (fewest is [var each])
        {
            int? blocks = Extremes.Planner.Answer(outer, sink, job.Token);
            return blocks == 0 ? 0 : blocks * each;
        }

        FailureChain<MinPlus> costs = new(outer.ComponentCount, 1, (index, _) =>
        {
            MinPlus cost = fewest[kinds.KindOf(index)] is { } count ? MinPlus.Of(count) : MinPlus.Zero;
            return sink == Automaton.Fails ? (MinPlus.One, cost) : (cost, MinPlus.One);
        });
        return Sweep.Weight(outer.Compile(job.Token), costs, sink, job.Token).Count;
    }
}
