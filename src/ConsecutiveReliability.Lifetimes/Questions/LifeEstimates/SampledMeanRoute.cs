using ConsecutiveReliability.Questions.Estimating;

namespace ConsecutiveReliability.Questions.LifeEstimates;

/// <summary>Draws the lives of the components, and finds the one that the system fails with.</summary>
internal sealed class SampledMeanRoute() : MeanRoute(PlainSamplingRoute.Title)
{
    public override bool Samples => true;

    public override Quote Quote(Job<MeanInput> job) =>
        job.Input.Upkeep is not { Repairs: null, Period: null } ? No(Needs.NoMaintenance)
        : LifeSampler.Obstacle(job.System, job.Input.Upkeep.Lives, job.Input.Until) is { } obstacle ? No(obstacle)
        : !Budget.Allows(LifeSampler.BytesPerComponent * job.ComponentCount) ? new(double.PositiveInfinity)
        : Sampler.LeastQuote(LifeSampler.CostEach(job.Input.Upkeep.Lives, job.ComponentCount), job.Input.Tolerance);

    public override Outcome<Estimated<double>> Run(Job<MeanInput> job)
    {
        Sampler sampler = LifeSampler.Of(job.System, job.Input.Upkeep.Lives, job.Input.Until, job.Token);
        return sampler.Run(job.Input.Tolerance, job.RivalCost, job.Token)
            .Then(tally => Judge(job, sampler.Unit * tally.Mean, sampler.Unit * tally.Error));
    }
}
