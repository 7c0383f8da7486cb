using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Questions.Estimating;
using ConsecutiveReliability.Questions.FirstOutage;
using ConsecutiveReliability.Questions.Survival;

namespace ConsecutiveReliability.Questions.LifeEstimates;

/// <summary>The exact routes to the law of a first outage, so that each competes with the estimates.</summary>
internal static class ExactLaws
{
    /// <summary>Those without repair.</summary>
    public static IEnumerable<Route<Upkeep, Law>> Unrepaired =>
        LifetimeQuestion.Planner.Routes.Select(route => new LeftAlone(route));

    public static Route<Upkeep, Law> FromJointSurvival => new LeftAlone(LifetimeQuestion.FromJointSurvival);

    public static IEnumerable<Route<Upkeep, Law>> Repaired =>
        FirstOutageQuestion.Planner.Routes.Select(route => new UnderRepair(route));

    /// <summary>The relative error that the docs promise for a survival probability.</summary>
    public static double Promised(Upkeep upkeep) =>
        upkeep is { Repairs: null, Lives.Traits: { Dependence: null, JointSurvival: null } } ? 1e-10 : 1e-9;

    /// <summary>Asks a route's law a question, unless either would pass the budget.</summary>
    public static Outcome<T> Ask<T>(this Route<Upkeep, Law> route, Job<Upkeep> job, Func<Law, Outcome<T>> question) =>
        EstimateQuestion.WithinBudget(() => route.Run(job).Then(question));

    private sealed class LeftAlone(Route<JointLaw, Law> exact) : Route<Upkeep, Law>(exact.Name)
    {
        public override Quote Quote(Job<Upkeep> job) =>
            job.Input.Repairs is null ? exact.Quote(job.With(job.Input.Lives)) : No(Needs.NoRepair);

        public override Outcome<Law> Run(Job<Upkeep> job) => exact.Run(job.With(job.Input.Lives))
            .Then<Law>(life => job.Input.Period is { } period ? new RenewedLaw(life, period, job.Token) : life);
    }

    private sealed class UnderRepair(Route<RepairRates, Law> exact) : Route<Upkeep, Law>(exact.Name)
    {
        public override Quote Quote(Job<Upkeep> job) =>
            job.Input.Repairs is null ? No(Needs.Repair)
            : RepairRates.TryOf(job.Input) is not { } rates ? No(Needs.Exponential)
            : exact.Quote(job.With(rates));

        public override Outcome<Law> Run(Job<Upkeep> job) => exact.Run(job.With(RepairRates.TryOf(job.Input)!));
    }
}
