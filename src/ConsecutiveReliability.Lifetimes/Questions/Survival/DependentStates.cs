using System.Text.Json.Serialization;
using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Coherence;
using ConsecutiveReliability.Questions.Estimating;
using ConsecutiveReliability.Questions.Importance;
using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>
/// Components that fail together, at one moment. They have no source of their own: where the stretches of shocks lie,
/// and which stresses of a copula matter, depends on the system.
/// </summary>
[JsonConverter(typeof(JsonValueConverter<ComponentModel>))]
internal sealed class DependentStates(JointLaw lives, double t)
    : ComponentModel, IOwnReliability, IOwnSplits, IOwnTrials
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

    public double CostEach => LifeDraw.CostEach(lives.Traits.Dependence);

    /// <summary>The components of any lives at a time.</summary>
    public static ComponentModel Of(JointLaw lives, double t, CancellationToken cancellationToken) =>
        lives.Traits.Dependence is null ? lives.StatesAt(t, cancellationToken) : new DependentStates(lives, t);

    public double CostOf(Structure system) => LifetimeQuestion.Planner.Estimate(system, lives);

    public Probability Reliability(Structure system, CancellationToken cancellationToken) =>
        system.Traits.IsMonotone && system.FixedOutcome(cancellationToken) is { } works
            ? new(works ? 1 : 0)
            : LawOf(system, cancellationToken).Survival(t, cancellationToken);

    public (double HiddenStates, Func<CancellationToken, Source<WideDouble>> Source)? ChainOn(Topology topology) =>
        lives.Traits.Dependence is { Shocks: { } shocks } tie
            ? (shocks.HiddenStates(topology), token => ShockSystemLaw.WideSource(tie, topology, t, token))
            : null;

    public Func<Trial> Trials(Structure system, CancellationToken cancellationToken)
    {
        LifeDraw draw = new(lives.Traits.Dependence, system.Topology, cancellationToken);
        double[] worn = Array.ConvertAll(
            lives.Traits.Dependence!.Laws, law => CumulativeHazard.Of(law.Survival(t, cancellationToken)).ToDouble());

        // Only the side of t matters.
        Func<int, double, double> timeOf =
            (position, wear) => wear < worn[worn.Length > 1 ? position : 0] ? 0 : double.PositiveInfinity;
        return () =>
        {
            (double[] times, bool[] failed) = (new double[system.ComponentCount], new bool[system.ComponentCount]);
            return (ref random) =>
            {
                draw.Fill(times, timeOf, ref random);
                for (int position = 0; position < times.Length; position++)
                {
                    failed[position] = times[position] <= t;
                }

                return system.Fails(failed);
            };
        };
    }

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
