using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Questions.Estimating;
using ConsecutiveReliability.Questions.Outages;

namespace ConsecutiveReliability.Questions.LifeEstimates;

/// <summary>The lives and their upkeep, and how close the availability has to be.</summary>
internal readonly record struct AvailabilityInput(Upkeep Upkeep, Tolerance Tolerance);

/// <summary>The availability in the long run, to a tolerance.</summary>
internal static class AvailabilityEstimate
{
    private const double Promised = 1e-9;

    public static Planner<AvailabilityInput, Estimated<Probability>> Planner { get; } = new(
        "estimated availability",
        [new StatesInTheLongRun(), .. LongRunQuestion.Planner.Routes.Select(route => new Exact(route))]);

    /// <summary>The estimate, or else the tolerance that could be met.</summary>
    public static Outcome<Estimated<Probability>> Of(
        Structure system, AvailabilityInput input, CancellationToken cancellationToken) =>
        Planner.Within(double.MaxValue, system, input, cancellationToken);

    /// <summary>Whether there is any method but the exact ones.</summary>
    public static bool Serves(Upkeep upkeep) => upkeep is { Repairs: not null, Crews: null };

    /// <summary>It is the reliability of components that work with the chance of their own availability.</summary>
    private sealed class StatesInTheLongRun()
        : Route<AvailabilityInput, Estimated<Probability>>("states-in-the-long-run")
    {
        public override Quote Quote(Job<AvailabilityInput> job) =>
            Serves(job.Input.Upkeep) ? new(1) : No(Needs.NoCrews);

        public override Outcome<Estimated<Probability>> Run(Job<AvailabilityInput> job)
        {
            const double Share = 0.5;
            ComponentModel states = new RepairedAlone(job.System, job.Input.Upkeep, job.Token).InTheLongRun();
            return job.System.Estimate(states, job.Input.Tolerance.Part(Share), job.Token).AsPart(Share).Then(found =>
                job.Input.Tolerance.Judge(found with { Error = found.Error + (found.Value.SmallerTail * Promised) }));
        }
    }

    private sealed class Exact(Route<LongRunInput, LongRun> route)
        : Route<AvailabilityInput, Estimated<Probability>>(route.Name)
    {
        public override Quote Quote(Job<AvailabilityInput> job) =>
            Serves(job.Input.Upkeep) ? No("would find the frequency too") : route.Quote(Exactly(job));

        public override Outcome<Estimated<Probability>> Run(Job<AvailabilityInput> job) => route.Run(Exactly(job))
            .Then(found => job.Input.Tolerance.Judge(new Estimated<Probability>(
                found.State!.Availability, found.State.Availability.SmallerTail * Promised, Name)));

        private static Job<LongRunInput> Exactly(Job<AvailabilityInput> job) =>
            job.With(new LongRunInput(job.Input.Upkeep, WantsImportance: false));
    }
}
