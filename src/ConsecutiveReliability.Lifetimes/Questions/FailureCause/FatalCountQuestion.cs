using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Signatures;
using ConsecutiveReliability.Questions.Survival;

namespace ConsecutiveReliability.Questions.FailureCause;

/// <summary>The law of the number of failed components at the moment when the system fails.</summary>
internal static class FatalCountQuestion
{
    private static readonly ShareNames Names = new(
        "the law of the number failed",
        "The sum of the law of the number failed",
        count => $"The probability that {count} components have failed",
        "Use less extreme laws.");

    public static Planner<JointLaw, WideDouble[]> Planner { get; } = new(
        "number failed at the system's failure",
        new FromSignature(),
        new Integrated(),
        new RenumberedRoute<JointLaw, WideDouble[]>(lives => UnequalLaws(lives) is not null, Renumbered));

    /// <summary>Whether components fail one at a time, and in any order with equal chance.</summary>
    /// <remarks>A joint survival at single times cannot show whether two lives may end together.</remarks>
    public static bool IsSignature(JointLaw lives) =>
        lives.Traits is { IsExchangeable: true, JointSurvival: null } traits
        && (traits.CommonLaw ?? traits.Dependence?.Laws[0]) is not ConstantLaw;

    public static WideDouble[] Of(Structure system, JointLaw lives, CancellationToken cancellationToken) =>
        Planner.Within(double.MaxValue, system, lives, cancellationToken).Answer
        ?? throw new InvalidOperationException(
            "The number failed at the system's failure needs lifetimes that are independent or exchangeable, and "
            + "that never end at the same moment. Ask for the number failed at a time.");

    private static Law[]? UnequalLaws(JointLaw lives) =>
        lives.Traits is { IsExchangeable: false, IndependentLaws: { } laws } && !laws.Any(law => law is ConstantLaw)
            ? laws
            : null;

    private static WideDouble[] Renumbered(Renumbering order, JointLaw lives, CancellationToken cancellationToken) =>
        Of(order.System, new IndependentLifetimes(order.Apply(UnequalLaws(lives)!)), cancellationToken);

    private sealed class FromSignature() : Route<JointLaw, WideDouble[]>("signature")
    {
        public override Quote Quote(Job<JointLaw> job) =>
            IsSignature(job.Input) ? new(job.ComponentCount) : No(Needs.Exchangeable);

        public override Outcome<WideDouble[]> Run(Job<JointLaw> job) =>
            SamaniegoSignature.Rounded(job.System, job.Token).ToArray();
    }

    /// <summary>Integrates the density of a fatal failure, split by how many have failed before it.</summary>
    private sealed class Integrated() : Route<JointLaw, WideDouble[]>("integral-of-counting-sweeps")
    {
        private const double UsualTimes = 400;

        public override Quote Quote(Job<JointLaw> job) => UnequalLaws(job.Input) is null
            ? No("needs a list of independent components")
            : job.Sweep(UsualTimes * Cost.OfSweep(job.Size, job.ComponentCount, Cost.Wide * job.ComponentCount));

        public override Outcome<WideDouble[]> Run(Job<JointLaw> job)
        {
            (Law[] laws, int n) = (UnequalLaws(job.Input)!, job.ComponentCount);
            Automaton fatal = new FatalFailureMachine(job.Automaton).Compile(n, job.Token);
            IndependentSystemLaw life = new(job.System, laws, job.Token);
            return ShareIntegral.Of(Names, life, n + 1, Densities, job.Token);

            WideDouble[] Densities(double t)
            {
                Instant[] components = Array.ConvertAll(laws, law => law.At(t, job.Token));
                SymbolSource<WideDouble> source = new(n, fatal.Symbols, (position, symbol) => symbol switch
                {
                    Symbol.Working => components[position].Survival.WideValue,
                    Symbol.Failed => components[position].Survival.Complement.WideValue,
                    _ => components[position].Density,
                });

                // The component that is failing makes one more.
                return [0, .. CountingSweep.ByFailures(fatal, source, Automaton.Works, 0, job.Token)[..n]];
            }
        }
    }
}
