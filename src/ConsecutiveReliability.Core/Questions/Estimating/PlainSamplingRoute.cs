namespace ConsecutiveReliability.Questions.Estimating;

/// <summary>Draws the components and tests the rule. It serves any system and model, unless a tail is rare.</summary>
internal sealed class PlainSamplingRoute() : EstimateRoute(Title)
{
    public const string Title = "plain-sampling";

    public override bool Samples => true;

    /// <summary>The chance that a trial does not fail.</summary>
    /// <param name="job">The job, of any question.</param>
    /// <param name="tolerance">How close it has to be.</param>
    /// <param name="draws">Gives 1 for a failure, and else 0.</param>
    public static Outcome<Estimated<Probability>> Share<TInput>(Job<TInput> job, Tolerance tolerance, Sampler draws) =>
        (draws with { Range = 1, Scale = share => Math.Min(share, 1 - share) })
            .Run(tolerance, job.RivalCost, job.Token)
            .Then(tally => tolerance.Judge(
                new Estimated<Probability>(Probability.OneMinus(Math.Clamp(tally.Mean, 0, 1)), tally.Error, Title)));

    public override Quote Quote(Job<EstimateInput> job) => !job.Input.MaySample ? No(Needs.Sampling)
        : !Budget.Allows(BytesEach(job)) ? new(double.PositiveInfinity)
        : Sampler.QuoteForShare(StateDraws.CostOf(job.Input.Model, job.ComponentCount), job.Input.Tolerance);

    public override Outcome<Estimated<Probability>> Run(Job<EstimateInput> job)
    {
        Func<Trial> trials = StateDraws.Trials(job.System, job.Input.Model, job.Token);
        double cost = StateDraws.CostOf(job.Input.Model, job.ComponentCount);
        return Share(job, job.Input.Tolerance, new(cost, NewDraw) { BytesEach = BytesEach(job) });

        Draw NewDraw()
        {
            Trial fails = trials();
            return (ref random) => new(fails(ref random) ? 1 : 0, cost);
        }
    }

    private static double BytesEach(Job<EstimateInput> job) => 16.0 * job.ComponentCount;
}
