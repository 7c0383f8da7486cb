using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Questions.Estimating;
using ConsecutiveReliability.Questions.RepairEstimates;

namespace ConsecutiveReliability.Questions.LifeEstimates;

/// <summary>The routes that estimate the first outage under repair.</summary>
internal static class RepairRoutes
{
    public static IEnumerable<Route<SurvivalInput, Estimated<Probability>>> Survival =>
        [new ExtrapolatedSurvival(), new SampledSurvival()];

    public static IEnumerable<MeanRoute> Mean => [new ExtrapolatedMean(), new SampledMean()];

    // What keeps any simulation from running.
    private static Quote? NoSimulation(Upkeep upkeep, int n) => upkeep.Repairs is null ? new(Needs.Repair)
        : Budget.Allows(RepairSimulation.BytesEach(n)) ? null
        : new(double.PositiveInfinity);

    private sealed class ExtrapolatedSurvival()
        : Route<SurvivalInput, Estimated<Probability>>(OutageExtrapolation.Title)
    {
        public override Quote Quote(Job<SurvivalInput> job) => OutageExtrapolation.Quote(job.System, job.Input.Upkeep);

        public override Outcome<Estimated<Probability>> Run(Job<SurvivalInput> job) =>
            OutageExtrapolation.Of(job.System, job.Input.Upkeep, job.Input.Tolerance)
                .Survival(job.Input.Time, job.RivalCost, job.Token);
    }

    private sealed class ExtrapolatedMean() : MeanRoute(OutageExtrapolation.Title)
    {
        public override Quote Quote(Job<MeanInput> job) => OutageExtrapolation.Quote(job.System, job.Input.Upkeep);

        public override Outcome<Estimated<double>> Run(Job<MeanInput> job) =>
            OutageExtrapolation.Of(job.System, job.Input.Upkeep, job.Input.Tolerance).Mean(job.RivalCost, job.Token);
    }

    private sealed class SampledSurvival() : Route<SurvivalInput, Estimated<Probability>>(PlainSamplingRoute.Title)
    {
        public override Quote Quote(Job<SurvivalInput> job) => NoSimulation(job.Input.Upkeep, job.ComponentCount)
            ?? Sampler.QuoteForShare(
                RepairSimulation.LeastCost(job.ComponentCount, job.Input.Upkeep), job.Input.Tolerance);

        public override Outcome<Estimated<Probability>> Run(Job<SurvivalInput> job) =>
            new RepairSimulation(job.System, job.Input.Upkeep, job.Token).Run(
                job.Input.Time,
                outage => double.IsFinite(outage) ? 1 : 0,
                job.RivalCost,
                sampler => PlainSamplingRoute.Share(job, job.Input.Tolerance, sampler));
    }

    private sealed class SampledMean() : MeanRoute(PlainSamplingRoute.Title)
    {
        public override Quote Quote(Job<MeanInput> job) => NoSimulation(job.Input.Upkeep, job.ComponentCount) ?? (
            job.Input.Upkeep.Lives.Traits.IndependentLaws!.All(LifeSampler.HasFourMoments)
                ? Sampler.LeastQuote(
                    RepairSimulation.LeastCost(job.ComponentCount, job.Input.Upkeep), job.Input.Tolerance)
                : No(LifeSampler.NeedsLightTails));

        public override Outcome<Estimated<double>> Run(Job<MeanInput> job)
        {
            double unit = job.Input.Upkeep.Lives.TypicalTime;
            return new RepairSimulation(job.System, job.Input.Upkeep, job.Token)
                .Run(
                    double.PositiveInfinity,
                    outage => outage / unit,
                    job.RivalCost,
                    sampler => (sampler with { Unit = unit }).Run(job.Input.Tolerance, job.RivalCost, job.Token))
                .Then(tally => Judge(job, (WideDouble)unit * tally.Mean, (WideDouble)unit * tally.Error));
        }
    }
}
