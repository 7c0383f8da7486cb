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
        return Budget.Allows((BytesPerWindow * union.Count) + (10.0 * job.ComponentCount))
            ? new(risks + Sampler.LeastQuote(CostEach(union, job.ComponentCount), job.Input.Tolerance).Cost)
            : new(double.PositiveInfinity);
    }

    public override Outcome<Estimated<Probability>> Run(Job<EstimateInput> job)
    {
        Union union = new(job.System.Windows!, (SequentialModel)job.Input.Model, job.ComponentCount, job.Token);
        if (union.Total.Sign == 0)
        {
            return Judge(job, union.Works(0), 0);
        }

        double ceiling = (1 / union.Total).ToDouble();
        Sampler sampler = new(union.CostEach, union.NewDraw)
        {
            Range = 1,
            BytesEach = 10.0 * job.ComponentCount,
            Scale = mean => Math.Max(0, Math.Min(mean, ceiling - mean)),
            Unit = union.Total,
        };
        return sampler.Run(job.Input.Tolerance, job.RivalCost, job.Token).Then(
            tally => Judge(job, union.Works(union.Total * tally.Mean), union.Total * tally.Error));
    }

    private static double CostEach(WindowUnion union, int n) =>
        200 + (1.5 * n) + union.Sets.Sum(set => 20 + (2.0 * set.Count)) + (30.0 * union.Sets.Max(set => set.Size));

    /// <summary>The windows of one system under one model.</summary>
    private sealed class Union
    {
        private readonly WindowUnion windows;
        private readonly SequentialModel model;
        private readonly IndependentDraw states;
        private readonly WindowRisks[] risks;
        private readonly WideDouble[] sums;
        private readonly int n;

        public Union(WindowUnion windows, SequentialModel model, int n, CancellationToken cancellationToken)
        {
            (this.windows, this.model, this.n) = (windows, model, n);
            states = new(Math.Min(n, model.Period), Chance);
            risks = [.. windows.Sets.Select(set => new WindowRisks(set, Chance, model.Traits.IsIid, cancellationToken))];
            sums = Array.ConvertAll(risks, set => Total += set.Total);
            CostEach = GivenFailureRoute.CostEach(windows, n);
        }

        public WideDouble Total { get; private set; }

        public double CostEach { get; }

        public Probability Works(WideDouble met) => windows.IsDual
            ? new(WideDouble.Min(met, 1))
            : Probability.OneMinus(WideDouble.Min(met, 1));

        public Draw NewDraw()
        {
            TiltedWindow tilted = new(Chance, windows.Sets.Max(set => set.Size));
            bool[] counting = new bool[n];
            WindowRisks? loaded = null;
            return (ref random) =>
            {
                WindowRisks set = risks[WindowRisks.Pick(sums, ref random)];
                (int window, double tilt) = set.Pick(ref random);
                if (set == loaded && set.AreAlike)
                {
                    tilted.Shift(set.Set, window);
                }
                else
                {
                    (_, loaded) = (tilted.Load(set.Set, window, tilt), set);
                }

                while (!tilted.TryDraw(ref random))
                {
                    if (!set.AreExact)
                    {
                        return new(0, 100 + (60.0 * set.Set.Size));
                    }
                }

                states.Fill(counting, ref random);
                for (int i = 0; i < tilted.Members.Length; i++)
                {
                    counting[tilted.Members[i]] = tilted.Drawn[i];
                }

                return new(1.0 / windows.Sets.Sum(each => each.CountMet(counting)), CostEach);
            };
        }

        // That a component counts toward a window.
        private Probability Chance(int position) => windows.IsDual
            ? model.Chances[model.IndexOf(position)]
            : model.Chances[model.IndexOf(position)].Complement;
    }
}
