using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Chains;

namespace ConsecutiveReliability.Questions.FirstOutage;

/// <summary>The mean time until a chain ends.</summary>
internal static class MeanOutageQuestion
{
    private const double MostExactWork = 1e6;

    public static Planner<RepairChain, Integral> Planner { get; } =
        new("mean time to the first outage", new Eliminating(), new Iterating(), new Integrating());

    public static Rational Exact(Structure system, RepairChain chain, CancellationToken cancellationToken)
    {
        const string Purpose = "The exact time to the first outage";
        double work = BandElimination.Work(chain);
        return work > MostExactWork
            ? throw RepairChain.TooMuchWork(MostExactWork, work, Purpose, Budget.UseFloatingPoint)
            : SoleRoute.Direct(
                "exact mean time to the first outage",
                "elimination",
                system,
                new(work * Cost.Exact(64.0 * chain.Count), chain.Count),
                () => BandElimination.Mean<Rational>(chain, Reserve, cancellationToken),
                cancellationToken);

        // The bits of a pivot's fraction are about those of the result so far.
        static void Reserve(Rational pivot) =>
            Budget.ReserveExact(8.0 * (pivot.Numerator.GetBitLength() + pivot.Denominator.GetBitLength()), Purpose);
    }

    private sealed class Eliminating() : Route<RepairChain, Integral>("elimination")
    {
        private const double MostWork = 1e10;

        public override Quote Quote(Job<RepairChain> job) =>
            BandElimination.Work(job.Input) > MostWork ? No("would fill in too many arcs")
            : !Budget.Allows(32 * BandElimination.Entries(job.Input)) ? new(double.PositiveInfinity)
            : new(Cost.Wide * BandElimination.Work(job.Input), job.Input.Count);

        public override Outcome<Integral> Run(Job<RepairChain> job) =>
            new Integral(BandElimination.Mean<WideDouble>(job.Input, _ => { }, job.Token), 0)
                .Widened(1e-15 * (2 + job.Input.Depth + Math.Sqrt(job.Input.Count)));
    }

    private sealed class Iterating() : Route<RepairChain, Integral>("excursions")
    {
        private const double UsualPasses = 30, MostWork = 5e10;

        public override Quote Quote(Job<RepairChain> job) => new(UsualPasses * job.Input.StepCost, job.Input.Count);

        public override Outcome<Integral> Run(Job<RepairChain> job)
        {
            double passes = Math.Min(1e5, Math.Min(job.RivalCost, MostWork) / job.Input.StepCost);
            Integral? mean = job.Input.FitsDoubles
                ? new Excursions<double>(job.Input.Build<double>(job.Token)).Mean(passes, job.Token)
                : new Excursions<WideDouble>(job.Input.Build<WideDouble>(job.Token)).Mean(passes, job.Token);
            return mean is { } found ? found : new GiveUp("the excursions are too long");
        }
    }

    private sealed class Integrating() : Route<RepairChain, Integral>("integral-of-survival")
    {
        public override Quote Quote(Job<RepairChain> job) =>
            new(1e6 + TransientQuestion.Planner.Estimate(job.System, job.Input), job.Input.Count);

        public override Outcome<Integral> Run(Job<RepairChain> job) =>
            new ChainLaw(job.System, job.Input).MomentAbove(0, 1, job.Token);
    }
}
