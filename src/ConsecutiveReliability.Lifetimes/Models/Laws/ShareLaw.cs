using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>The law with a share, above 0, of another's cumulative hazard.</summary>
internal sealed class ShareLaw(Law whole, double share) : Law
{
    public override Call? Text => null;

    public override double TypicalTime => whole.TypicalTime;

    public override Onset? Onset =>
        whole.Onset is { } onset ? onset with { Rate = onset.Rate * Logarithm.Pow(share, 1 / onset.Power) } : null;

    public override TailDecay Tail => TailDecay.LightIfAll([whole.Tail]);

    public override Rational? ExactRate => null;

    public override IEnumerable<double> Corners => whole.Corners;

    public override double Cost => whole.Cost + FormulaCost;

    public override double Noise => whole.Noise + FormulaNoise;

    public override double FailureNoise => whole.FailureNoise;

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        Instant instant = whole.At(t, cancellationToken);
        return new(Shared(instant.Survival), instant.Hazard * share);
    }

    public override Probability Survival(double t, CancellationToken cancellationToken) =>
        Shared(whole.Survival(t, cancellationToken));

    public override double TimeOfWear(double hazard, CancellationToken cancellationToken) =>
        whole.TimeOfWear(hazard / share, cancellationToken);

    private Probability Shared(Probability survival) =>
        CumulativeHazard.ToSurvival(CumulativeHazard.Of(survival) * share);
}
