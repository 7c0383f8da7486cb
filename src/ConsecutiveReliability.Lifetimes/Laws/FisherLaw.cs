namespace ConsecutiveReliability;

/// <summary>Fisher and Snedecor's F with 2a and 2b degrees of freedom: aT/(aT + b) has the Beta(a, b) law.</summary>
internal sealed class FisherLaw(double a, double b) : Law
{
    public override double TypicalTime => 1;

    public override double? TailIndex => Tail.Index;

    public override TailDecay Tail => TailDecay.Power(b, gap: 1);

    public override (WideDouble Rate, double Power)? Onset => (BetaFunctions.OnsetRate(a, b) * a / b, a);

    public override double Cost => BetaFunctions.Cost(a, b);

    public override double Noise => BetaFunctions.Noise(a, b);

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
