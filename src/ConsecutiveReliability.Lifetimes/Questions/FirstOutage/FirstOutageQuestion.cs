using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Questions.Chains;
using ConsecutiveReliability.Questions.Coherence;
using ConsecutiveReliability.Questions.Survival;

namespace ConsecutiveReliability.Questions.FirstOutage;

/// <summary>The law of the time to a maintained system's first outage.</summary>
internal static class FirstOutageQuestion
{
    private const string Question = "the time to the first outage";

    /// <summary>Under repair.</summary>
    public static Planner<RepairRates, Law> Planner { get; } =
        new("first outage", new Lumped(), new BlockByBlock(), new Full());

    /// <summary>For a monotone system that works when new and can fail, and an upkeep that is fitted to it.</summary>
    public static Law FirstOutage(this Structure system, Upkeep upkeep, CancellationToken cancellationToken) =>
        upkeep.Repairs is not null ? Planner.Answer(system, RepairRates.Of(upkeep, Question), cancellationToken)
        : upkeep.Period is not { } period ? system.Lifetime(upkeep.Lives, cancellationToken)
        : SoleRoute.Direct<Law>(
            "first outage under renewal",
            "one-period",
            system,
            new(1),
            () => new RenewedLaw(system.Lifetime(upkeep.Lives, cancellationToken), period, cancellationToken),
            cancellationToken);

    public static Rational ExactMeanToOutage(this Structure system, Upkeep upkeep, CancellationToken cancellationToken)
    {
        RepairRates rates = upkeep.Repairs is not null
            ? RepairRates.Of(upkeep, Question)
            : throw new InvalidOperationException(
                "The mean time to the first outage under renew has no fraction. Ask for the floating-point result.");
        RepairChain chain = Lumps(system, rates)
            ? CountChain.UntilOutage(system, rates)
            : new SetChain(system, rates, endsAtOutage: true, cancellationToken);
        return MeanOutageQuestion.Exact(system, chain, cancellationToken);
    }

    private static bool Lumps(Structure system, RepairRates rates) =>
        rates.AreAlike && CountChain.Threshold(system) is not null;

    private sealed class Lumped() : Route<RepairRates, Law>("lumped-chain")
    {
        public override Quote Quote(Job<RepairRates> job) => !job.Input.AreAlike ? No(Needs.Iid)
            : CountChain.Threshold(job.System) is { } states ? new(20.0 * states, states)
            : No(Needs.CountOnly);

        // Without redundancy, no repair comes in time.
        public override Outcome<Law> Run(Job<RepairRates> job) => CountChain.Threshold(job.System) == 1
            ? new ExponentialLaw(job.Input.Failure(0) * job.ComponentCount)
            : new ChainLaw(job.System, CountChain.UntilOutage(job.System, job.Input));
    }

    private sealed class BlockByBlock() : Route<RepairRates, Law>("blocks-in-series")
    {
        public override Quote Quote(Job<RepairRates> job) =>
            job.System.Blocks is not { } blocks || CountChain.Threshold(blocks.Outer) != 1
                ? No("needs blocks in series")
            : job.Input.Crews is not null ? No(Needs.NoCrews)
            : new(100.0 * blocks.Outer.ComponentCount);

        public override Outcome<Law> Run(Job<RepairRates> job)
        {
            IEnumerable<(Law, int)> kinds =
                from block in job.System.Blocks!.All
                group block by (block.System, Rates: job.Input.Slice(block.Start, block.Length)) into equal
                where equal.Key.System.MinFailuresToFail(job.Token) is not null
                select (Planner.Answer(equal.Key.System, equal.Key.Rates, job.Token), equal.Count());
            return new SeriesLaw([.. kinds]);
        }
    }

    private sealed class Full() : Route<RepairRates, Law>("full-chain")
    {
        public override Quote Quote(Job<RepairRates> job) =>
            job.Sweep(SetChain.CostOf(job.ComponentCount, job.ComponentCount - job.System.Extremes?.ToWork));

        public override Outcome<Law> Run(Job<RepairRates> job) =>
            new ChainLaw(job.System, new SetChain(job.System, job.Input, endsAtOutage: true, job.Token));
    }
}
