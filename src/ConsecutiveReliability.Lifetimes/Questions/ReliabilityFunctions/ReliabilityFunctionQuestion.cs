using ConsecutiveReliability.Questions.Counting;
using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.ReliabilityFunctions;

/// <summary>R(p) for a lifetime, whose questions each take several values of it.</summary>
internal static class ReliabilityFunctionQuestion
{
    // A survival takes one, and a quantile about a dozen.
    private const double UsualSurvivals = 6;

    public static Planner<Demand, ReliabilityFunction> Planner { get; } =
        new("reliability as a function of p", new Signature(), new EqualBlocks(), new Sweeps());

    /// <summary>For a monotone system that works when new and can fail.</summary>
    public static ReliabilityFunction ReliabilityFunction(
        this Structure system, int valuesPerSurvival, CancellationToken cancellationToken)
    {
        FailureBand band = FailureBand.Of(system, system.ComponentCount, cancellationToken);
        return Planner.Answer(system, new(band, valuesPerSurvival), cancellationToken);
    }

    private sealed class Signature() : Route<Demand, ReliabilityFunction>("signature-mixture")
    {
        // It then serves the curves too, which lanes do faster. That counts as so many more values.
        private const double CurveHandicap = 150;

        // Where the number of failures alone decides, the signature is one order statistic and nothing is cheaper.
        public override Quote Quote(Job<Demand> job) => job.Input.Band.IsEmpty
            ? new(0)
            : SignatureMixture.Quote(
                job, job.Input.Band, (UsualSurvivals * job.Input.ValuesPerSurvival) + CurveHandicap);

        public override Outcome<ReliabilityFunction> Run(Job<Demand> job) =>
            new SignatureMixture(job.System, job.Input.Band);
    }

    private sealed class EqualBlocks() : Route<Demand, ReliabilityFunction>("composed-functions")
    {
        public override Quote Quote(Job<Demand> job)
        {
            if (job.System is not { Blocks: { BySystem.Firsts: [var block] } layout, Traits.IsMonotone: true })
            {
                return No("needs equal blocks");
            }

            ReliabilityInput typical = new(ComponentModel.Iid(0.5), SweptFunction.Tolerance);
            double one = ReliabilityQuestion.Planner.Estimate(block.System, typical)
                + ReliabilityQuestion.Planner.Estimate(layout.Outer, typical);
            return job.ComponentCount > SweptFunction.LongestPlain
                ? No(Needs.FewRoundings)
                : new(UsualSurvivals * job.Input.ValuesPerSurvival * one);
        }

        public override Outcome<ReliabilityFunction> Run(Job<Demand> job)
        {
            (BlockLayout layout, int values) = (job.System.Blocks!, job.Input.ValuesPerSurvival);
            return new ComposedFunction(
                layout.Outer.ReliabilityFunction(values, job.Token),
                layout.BySystem.Firsts[0].System.ReliabilityFunction(values, job.Token),
                job.Input.Band);
        }
    }

    private sealed class Sweeps() : Route<Demand, ReliabilityFunction>("sweep-for-each-p")
    {
        public override Quote Quote(Job<Demand> job) =>
            Demand.Quote(job, UsualSurvivals * job.Input.ValuesPerSurvival * CostOfOne(job));

        public override Outcome<ReliabilityFunction> Run(Job<Demand> job)
        {
            // A small system is spared the planning.
            double cost = CostOfOne(job);
            bool mayGain = 2 * QuadratureCurveQuestion.UsualSurvivals * cost > InterpolationQuestion.Handicap;
            return mayGain && InterpolationQuestion.Planner.Answer(job.System, job.Input, job.Token)
                ? new InterpolatedFunction(job.System, job.Input, cost)
                : new SweptFunction(job.System, job.Input, cost);
        }

        private static double CostOfOne(Job<Demand> job) =>
            1000 + SweptFunction.CostOfOne(job, SweptFunction.Tolerance);
    }
}
