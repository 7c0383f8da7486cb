using ConsecutiveReliability.Questions.GivenFailure;

namespace ConsecutiveReliability.Questions.Estimating;

/// <summary>Samples a union of windows given that one is met, as <see cref="WindowDraws"/> explains.</summary>
internal sealed class GivenFailureRoute() : EstimateRoute("sampling-given-failure")
{
    private const double BytesPerWindow = 24, BytesPerComponent = 10;

    public override bool Samples => true;

    public override Quote Quote(Job<EstimateInput> job)
    {
        if (!job.Input.MaySample || job.System.Windows is not { Sets.IsEmpty: false } union)
        {
            return No(job.Input.MaySample ? Needs.Windows : Needs.Sampling);
        }

        return Choose(job, union) is not { } way ? No("needs components that can be drawn given a window")
            : way.Cost > Sampler.MostCost ? No("would take too long to find the risks of the windows")
            : !Budget.Allows((BytesPerWindow * union.Count) + BytesEach(job, way)) ? new(double.PositiveInfinity)
            : new(way.Cost + Sampler.LeastQuote(CostEach(job), job.Input.Tolerance).Cost);
    }

    public override Outcome<Estimated<Probability>> Run(Job<EstimateInput> job)
    {
        WindowUnion union = job.System.Windows!;
        Way way = Choose(job, union)!;
        WindowDraws draws = way.Prepare();
        if (draws.Total.Sign == 0)
        {
            return Judge(job, Works(0), 0);
        }

        double ceiling = (1 / draws.Total).ToDouble();
        Sampler sampler = new(CostEach(job), draws.NewDraw)
        {
            Range = 1,
            BytesEach = BytesEach(job, way),
            Scale = mean => Math.Max(0, Math.Min(mean, ceiling - mean)),
            Unit = draws.Total,
        };
        return sampler.Run(job.Input.Tolerance, job.RivalCost, job.Token).Then(
            tally => Judge(job, Works(WideDouble.Min(1, draws.Total * tally.Mean)), draws.Total * tally.Error));

        Probability Works(WideDouble met) => union.IsDual ? new(met) : Probability.OneMinus(met);
    }

    private static double CostEach(Job<EstimateInput> job) =>
        WindowDraws.CostEach(job.System.Windows!, job.ComponentCount)
        + (job.Input.Model.Traits.IsIndependent ? 0 : StateDraws.CostOf(job.Input.Model, job.ComponentCount));

    private static double BytesEach(Job<EstimateInput> job, Way way) =>
        (BytesPerComponent * job.ComponentCount) + way.Bytes;

    private static Way? Choose(Job<EstimateInput> job, WindowUnion union)
    {
        int n = job.ComponentCount;
        return job.Input.Model switch
        {
            SequentialModel { Traits.IsIndependent: true } model => new(
                union.Sets.Sum(set => WindowRisks.CostOf(set, model.Traits.IsIid)),
                0,
                () => new IndependentDraws(union, model, n, job.Token)),
            ExchangeableModel model when union.Sets.All(set => set.Weights is null) => new(
                ExchangeableDraws.CostOfRisks(union, n),
                32.0 * n * union.Sets.Length,
                () => new ExchangeableDraws(union, model, n, job.Token)),

            // Its source weighs a state only at the end, so its arcs are no chances.
            ExchangeableModel => null,
            IOwnTrials own => own.ChainOn(job.System.Topology) is var (states, source) ? Along(states, source) : null,
            var model => Along(model.Traits.HiddenStatesOf(n), token => model.WideSource(n, token)),
        };

        Way Along(double hiddenStates, Func<CancellationToken, Source<WideDouble>> source)
        {
            Repetition? repetition = job.Input.Model.Traits.Repetition;
            (double cost, double bytes) = ChainDraws.Needs(union, n, hiddenStates, repetition?.Period == 1);
            return new(cost, bytes, () => new ChainDraws(union, source(job.Token), repetition, job.Token));
        }
    }

    /// <summary>A way to draw one kind of model, with the work and the memory that preparing it takes.</summary>
    private sealed record Way(double Cost, double Bytes, Func<WindowDraws> Prepare);
}
