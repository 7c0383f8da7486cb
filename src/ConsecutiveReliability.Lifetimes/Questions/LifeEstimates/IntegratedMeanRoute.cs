using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Estimating;

namespace ConsecutiveReliability.Questions.LifeEstimates;

/// <summary>Integrates estimates of the survival that need no samples, and their errors with them.</summary>
internal sealed class IntegratedMeanRoute() : MeanRoute("integral-of-estimates")
{
    private const double UsualValues = 250, FirstWidth = 0.5;

    // Of the tolerance: for each survival and each end, and for the quadrature.
    private const double SmallShare = 0.05, ShareOfQuadrature = 0.5;

    private static readonly double[] Offers = [1e-2, 1e-4, 1e-6, 1e-8];

    public override Quote Quote(Job<MeanInput> job)
    {
        if (job.Input.Upkeep is not { Repairs: null, Period: null })
        {
            return No(Needs.NoMaintenance);
        }

        if (OwnLaws(job.Input.Upkeep.Lives) is not { } laws)
        {
            return No("needs independent lives, or a common cause");
        }

        if (double.IsInfinity(job.Input.Until) && !laws.All(LifeSampler.HasFourMoments))
        {
            return No(LifeSampler.NeedsLightTails);
        }

        ComponentModel typical = laws.Length == 1
            ? ComponentModel.Iid(0.999)
            : ComponentModel.Independent(Enumerable.Repeat(0.999, laws.Length));
        double each = EstimateQuestion.Planner.Estimate(
            job.System, new(typical, job.Input.Tolerance, MaySample: false), job.MeasuredSize);
        return new(UsualValues * (each + (laws.Length * laws[0].Cost)));
    }

    public override Outcome<Estimated<double>> Run(Job<MeanInput> job)
    {
        if (Integrate(job, job.Input.Tolerance.Relative) is { } mean)
        {
            return Judge(job, mean.Value, mean.Error);
        }

        // Only a whole integral shows that a tolerance can be met at every time.
        GiveUp best = new("the survival at some time is out of reach");
        foreach (double offer in Offers.TakeWhile(
            offer => offer > job.Input.Tolerance.Relative && Integrate(job, offer) is not null))
        {
            best = GiveUp.Reaching(offer);
        }

        return best;
    }

    private static Integral? Integrate(Job<MeanInput> job, double tolerance)
    {
        try
        {
            return new Integration(job, tolerance).Run();
        }
        catch (OutOfReachException)
        {
            return null;
        }
    }

    private static Law[]? OwnLaws(JointLaw lives) =>
        lives.Traits.Dependence is { CommonCause: not null } tie ? tie.Laws : lives.Traits.IndependentLaws;

    /// <summary>Leaves the quadrature when a survival cannot be found closely enough.</summary>
    private sealed class OutOfReachException : Exception;

    private sealed class Integration(Job<MeanInput> job, double tolerance)
    {
        // A lower bound on the mean, which the absolute errors are shares of.
        private double atLeast;

        private double Negligible => SmallShare * tolerance * atLeast;

        public Integral Run()
        {
            double middle = Middle();
            Quadrature quadrature = new(2, cost: 1e6, times => Array.ConvertAll(times, ValueAndError), job.Token)
            {
                Floors = [0, WideDouble.PositiveInfinity],
            };
            double[] corners = [.. OwnLaws(job.Input.Upkeep.Lives)!.SelectMany(law => law.Corners).Distinct().Order()];
            Integral ends = Left(middle, Add) + Right(middle, Add);
            Integral[] totals = quadrature.Refine(ShareOfQuadrature * tolerance);
            return ends + totals[0] + new Integral(0, totals[1].Value + totals[1].Error);

            void Add(double from, double to) => quadrature.Add(from, to, corners.Length <= 16 ? corners : []);
        }

        // It comes from the left, where estimates are easy, to the last time that most systems reach.
        private double Middle()
        {
            double t = Math.Min(job.Input.Upkeep.Lives.TypicalTime / job.ComponentCount, job.Input.Until);
            while (!MostReach(t))
            {
                t = t > Crossing.Least ? t / 16 : throw new OutOfReachException();
            }

            while (t * 1.25 < job.Input.Until && MostReach(t * 1.25))
            {
                t *= 1.25;
            }

            atLeast = t / 2;
            return t;

            bool MostReach(double time)
            {
                Estimated<Probability> near = Demand(Survival(time, new(0.05, 0) { Floor = 0.01 }));
                return near.Value.WideValue - near.Error >= 0.5;
            }
        }

        // Below the last edge the survival lies between its value there and 1.
        private Integral Left(double t, Action<double, double> add)
        {
            for (double width = FirstWidth; ; width = Quadrature.Wider(width))
            {
                add(t * Math.Exp(-width), t);
                t *= Math.Exp(-width);
                Estimated<Probability> edge = At(t);
                WideDouble half = t * (edge.Value.Complement.WideValue + edge.Error) / 2;
                if (half <= Negligible)
                {
                    return new(t - half, half);
                }
            }
        }

        // By Hölder's inequality, what lies past t is at most S(t)^¾ times the fourth root of the fourth moment.
        private Integral Right(double t, Action<double, double> add)
        {
            double until = job.Input.Until;
            WideDouble root = double.IsFinite(until) ? until : Logarithm.Pow(FourthMoment(), 0.25);
            WideDouble enough = Logarithm.Pow(Negligible / root, 4.0 / 3);
            for (double from = t; ; t = Math.Min(t * 1.1, until))
            {
                Estimated<Probability> edge = Demand(Survival(t, new(Tolerance.Loosest, 0) { Floor = enough / 2 }));
                bool isEnd = t == until || edge.Value.WideValue + edge.Error <= enough;
                if (isEnd || t > from * Math.Exp(FirstWidth))
                {
                    add(from, t);
                    from = t;
                }

                if (isEnd)
                {
                    return t == until ? default : new(0, Negligible);
                }
            }
        }

        // No system outlives all its components.
        private WideDouble FourthMoment()
        {
            Law[] laws = OwnLaws(job.Input.Upkeep.Lives)!;
            return laws.GroupBy(law => law)
                .Select(kind => kind.Key.MomentAbove(0, 4, job.Token).Value * kind.Count())
                .Total() * (job.ComponentCount / laws.Length);
        }

        private WideDouble[] ValueAndError(double t)
        {
            Estimated<Probability> near = At(t);
            return [near.Value.WideValue, near.Error];
        }

        private Estimated<Probability> At(double t) =>
            Demand(Survival(t, new(SmallShare * tolerance, 0) { Floor = Negligible / t / 5 }));

        private Outcome<Estimated<Probability>> Survival(double t, Tolerance wanted) =>
            SurvivalEstimate.Of(job.System, new(job.Input.Upkeep, t, wanted, MaySample: false), job.Token);

        private static Estimated<Probability> Demand(Outcome<Estimated<Probability>> outcome) =>
            outcome.Answer ?? throw new OutOfReachException();
    }
}
