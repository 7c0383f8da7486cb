using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>A Weibull life that begins to wear only at the time <c>location</c>.</summary>
internal sealed class DelayedLaw(WeibullLaw wear, LawParameter location) : Law
{
    public override Call? Text => wear.Text!.With("location", location.Text);

    public override double TypicalTime => location.Value + wear.TypicalTime;

    public override Onset? Onset => null;

    public override TailDecay Tail => wear.Tail;

    public override Rational? ExactRate => null;

    public override IEnumerable<double> Corners => [location.Value];

    public override double Cost => wear.Cost;

    public override double Noise => wear.Noise;

    public override double FailureNoise => 0;

    public static Law Of(WeibullLaw wear, LawParameter location) =>
        location.Value == 0 ? wear : new DelayedLaw(wear, location);

    public override double Mean(CancellationToken cancellationToken) => location.Value + wear.Mean(cancellationToken);

    public override Instant At(double t, CancellationToken cancellationToken) =>
        t < location.Value ? Instant.Unworn : wear.At(t - location.Value, cancellationToken);
}
