using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>A density that rises in a line from one time to its mode, and falls in a line to another.</summary>
internal sealed class TriangularLaw(double lower, double mode, double upper) : Law
{
    public override Call? Text => null;

    public override double TypicalTime => (lower + upper) / 2;

    public override Onset? Onset =>
        lower > 0 ? null
        : mode == 0 ? new Onset((WideDouble)2 / upper, 1)
        : new Onset(1 / WideDouble.Sqrt((WideDouble)upper * mode), 2);

    public override TailDecay Tail => TailDecay.Light;

    public override Rational? ExactRate => null;

    public override IEnumerable<double> Corners => [lower, mode, upper];

    public override double Cost => FormulaCost;

    public override double Noise => FormulaNoise;

    public override double FailureNoise => 0;

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        if (t < lower || t >= upper)
        {
            return t < lower ? Instant.Unworn : Instant.Failed;
        }

        // One side of t is a triangle. The other is a trapezium up to the mode and a triangle beyond it.
        bool isRising = t < mode;
        WideDouble outside = isRising ? t - lower : upper - t;
        WideDouble height = outside / (isRising ? mode - lower : upper - mode);
        WideDouble near = outside * height;
        WideDouble far = (Math.Abs(mode - t) * (1 + height)) + (isRising ? upper - mode : mode - lower);
        Probability survival = isRising ? Probability.Share(far, near) : Probability.Share(near, far);
        return Instant.OfDensity(survival, 2 * height / (upper - lower));
    }
}
