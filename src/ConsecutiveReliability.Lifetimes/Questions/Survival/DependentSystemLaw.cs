using ConsecutiveReliability.Questions.Importance;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>The lifetime of a system whose components fail together.</summary>
internal abstract class DependentSystemLaw(Structure system, JointLaw lives) : SystemLaw
{
    // A ratio of two tails has too few digits left past this cumulative hazard.
    protected const double DeepestHazard = 1e5;

    public sealed override double TypicalTime => lives.TypicalTime;

    public override IEnumerable<double> Corners =>
        Dependence.Stated.Traits.IndependentLaws!.SelectMany(law => law.Corners);

    public sealed override double FailureNoise { get; } =
        lives.Traits.Dependence!.Laws.Max(law => law.FailureNoise) * system.ComponentCount;

    protected Structure System => system;

    protected Dependence Dependence => lives.Traits.Dependence!;

    /// <summary>The weights of the system's outcomes at a time, together with each state of each component.</summary>
    public abstract Split<WideDouble>[] Splits(double t, CancellationToken cancellationToken);

    protected static InvalidOperationException NoDensityAt(double t) => new(FormattableString.Invariant(
        $"Components begin to wear at t = {t}, where the density is only a limit. Ask for a later time."));

    protected double OwnNoise() => Dependence.Laws.Max(law => law.Noise) + (1e-16 * system.ComponentCount);

    /// <summary>The splits for independent components.</summary>
    protected Split<WideDouble>[] SplitsOf(ComponentModel model, CancellationToken cancellationToken) =>
        SplitsOf(model.WideSource(system.ComponentCount, cancellationToken), cancellationToken);

    protected Split<WideDouble>[] SplitsOf(Source<WideDouble> source, CancellationToken cancellationToken) =>
        ComponentSplits.Splits(system.Compile(cancellationToken), source, isForced: false, 0, cancellationToken);
}
