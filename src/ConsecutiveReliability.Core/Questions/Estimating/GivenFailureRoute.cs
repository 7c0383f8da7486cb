namespace ConsecutiveReliability.Questions.Estimating;

/// <summary>
/// Karp and Luby, "Monte-Carlo algorithms for enumeration and reliability problems". A window is drawn in proportion
/// to its risk, and the components given that it is met. The mean of one over the number met, times the sum of the
/// risks, is the chance of the union. So the work does not grow as that gets rarer.
/// </summary>
internal sealed class GivenFailureRoute() : EstimateRoute("sampling-given-failure")
{
    private const double BytesPerWindow = 24;

    public override Quote Quote(Job<EstimateInput> job)
    {
        if (!job.Input.MaySample || job.Input.Model is not SequentialModel { Traits.IsIndependent: true } model)
        {
            return No(job.Input.MaySample ? Needs.Independent : Needs.Sampling);
        }

        if (job.System.Windows is not { Sets.IsEmpty: false } union)
        {
            return No(Needs.Windows);
        }

        double risks = union.Sets.Sum(set => WindowRisks.CostOf(set, model.Traits.IsIid));
        double each = GivenFailure.CostOf(union, job.ComponentCount);
        return risks <= Sampler.MostCost && Budget.Allows((BytesPerWindow * union.Count) + (10.0 * job.ComponentCount))
            ? new(risks + Sampler.LeastQuote(each, job.Input.Tolerance).Cost)
            : new(double.PositiveInfinity);
    }

    public override Outcome<Estimated<Probability>> Run(Job<EstimateInput> job)
    {
        GivenFailure union =
            new(job.System.Windows!, (SequentialModel)job.Input.Model, job.ComponentCount, job.Token);
        if (union.Total.Sign == 0)
        {
            return Judge(job, union.Works(0), 0);
        }

        double ceiling = (1 / union.Total).ToDouble();
        Sampler sampler = new(GivenFailure.CostOf(job.System.Windows!, job.ComponentCount), union.NewDraw)
        {
            Range = 1,
            BytesEach = 10.0 * job.ComponentCount,
            Scale = mean => Math.Max(0, Math.Min(mean, ceiling - mean)),
            Unit = union.Total,
        };
        return sampler.Run(job.Input.Tolerance, job.RivalCost, job.Token).Then(
            tally => Judge(job, union.Works(union.Total * tally.Mean), union.Total * tally.Error));
    }
}
