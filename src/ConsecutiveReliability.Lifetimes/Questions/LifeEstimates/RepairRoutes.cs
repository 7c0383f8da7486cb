using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Questions.Estimating;
using ConsecutiveReliability.Questions.RepairEstimates;

namespace ConsecutiveReliability.Questions.LifeEstimates;

/// <summary>The routes that estimate the first outage under repair.</summary>
internal static class RepairRoutes
{
    public static IEnumerable<Route<SurvivalInput, Estimated<Probability>>> Survival =>
        [new SureSurvival(), new ExtrapolatedSurvival(), new SampledSurvival()];

    public static IEnumerable<MeanRoute> Mean => [new ExtrapolatedMean(), new SampledMean()];

    // What keeps any simulation from running.
    private static Quote? NoSimulation(Upkeep upkeep, int n) => upkeep.Repairs is null ? new(Needs.Repair)
        : Budget.Allows(RepairSimulation.BytesEach(n)) ? null
        : new(double.PositiveInfinity);

    /// <summary>It may be too early for any outage, as at time 0. No number of samples could show that.</summary>
    private sealed class SureSurvival() : Route<SurvivalInput, Estimated<Probability>>(SureOutcomeRoute.Title)
    {
        public override Quote Quote(Job<SurvivalInput> job) => job.Input.Upkeep.Repairs is null ? No(Needs.Repair)
            : !MayHaveFailed(job).Contains(false) ? No("needs components that cannot have failed yet")
            : new(Budget.Allows(job.ComponentCount) ? 5.0 * job.ComponentCount : double.PositiveInfinity);

        public override Outcome<Estimated<Probability>> Run(Job<SurvivalInput> job)
        {
            bool[] kinds = MayHaveFailed(job);
            return job.System.Fails([.. Enumerable.Range(0, job.ComponentCount).Select(i => kinds[i % kinds.Length])])
                ? new GiveUp("the other components matter")
                : new Estimated<Probability>(new(1), 0, Name);
        }

        private static bool[] MayHaveFailed(Job<SurvivalInput> job) => Array.ConvertAll(
            job.Input.Upkeep.Lives.Traits.IndependentLaws!,
            law => law.Survival(job.Input.Time, job.Token).Complement.WideValue.Sign > 0);
    }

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
        public override bool Samples => true;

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
        public override bool Samples => true;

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
