using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Importance;
using ConsecutiveReliability.Questions.Survival;

namespace ConsecutiveReliability.Questions.FailureCause;

/// <summary>
/// For each component, the probability that its failure is the one that fails the system: Barlow and Proschan,
/// "Importance of system components and fault tree events". Under exchangeable lives all orders of failure are equally
/// likely, so their law does not matter.
/// </summary>
internal static class BarlowProschanQuestion
{
    // Under a copula each share is an integral of integrals, which takes minutes past this many unequal laws.
    private const int MostUnderCopula = 50;

    public static Planner<JointLaw, WideDouble[]> Planner { get; } = new(
        "Barlow–Proschan importance",
        new Symmetry(),
        new Fractions(),
        new StandardIntegral(),
        new OwnIntegral(),
        new RenumberedRoute<JointLaw,
        WideDouble[]>(RenumberedLives.Suit, Renumbered),
        new AveragedShares());

    public static WideDouble[] BarlowProschan(
        this Structure system, JointLaw lives, CancellationToken cancellationToken)
    {
        Budget.ReserveArray(system.ComponentCount, 32, "The importances", "use fewer components");
        if (lives.Traits.Dependence is { Copula: null })
        {
            throw new InvalidOperationException(
                "A shock fails several components at once, so no one of them fails the system and there is no "
                + "Barlow–Proschan importance. Ask for the importance at a time, or under renew.");
        }

        if (lives.Traits.Dependence is { Laws.Length: > MostUnderCopula })
        {
            throw new InvalidOperationException(
                $"Under a copula, the Barlow–Proschan importance takes at most {MostUnderCopula} unequal laws. "
                + "Ask for the importance at a time.");
        }

        if ((lives.Traits.Dependence?.Laws ?? lives.Traits.IndependentLaws)?.Any(law => law is ConstantLaw) == true)
        {
            throw new InvalidOperationException(
                "Parts with a constant law fail together at time 0, so the order of failures is not fixed and there is "
                + "no Barlow–Proschan importance. Ask for the importance at a time, or under renew.");
        }

        return Planner.Within(double.MaxValue, system, lives, cancellationToken).Answer
            ?? throw new InvalidOperationException(
                "The states at each moment do not fix the order in which components fail, so they give no "
                + "Barlow–Proschan importance. Ask for the importance at a time, or give the lifetimes themselves.");
    }

    // The integrals take the importances at some hundreds of times.
    private static double IntegralCost(Job<JointLaw> job, double perComponent) => 400
        * (ImportanceQuestion.Planner.Estimate(job.System, ComponentModel.Iid(0.5), job.MeasuredSize)
            + ((30 + perComponent) * job.ComponentCount));

    private static WideDouble[] Renumbered(Renumbering order, JointLaw lives, CancellationToken cancellationToken)
    {
        if (lives.Traits.IsExchangeable)
        {
            return order.Restore(order.System.BarlowProschan(lives, cancellationToken));
        }

        // The integral runs in the user's order, since its errors name components.
        Law[] laws = order.Apply(lives.Traits.IndependentLaws!);
        IndependentSystemLaw life = new(order.System, laws, cancellationToken);
        return ShareIntegral.Of(
            life, laws.Length, t => order.Restore(life.Shares(t, cancellationToken)), cancellationToken);
    }

    private sealed class Symmetry() : Route<JointLaw, WideDouble[]>("symmetry")
    {
        public override Quote Quote(Job<JointLaw> job) =>
            !job.Input.Traits.IsExchangeable ? No(Needs.Exchangeable)
            : !job.System.Traits.IsSameAllRound ? No("needs a system in which all components stand alike")
            : new(job.ComponentCount);

        public override Outcome<WideDouble[]> Run(Job<JointLaw> job) =>
            Enumerable.Repeat(WideDouble.One / job.ComponentCount, job.ComponentCount).ToArray();
    }

    private sealed class Fractions() : Route<JointLaw, WideDouble[]>("rounded-fractions")
    {
        public override Quote Quote(Job<JointLaw> job)
        {
            int n = job.ComponentCount;
            return job.Input.Traits.IsExchangeable
                ? job.Sweep(2.5 * n * Cost.Exact(n) * job.Size.Visits)
                : No(Needs.Exchangeable);
        }

        public override Outcome<WideDouble[]> Run(Job<JointLaw> job) =>
            job.System.BarlowProschanImportance(job.Token).Select(importance => importance.ToWideDouble()).ToArray();
    }

    /// <summary>The integrals for exponential lives with rate 1.</summary>
    private sealed class StandardIntegral() : Route<JointLaw, WideDouble[]>("integral-of-standard-lives")
    {
        public override Quote Quote(Job<JointLaw> job) => job.Input.Traits.IsExchangeable
            ? new(IntegralCost(job, perComponent: 0), job.Size.States)
            : No(Needs.Exchangeable);

        public override Outcome<WideDouble[]> Run(Job<JointLaw> job)
        {
            Law life = job.System.Lifetime(new IidLifetimes(ExponentialLaw.Standard), job.Token);
            return ShareIntegral.Of(life, job.ComponentCount, Shares, job.Token);

            WideDouble[] Shares(double t)
            {
                Probability p = CumulativeHazard.ToSurvival(t);
                WideDouble[] importances = job.System.Birnbaum(ComponentModel.Iid(p), job.Token);
                return Array.ConvertAll(importances, importance => importance * p.WideValue);
            }
        }
    }

    /// <summary>The integrals for the components' own laws.</summary>
    private sealed class OwnIntegral() : Route<JointLaw, WideDouble[]>("integral-of-own-lives")
    {
        public override Quote Quote(Job<JointLaw> job) =>
            LifetimeQuestion.ListedLaws(job.Input, job.ComponentCount) is [var law, ..]
                ? new(IntegralCost(job, law.Cost), job.Size.States)
            : job.Input.Traits is { IsExchangeable: false, Dependence.Copula: not null }
                ? new(CopulaSystemLaw.Nodes * IntegralCost(job, perComponent: 100), job.Size.States)
            : No("needs a list of components that are independent or under a copula");

        public override Outcome<WideDouble[]> Run(Job<JointLaw> job)
        {
            if (job.Input.Traits.Dependence is not null)
            {
                CopulaSystemLaw joined = new(job.System, job.Input, job.Token);
                return ShareIntegral.Of(joined, job.ComponentCount, t => joined.Shares(t, job.Token), job.Token);
            }

            Law[] laws = LifetimeQuestion.ListedLaws(job.Input, job.ComponentCount)!;
            IndependentSystemLaw life = new(job.System, laws, job.Token);
            return ShareIntegral.Of(life, laws.Length, t => life.Shares(t, job.Token), job.Token);
        }
    }
}
