using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>S(t) = (scale/t)^shape from t = scale on.</summary>
internal sealed class ParetoLaw(LawParameter scale, LawParameter shape) : Law
{
    public override Call? Text => Call.Of("pareto", ("scale", scale.Text), ("shape", shape.Text));

    public override double TypicalTime => scale.Value;

    public override Onset? Onset => null;

    public override TailDecay Tail => shape.AsTailIndex(gap: double.PositiveInfinity);

    public override Rational? ExactRate => null;

    public override IEnumerable<double> Corners => [scale.Value];

    public override double Cost => FormulaCost;

    public override double Noise => FormulaNoise;

    public override double FailureNoise => 0;

    public override Instant At(double t, CancellationToken cancellationToken) => t < scale.Value
        ? Instant.Unworn
        : new(
            CumulativeHazard.ToSurvival((WideDouble)shape.Value * Logarithm.OfRatio(t, scale.Value)),
            (WideDouble)shape.Value / t);
}
