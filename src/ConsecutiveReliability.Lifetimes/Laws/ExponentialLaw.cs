namespace ConsecutiveReliability;

/// <summary>S(t) = exp(−rate·t).</summary>
internal sealed class ExponentialLaw(LawParameter rate) : Law
{
    public double Rate => rate.Value;

    public override double TypicalTime => 1 / Rate;

    public override (WideDouble Rate, double Power)? Onset => (Rate, 1);

    public override Rational? ExactRate => rate.Exact;

    public override Call Text => Call.Of("exponential", ("rate", rate.Text));

    public override Instant At(double t, CancellationToken cancellationToken) =>
        new(CumulativeHazard.ToSurvival((WideDouble)Rate * t), Rate);
}
