using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>A density proportional to (t − start)^(a − 1)·(end − t)^(b − 1), where the end is start + width.</summary>
internal sealed class BetaLaw(double a, double b, double start, double width) : Law
{
    public override Call? Text => null;

    public override double TypicalTime => start + (width * a / (a + b));

    public override Onset? Onset =>
        start == 0 ? new Onset(BetaFunctions.OnsetRate(a, b) / width, a) : null;

    public override TailDecay Tail => TailDecay.Light;

    public override Rational? ExactRate => null;

    public override IEnumerable<double> Corners => [start, start + width];

    public override double Cost => BetaFunctions.Cost(a, b);

    public override double Noise => BetaFunctions.Noise(a, b);

    public override double FailureNoise => 0;

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        if (t <= start)
        {
            return t < start ? Instant.Unworn : new(new(1), (WideDouble)Math.Pow(0, a - 1) * b / width);
        }

        // The end need not be a double, so what is left of the width is found without rounding it.
        WideDouble lived = t - start;
        WideDouble left = ((DoubleDouble)start - t + width).ToWideDouble();
        if (left.Sign <= 0)
        {
            return Instant.Failed;
        }

        (Probability survival, WideDouble perLogOdds) = BetaFunctions.Tails(a, b, Probability.Share(lived, left));
        return Instant.OfDensity(survival, perLogOdds * width / (lived * left));
    }
}
