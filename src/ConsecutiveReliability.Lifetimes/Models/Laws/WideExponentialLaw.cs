using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>An exponential law whose rate may be past the range of a double.</summary>
internal sealed class WideExponentialLaw(WideDouble rate) : Law
{
    public override Call? Text => null;

    public override double TypicalTime => Math.Min(Crossing.Most, (1 / rate).ToDouble());

    public override Onset? Onset => new(rate, 1);

    public override TailDecay Tail => TailDecay.Light;

    public override Rational? ExactRate => rate.ToRational();

    public override IEnumerable<double> Corners => [];

    public override double Cost => FormulaCost;

    public override double Noise => FormulaNoise;

    public override double FailureNoise => 0;

    public override Instant At(double t, CancellationToken cancellationToken) =>
        new(CumulativeHazard.ToSurvival(rate * t), rate);
}
