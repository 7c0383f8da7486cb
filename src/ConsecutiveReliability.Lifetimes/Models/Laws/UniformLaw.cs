using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>A constant density between two times.</summary>
internal sealed class UniformLaw(LawParameter lower, LawParameter upper) : Law
{
    public override Call? Text => Call.Of("uniform", ("lower", lower.Text), ("upper", upper.Text));

    public override double TypicalTime => (lower.Value + upper.Value) / 2;

    public override Onset? Onset => lower.Value == 0 ? new Onset(1 / upper.Value, 1) : null;

    public override TailDecay Tail => TailDecay.Light;

    public override Rational? ExactRate => null;

    public override IEnumerable<double> Corners => [lower.Value, upper.Value];

    public override double Cost => FormulaCost;

    public override double Noise => FormulaNoise;

    public override double FailureNoise => 0;

    public override Instant At(double t, CancellationToken cancellationToken) => t < lower.Value
        ? Instant.Unworn
        : Instant.OfDensity(
            Probability.Share(Math.Max(0, upper.Value - t), t - lower.Value),
            WideDouble.One / (upper.Value - lower.Value));
}
