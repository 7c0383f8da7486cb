using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>Fisher and Snedecor's F with 2a and 2b degrees of freedom: aT/(aT + b) has the Beta(a, b) law.</summary>
internal sealed class FisherLaw(double a, double b) : Law
{
    public override Call? Text => null;

    public override double TypicalTime => 1;

    public override Onset? Onset => new(BetaFunctions.OnsetRate(a, b) * a / b, a);

    public override TailDecay Tail => TailDecay.Power(b, gap: 1);

    public override Rational? ExactRate => null;

    public override IEnumerable<double> Corners => [];

    public override double Cost => BetaFunctions.Cost(a, b);

    public override double Noise => BetaFunctions.Noise(a, b);

    public override double FailureNoise => 0;

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        if (t == 0)
        {
            return new(new(1), Math.Pow(0, a - 1));
        }

        Probability share = Probability.Share((WideDouble)a * t, b);
        (Probability survival, WideDouble perLogOdds) = BetaFunctions.Tails(a, b, share);
        return Instant.OfDensity(survival, perLogOdds / t);
    }
}
