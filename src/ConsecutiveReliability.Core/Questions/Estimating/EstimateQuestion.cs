using ConsecutiveReliability.Questions.Bounds;
using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.Estimating;

/// <summary>The components of a reliability question, and how close its answer has to be.</summary>
internal readonly record struct EstimateInput(ComponentModel Model, Tolerance Tolerance, bool MaySample = true);

/// <summary>The reliability to a tolerance, by the cheapest route that meets it. The exact ones compete too.</summary>
internal static class EstimateQuestion
{
    public static Planner<EstimateInput, Estimated<Probability>> Planner { get; } = new(
        "estimated reliability",
        [
            .. ReliabilityQuestion.Planner.Routes
                .Where(route => route is not MergedRoute<ReliabilityInput, Probability>)
                .Select(route => new ExactRoute(route)),
            new MergedRoute<EstimateInput, Estimated<Probability>>(
                input => input.Model,
                (inner, merged, job) =>
                    Planner!.Within(double.MaxValue, inner, job.Input with { Model = merged }, job.Token)),
            new OwnRoute(),
            new SureOutcomeRoute(),
            new UnionBoundsRoute(),
            new GridExtrapolationRoute(),
            new GivenFailureRoute(),
            new PlainSamplingRoute(),
        ]);

    /// <summary>The estimate, or else the tolerance that could be met.</summary>
    public static Outcome<Estimated<Probability>> Estimate(
        this Structure system, ComponentModel model, Tolerance tolerance, CancellationToken cancellationToken) =>
        Planner.Within(double.MaxValue, system.Reading(model), new(model, tolerance), cancellationToken);

    /// <summary>An exact method's outcome. One that turns out too large leaves the job to the others.</summary>
    public static Outcome<T> WithinBudget<T>(Func<Outcome<T>> run)
    {
        try
        {
            return run();
        }
        catch (LimitExceededException refusal) when (Alternatives.MayBeEstimated(refusal))
        {
            return GiveUp.PastBudget;
        }
    }

    private sealed class OwnRoute() : EstimateRoute("dependent-lives")
    {
        private const double Promised = 1e-9;

        public override Quote Quote(Job<EstimateInput> job) =>
            job.Input.Model is IOwnReliability own ? new(own.CostOf(job.System)) : No("needs lives that fail together");

        public override Outcome<Estimated<Probability>> Run(Job<EstimateInput> job) =>
            WithinBudget<Probability>(() => job.System.Reliability(job.Input.Model, job.Token))
                .Then(found => Judge(job, found, found.SmallerTail * Promised));
    }

    private sealed class ExactRoute(Route<ReliabilityInput, Probability> exact) : EstimateRoute(exact.Name)
    {
        public override bool IsInDoubles => exact.IsInDoubles;

        public override Quote Quote(Job<EstimateInput> job) =>
            job.Input.Model is IOwnReliability ? No("needs a model that can be swept") : exact.Quote(Exactly(job));

        public override Outcome<Estimated<Probability>> Run(Job<EstimateInput> job)
        {
            Job<ReliabilityInput> own = Exactly(job);
            return WithinBudget(() => exact.Run(own))
                .Then(found => Judge(job, found, found.SmallerTail * own.Input.Tolerance));
        }

        private static Job<ReliabilityInput> Exactly(Job<EstimateInput> job)
        {
            (ComponentModel model, Tolerance tolerance, _) = job.Input;
            double promised = Drift.Promised(model.Traits, job.ComponentCount);
            return job.With(new ReliabilityInput(model, Math.Min(promised, tolerance.Relative)));
        }
    }
}

/// <summary>A route of <see cref="EstimateQuestion"/>.</summary>
internal abstract class EstimateRoute(string name) : Route<EstimateInput, Estimated<Probability>>(name)
{
    /// <summary>The answer if its error meets the tolerance, and else what it reached.</summary>
    protected Outcome<Estimated<Probability>> Judge(Job<EstimateInput> job, Probability works, WideDouble error) =>
        job.Input.Tolerance.Judge(new Estimated<Probability>(works, error, Name));
}
