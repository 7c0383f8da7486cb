using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Importance;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>One event fails all the components, so it stands in series with the system of their own lives.</summary>
/// <param name="system">The system.</param>
/// <param name="lives">Lives with a common cause.</param>
/// <param name="alone">The lifetime of the system without that event.</param>
internal sealed class CommonCauseSystemLaw(Structure system, JointLaw lives, Law alone)
    : DependentSystemLaw(system, lives)
{
    public override TailDecay Tail => TailDecay.LightIfAll([Cause.Tail]);

    public override double Cost => alone.Cost + Cause.Cost;

    public override double Noise => alone.Noise + Cause.Noise;

    private Law Cause => Dependence.CommonCause!;

    public override Probability Survival(double t, CancellationToken cancellationToken) =>
        alone.Survival(t, cancellationToken).And(Cause.Survival(t, cancellationToken));

    public override Probability[] Survivals(
        double[] times, bool tinyTailsMatter, CancellationToken cancellationToken) =>
    [
        .. alone.Survivals(times, tinyTailsMatter, cancellationToken)
            .Zip(times, (own, t) => own.And(Cause.Survival(t, cancellationToken))),
    ];

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        (Instant own, Instant common) = (alone.At(t, cancellationToken), Cause.At(t, cancellationToken));
        return new(own.Survival.And(common.Survival), own.Hazard + common.Hazard);
    }

    public override Split<WideDouble>[] Splits(double t, CancellationToken cancellationToken)
    {
        Probability spared = Cause.Survival(t, cancellationToken);
        OutcomeWeights<WideDouble> hit = new(Fails: spared.Complement.WideValue, Works: 0);
        return Array.ConvertAll(
            SplitsOf(Dependence.Own.StatesAt(t, cancellationToken), cancellationToken),
            split => new Split<WideDouble>(Spared(split.IfWorking), Spared(split.IfFailed) + hit));

        OutcomeWeights<WideDouble> Spared(OutcomeWeights<WideDouble> weights) =>
            new(weights.Fails * spared.WideValue, weights.Works * spared.WideValue);
    }
}
