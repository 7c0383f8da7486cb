using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Questions.Estimating;
using ConsecutiveReliability.Questions.Survival;

namespace ConsecutiveReliability.Questions.LifeEstimates;

/// <summary>A time, the lives and their upkeep, and how close the survival has to be.</summary>
internal readonly record struct SurvivalInput(Upkeep Upkeep, double Time, Tolerance Tolerance, bool MaySample = true);

/// <summary>The chance of no failure or outage up to a time, to a tolerance.</summary>
internal static class SurvivalEstimate
{
    public static Planner<SurvivalInput, Estimated<Probability>> Planner { get; } = new(
        "estimated survival",
        [
            new StatesAtTheTime(),
            new CommonCause(),
            new RenewedSurvivalRoute(),
            new Exact(ExactLaws.FromJointSurvival),
            .. ExactLaws.Repaired.Select(route => new Exact(route)),
            .. RepairRoutes.Survival,
        ]);

    /// <summary>The estimate, or else the tolerance that could be met.</summary>
    public static Outcome<Estimated<Probability>> Of(
        Structure system, SurvivalInput input, CancellationToken cancellationToken) =>
        Planner.Within(double.MaxValue, system, input, cancellationToken);

    // A tail as deep as e^−H has also lost H roundings.
    private static WideDouble Rounding(Probability survival, double promised) => survival.SmallerTail.Sign == 0
        ? 0
        : survival.SmallerTail * (promised - (1e-15 * survival.SmallerTail.Log));

    private static Outcome<Estimated<Probability>> Judge(
        Job<SurvivalInput> job, Probability survival, WideDouble error, string method) =>
        job.Input.Tolerance.Judge(new Estimated<Probability>(survival, error, method));

    private sealed class Exact(Route<Upkeep, Law> route) : Route<SurvivalInput, Estimated<Probability>>(route.Name)
    {
        public override Quote Quote(Job<SurvivalInput> job) => route.Quote(job.With(job.Input.Upkeep));

        public override Outcome<Estimated<Probability>> Run(Job<SurvivalInput> job) =>
            route.Ask(job.With(job.Input.Upkeep), law =>
            {
                Probability survival = law.Survival(job.Input.Time, job.Token);
                return Judge(job, survival, Rounding(survival, ExactLaws.Promised(job.Input.Upkeep)), Name);
            });
    }

    /// <summary>Without repair it is the reliability of the components as they are then.</summary>
    private sealed class StatesAtTheTime() : Route<SurvivalInput, Estimated<Probability>>("states-at-the-time")
    {
        // It stands back for a common cause, whose own route needs no samples of the cause.
        public override Quote Quote(Job<SurvivalInput> job) =>
            job.Input.Upkeep is not { Repairs: null, Period: null } ? No(Needs.NoMaintenance)
            : job.Input.Upkeep.Lives.Traits.JointSurvival is not null ? No("needs the states of the components")
            : new(2);

        public override Outcome<Estimated<Probability>> Run(Job<SurvivalInput> job)
        {
            (Upkeep upkeep, double t, Tolerance tolerance, bool maySample) = job.Input;
            ComponentModel states = DependentStates.Of(WhatMatters(upkeep.Lives, t, job.Token), t, job.Token);
            double promised = states is DependentStates ? 0 : ExactLaws.Promised(upkeep);

            // Where rounding alone passes the tolerance, it only has to be seen what the tolerance would have to be.
            double left = Math.Max(promised / 10, tolerance.Relative - (1.01 * promised));
            Tolerance rest = tolerance with { Relative = left };
            Outcome<Estimated<Probability>> outcome = EstimateQuestion.Planner
                .Within(double.MaxValue, job.System.Reading(states), new(states, rest, maySample), job.Token);
            return outcome.Stop is { BestTolerance: { } best } ? GiveUp.Reaching(best + promised) : outcome.Then(
                found => Judge(job, found.Value, found.Error + Rounding(found.Value, promised), found.Method));
        }

        // No shock has come at time 0, and a copula changes nothing where each component's state is sure.
        private static JointLaw WhatMatters(JointLaw lives, double t, CancellationToken cancellationToken) =>
            lives.Traits.Dependence is { } tie
            && (tie.Copula is null ? t == 0 : tie.Laws.All(law => IsSure(law.Survival(t, cancellationToken))))
            && (tie.CommonCause is null || tie.CommonCause.Survival(t, cancellationToken) == new Probability(1))
                ? tie.Own
                : lives;

        private static bool IsSure(Probability chance) => chance.SmallerTail.Sign == 0;
    }

    /// <summary>The cause stands in series with the system, and scales its error no more than either tail.</summary>
    private sealed class CommonCause() : Route<SurvivalInput, Estimated<Probability>>("common-cause")
    {
        public override Quote Quote(Job<SurvivalInput> job) =>
            job.Input.Upkeep is { Period: null, Lives.Traits.Dependence.CommonCause: not null }
                ? new(1)
                : No("needs a common cause, and no maintenance");

        public override Outcome<Estimated<Probability>> Run(Job<SurvivalInput> job)
        {
            const double Share = 0.9;
            Dependence tie = job.Input.Upkeep.Lives.Traits.Dependence!;
            Probability spared = tie.CommonCause!.Survival(job.Input.Time, job.Token);
            SurvivalInput alone = job.Input with { Upkeep = new(tie.Own), Tolerance = job.Input.Tolerance.Part(Share) };
            return Of(job.System, alone, job.Token).AsPart(Share).Then(own =>
            {
                Probability both = own.Value.And(spared);
                return Judge(job, both, (own.Error * spared.WideValue) + Rounding(both, 1e-12), own.Method);
            });
        }
    }
}
