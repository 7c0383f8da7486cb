using ConsecutiveReliability.Questions.Estimating;
using ConsecutiveReliability.Questions.Waiting;

namespace ConsecutiveReliability.Questions.Charts;

/// <summary>A chart, its points, and how close their mean run length has to be.</summary>
internal sealed record RunLengthInput(ChartWaits Chart, NormalProcess Process, Tolerance Tolerance);

/// <summary>A run length as a route has found it.</summary>
/// <param name="Mean">The mean, with its error.</param>
/// <param name="Deviation">The standard deviation.</param>
/// <param name="Median">Finds the median.</param>
/// <param name="EndsBy">Finds the chance of a signal within so many points, and its error.</param>
internal sealed record FoundLength(
    Estimated<WideDouble> Mean,
    WideDouble Deviation,
    Func<CancellationToken, WideDouble> Median,
    Func<BigInteger, CancellationToken, (Probability Chance, WideDouble Error)> EndsBy);

/// <summary>The run length of a chart to a tolerance.</summary>
internal static class RunLengthQuestion
{
    public static Planner<RunLengthInput, FoundLength> Planner { get; } =
        new("estimated run length", new ZoneChain(), new Sampling());

    public static FoundLength Estimate(RunLengthInput input, CancellationToken cancellationToken) =>
        input.Tolerance.Demand(Planner.Within(double.MaxValue, input.Chart.System, input, cancellationToken));

    /// <summary>
    /// A mean and its standard error, for a search. A rough estimate will do where it is clear of the target.
    /// </summary>
    public static (WideDouble Mean, WideDouble Error) Near(
        double target, RunLengthInput input, CancellationToken cancellationToken)
    {
        const double Roughest = 0.2, Refinement = 4;
        for (double relative = Roughest; ; relative /= Refinement)
        {
            Tolerance tolerance = input.Tolerance with { Relative = Math.Max(relative, input.Tolerance.Relative) };
            (WideDouble mean, WideDouble error, _) =
                Estimate(input with { Tolerance = tolerance }, cancellationToken).Mean;
            if (tolerance == input.Tolerance || WideDouble.Abs(mean - target) > error)
            {
                return (mean, error / 4);
            }
        }
    }

    private sealed class ZoneChain() : Route<RunLengthInput, FoundLength>("zone-chain")
    {
        // The rules' own estimate multiplies their states, most of which cannot occur together.
        public override Quote Quote(Job<RunLengthInput> job) => job.Input.Chart.Rules.BeyondZones is null
            ? new(Cost.OfCompiling(job.Size with { States = Math.Pow(job.Size.States, 0.75) }))
            : No("needs zone rules alone");

        public override Outcome<FoundLength> Run(Job<RunLengthInput> job)
        {
            try
            {
                Wait wait = job.Input.Chart.Under(job.Input.Process, job.Token);
                Passage<RoundedField> length = wait.Rounded.Get(job.Token).Any;
                return new FoundLength(
                    new(length.Mean.Value, length.Mean.Value * Drift.OfIid, Name),
                    WideDouble.Sqrt(length.Variance.Value),
                    token => wait.Quantile(new Probability(0.5), token),
                    (points, token) => Rounded(wait.After(points, token).HasEnded));
            }
            catch (LimitExceededException refusal) when (refusal.Limit != "range")
            {
                return GiveUp.PastBudget;
            }

            static (Probability, WideDouble) Rounded(Probability chance) => (chance, chance.SmallerTail * Drift.OfIid);
        }
    }

    private sealed class Sampling() : Route<RunLengthInput, FoundLength>(PlainSamplingRoute.Title)
    {
        // An exact answer is worth a few seconds.
        private const double Handicap = 3e9;

        public override Quote Quote(Job<RunLengthInput> job) =>
            new(Handicap + Sampler.LeastQuote(CostOfRun(job), job.Input.Tolerance).Cost);

        public override Outcome<FoundLength> Run(Job<RunLengthInput> job)
        {
            (ChartWaits chart, NormalProcess process, Tolerance tolerance) = job.Input;
            SampledLengths lengths = new(chart.Rules, chart.Trials(process), job.Token);
            return new Sampler(CostOfRun(job), lengths.NewDraw).Run(tolerance, job.RivalCost, job.Token)
                .Then<FoundLength>(tally => new FoundLength(
                    new(tally.Mean, tally.Error, Name),
                    Math.Sqrt(tally.Variance),
                    _ => lengths.Median,
                    (points, _) => lengths.EndedBy(points)));
        }

        private static double CostOfRun(Job<RunLengthInput> job) =>
            100 * SampledLengths.CostOfPoint(job.Input.Chart.Rules);
    }
}
