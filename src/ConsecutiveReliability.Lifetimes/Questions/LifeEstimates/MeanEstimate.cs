using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Questions.LifeEstimates;

/// <summary>The lives and their upkeep, and how close the mean has to be.</summary>
/// <param name="Upkeep">The lives, and what is done about their failures.</param>
/// <param name="Tolerance">The error allowed.</param>
/// <param name="Until">A life that is longer than this counts as this long. Only without maintenance.</param>
internal readonly record struct MeanInput(Upkeep Upkeep, Tolerance Tolerance, double Until = double.PositiveInfinity);

/// <summary>The mean time to failure or to the first outage, to a tolerance.</summary>
internal static class MeanEstimate
{
    /// <summary>About how many survival probabilities an exact mean takes.</summary>
    private const double ExactValues = 100;

    public static Planner<MeanInput, Estimated<double>> Planner { get; } = new(
        "estimated mean life",
        [
            .. ExactLaws.Unrepaired.Select(route => new Exact(route, ExactValues)),
            .. ExactLaws.Repaired.Select(route => new Exact(route, values: 1)),
            new IntegratedMeanRoute(),
            new SampledMeanRoute(),
            new Renewal(),
            .. RepairRoutes.Mean,
        ]);

    /// <summary>The estimate, or else the tolerance that could be met.</summary>
    public static Outcome<Estimated<double>> Of(
        Structure system, MeanInput input, CancellationToken cancellationToken) =>
        Planner.Within(double.MaxValue, system, input, cancellationToken);

    private sealed class Exact(Route<Upkeep, Law> route, double values) : MeanRoute(route.Name)
    {
        public override Quote Quote(Job<MeanInput> job) => double.IsFinite(job.Input.Until)
            ? No("gives only the whole mean")
            : route.Quote(job.With(job.Input.Upkeep)) is var quote && quote.Obstacle is null
                ? quote with { Cost = quote.Cost * values }
                : quote;

        public override Outcome<Estimated<double>> Run(Job<MeanInput> job) => route.Ask(
            job.With(job.Input.Upkeep),
            law =>
            {
                Estimate mean = law.Moment(1, job.Token);
                return Judge(job, mean.Value, mean.Error);
            });
    }

    /// <summary>The mean time at work in one period, over the chance that a period has an outage.</summary>
    private sealed class Renewal() : MeanRoute("one-period")
    {
        private const double ShareOfRisk = 0.45, ShareOfTime = 0.25;

        public override Quote Quote(Job<MeanInput> job) => job.Input.Upkeep.Period is { } period
            ? new(Math.Min(Sampler.MostCost, Planner.Estimate(job.System, InOnePeriod(job.Input, period))))
            : No(Needs.Renewal);

        public override Outcome<Estimated<double>> Run(Job<MeanInput> job)
        {
            (double period, Tolerance tolerance) = (job.Input.Upkeep.Period!.Value, job.Input.Tolerance);
            MeanInput cut = InOnePeriod(job.Input, period);

            // Where the risk is the larger tail, the smaller need not be known to a share of itself.
            Tolerance ofRisk = tolerance.Part(ShareOfRisk) with { Floor = 0 };
            return Lasts(ofRisk with { Floor = ofRisk.Relative / 2 })
                .Then(found =>
                    found.Error <= found.Value.Complement.WideValue * ofRisk.Relative ? found : Lasts(ofRisk))
                .AsPart(ShareOfRisk)
                .Then(Divided);

            Outcome<Estimated<Probability>> Lasts(Tolerance wanted) =>
                SurvivalEstimate.Of(job.System, new(cut.Upkeep, period, wanted), job.Token);

            Outcome<Estimated<double>> Divided(Estimated<Probability> lasts)
            {
                WideDouble risk = lasts.Value.Complement.WideValue, most = risk + lasts.Error;
                if (risk.Sign == 0)
                {
                    return Judge(job, double.PositiveInfinity, 0, lasts.Method);
                }

                // A period that seldom ends early is at work for nearly all of its length.
                Tolerance ofTime = cut.Tolerance with { Floor = cut.Tolerance.Floor * risk };
                Outcome<Estimated<double>> atWork = most <= cut.Tolerance.Relative
                    ? new Estimated<double>(period * (1 - (most.ToDouble() / 2)), period * most / 2, lasts.Method)
                    : Of(job.System, cut with { Tolerance = ofTime }, job.Token).AsPart(ShareOfTime);
                return atWork.Then(time =>
                {
                    WideDouble mean = time.Value / risk;
                    return Judge(job, mean, (time.Error + (mean * lasts.Error)) / (risk - lasts.Error), lasts.Method);
                });
            }
        }

        private static MeanInput InOnePeriod(MeanInput input, double period) =>
            new(new(input.Upkeep.Lives), input.Tolerance.Part(ShareOfTime, stream: 2), period);
    }
}

/// <summary>A route of <see cref="MeanEstimate"/>.</summary>
internal abstract class MeanRoute(string name) : Route<MeanInput, Estimated<double>>(name)
{
    /// <summary>The answer if its error meets the tolerance, and else what it reached.</summary>
    protected Outcome<Estimated<double>> Judge(
        Job<MeanInput> job, WideDouble mean, WideDouble error, string? method = null) => job.Input.Tolerance.Judge(
        new Estimated<double>(new Integral(mean, error).ToEstimate().Value, error, method ?? Name));
}
