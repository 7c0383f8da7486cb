using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Questions.ReliabilityFunctions;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>
/// The law of a system's lifetime. Each route serves the joint laws that have one trait, and quotes what one survival
/// probability will cost.
/// </summary>
internal static class LifetimeQuestion
{
    /// <summary>Identical lives are treated as unequal ones only up to this many.</summary>
    private const int LongestRepeated = 4096;

    /// <summary>The route whose law is a <see cref="DependentSystemLaw"/>.</summary>
    public static Route<JointLaw, Law> Together { get; } = new FailingTogether();

    /// <summary>The route for lives that cannot give the states of their components.</summary>
    public static Route<JointLaw, Law> FromJointSurvival { get; } = new AlternatingSum();

    public static Planner<JointLaw, Law> Planner { get; } = new(
        "lifetime",
        new Identical(),
        new Unequal(),
        new Pareto(),
        new FrailtyAverage(),
        Together,
        FromJointSurvival,
        new StatesAtEachTime(),
        RenumberedLives.Lifetime);

    /// <summary>For a monotone system that works when new and can fail, and lives that fit it.</summary>
    public static Law Lifetime(this Structure system, JointLaw lives, CancellationToken cancellationToken) =>
        Planner.Answer(system, lives, cancellationToken);

    /// <summary>The law of each position, if the lives are independent and few enough to list.</summary>
    public static Law[]? ListedLaws(JointLaw lives, int n) => lives.Traits.CommonLaw is not { } common
        ? lives.Traits.IndependentLaws
        : n <= LongestRepeated ? [.. Enumerable.Repeat(common, n)] : null;

    private static double SweepCost(Job<JointLaw> job) => Cost.OfSweep(job.Size, job.ComponentCount, Cost.Plain);

    // R(p) takes a sweep at most.
    private static Quote ThroughReliabilityFunction(Job<JointLaw> job, double values) =>
        new(values * SweepCost(job), job.Size.States);

    private sealed class Identical() : Route<JointLaw, Law>("identical-lives")
    {
        public override Quote Quote(Job<JointLaw> job) =>
            job.Input.Traits.CommonLaw is null ? No(Needs.Iid) : ThroughReliabilityFunction(job, 1);

        public override Outcome<Law> Run(Job<JointLaw> job) =>
            new IidSystemLaw(job.System.ReliabilityFunction(1, job.Token), job.Input.Traits.CommonLaw!);
    }

    private sealed class Unequal() : Route<JointLaw, Law>("independent-lives")
    {
        public override Quote Quote(Job<JointLaw> job) =>
            job.Input.Traits.IndependentLaws is not [var law, ..] ? No(Needs.Independent)
            : job.Input.Traits.IsExchangeable && job.ComponentCount > LongestRepeated ? No(Needs.FewRoundings)
            : job.Input.Traits.IsExchangeable ? job.Sweep(SweepCost(job) + (job.ComponentCount * law.Cost))
            : new(IndependentSystemLaw.ReliabilityCost(job.System) + (job.ComponentCount * law.Cost), job.Size.States);

        public override Outcome<Law> Run(Job<JointLaw> job) =>
            new IndependentSystemLaw(job.System, ListedLaws(job.Input, job.ComponentCount)!, job.Token);
    }

    /// <summary>As <see cref="FrailtyAverage"/>, which it beats on a tie, but its moments need no average.</summary>
    private sealed class Pareto() : Route<JointLaw, Law>("scaled-exponential-lives")
    {
        public override Quote Quote(Job<JointLaw> job) =>
            job.Input.Traits is { ParetoShape: not null, Frailty: { } rate }
                ? ThroughReliabilityFunction(job, rate.Nodes)
                : No("needs multivariate Pareto lives");

        public override Outcome<Law> Run(Job<JointLaw> job)
        {
            Frailty rate = job.Input.Traits.Frailty!;
            return new ParetoSystemLaw(
                job.System.ReliabilityFunction(rate.Nodes, job.Token),
                new Once<Law>(
                    token => new IidSystemLaw(job.System.ReliabilityFunction(1, token), ExponentialLaw.Standard)),
                rate,
                job.Input.Traits.ParetoShape!.Value);
        }
    }

    private sealed class FrailtyAverage() : Route<JointLaw, Law>("frailty-average")
    {
        public override Quote Quote(Job<JointLaw> job) => job.Input.Traits.Frailty is { } frailty
            ? ThroughReliabilityFunction(job, frailty.Nodes)
            : No("needs lives that share a frailty");

        public override Outcome<Law> Run(Job<JointLaw> job)
        {
            Frailty frailty = job.Input.Traits.Frailty!;
            return new MixedSystemLaw(job.System.ReliabilityFunction(frailty.Nodes, job.Token), frailty);
        }
    }

    private sealed class FailingTogether() : Route<JointLaw, Law>("dependent-lives")
    {
        public override Quote Quote(Job<JointLaw> job) => job.Input.Traits.Dependence switch
        {
            { Shocks: not null } => job.Sweep(ShockCost(job)),
            { Copula: not null } => ThroughReliabilityFunction(job, CopulaSystemLaw.Nodes),
            { CommonCause: not null } => ThroughReliabilityFunction(job, 1),
            _ => No("needs a copula, a common cause or shocks"),
        };

        public override Outcome<Law> Run(Job<JointLaw> job) => job.Input.Traits.Dependence! switch
        {
            { Shocks: not null } => new ShockSystemLaw(job.System, job.Input, ShockCost(job)),
            { Copula: not null } => new CopulaSystemLaw(job.System, job.Input, job.Token),
            var tie => (Law)new CommonCauseSystemLaw(job.System, job.Input, job.System.Lifetime(tie.Own, job.Token)),
        };

        private static double ShockCost(Job<JointLaw> job) => Cost.OfSweep(
            job.Size,
            job.ComponentCount,
            Cost.Wide * job.Input.Traits.Dependence!.Shocks!.HiddenStates(job.System.Topology));
    }

    private sealed class AlternatingSum() : Route<JointLaw, Law>("joint-survival")
    {
        public override Quote Quote(Job<JointLaw> job) =>
            job.Input.Traits.JointSurvival is null ? No("needs a joint survival") : new(100.0 * job.ComponentCount);

        public override Outcome<Law> Run(Job<JointLaw> job) =>
            new JointSurvivalSystemLaw(job.System, job.Input.Traits.JointSurvival!, job.Token);
    }

    /// <summary>
    /// It serves any lives, but its density is a numerical slope, so it stands back where there is a better.
    /// </summary>
    private sealed class StatesAtEachTime() : Route<JointLaw, Law>("states-at-each-time")
    {
        public override Quote Quote(Job<JointLaw> job) =>
            job.Input.Traits is { IndependentLaws: null, Frailty: null, Dependence: null, JointSurvival: null }
                ? job.Sweep(4 * SweepCost(job))
                : No("would lose digits of the density");

        public override Outcome<Law> Run(Job<JointLaw> job) =>
            new StateSystemLaw(job.System, job.Input, 4 * SweepCost(job));
    }
}
