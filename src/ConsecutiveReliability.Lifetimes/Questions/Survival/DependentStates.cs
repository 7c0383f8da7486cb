using System.Text.Json.Serialization;
using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Questions.Coherence;
using ConsecutiveReliability.Questions.Importance;
using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>
/// Components that fail together, at one moment. They have no source of their own: where the stretches of shocks lie,
/// and which stresses of a copula matter, depends on the system.
/// </summary>
[JsonConverter(typeof(JsonValueConverter<ComponentModel>))]
internal sealed class DependentStates(JointLaw lives, double t) : ComponentModel, IOwnReliability, IOwnSplits
{
    internal override Call Text => Call.Of("states", [lives.Text]).With("t", ((LawParameter)t).Text);

    internal override ModelTraits Traits { get; } = new()
    {
        Symbols = Symbol.Binary,
        HiddenStates = CopulaSystemLaw.Nodes,
        IsIndependent = false,
        IsExchangeable = false,
        Repetition = null,
        Growth = lives.Traits.Growth!.Value,
    };

    /// <summary>The components of any lives at a time.</summary>
    public static ComponentModel Of(JointLaw lives, double t, CancellationToken cancellationToken) =>
        lives.Traits.Dependence is null ? lives.StatesAt(t, cancellationToken) : new DependentStates(lives, t);

    public Probability Reliability(Structure system, CancellationToken cancellationToken) =>
        system.MinFailuresToFail(cancellationToken) is var fewest and (null or 0) && system.Traits.IsMonotone
            ? new(fewest is null ? 1 : 0)
            : LawOf(system, cancellationToken).Survival(t, cancellationToken);

    public Split<WideDouble>[] Splits(Structure system, CancellationToken cancellationToken) =>
        LawOf(system, cancellationToken).Splits(t, cancellationToken);

    internal override void Check(int n) => lives.Check(n);

    internal override double RoundingDrift(int n) => Drift.OfEqualSteps(n);

    internal override Source<WideDouble> WideSource(int n, CancellationToken cancellationToken) => throw Unserved();

    internal override Source<DoubleDouble> PreciseSource(int n, CancellationToken cancellationToken) =>
        throw Unserved();

    internal override ExactSource ExactSource(int n, CancellationToken cancellationToken) => throw Unserved();

    private DependentSystemLaw LawOf(Structure system, CancellationToken cancellationToken)
    {
        system.RequireMortal("lifetime", cancellationToken);
        return (DependentSystemLaw)LifetimeQuestion.Planner.Force(
            LifetimeQuestion.Together, system, lives, cancellationToken).Answer!;
    }

    private InvalidOperationException Unserved() => new(
        $"Components under {lives.Text.Name} give a reliability and each one's importance, in floating point, "
        + "but no answer to this question.");
}
