namespace ConsecutiveReliability;

/// <summary>S(t) = exp(−(t/scale)^shape).</summary>
internal sealed class WeibullLaw(LawParameter shape, LawParameter scale) : Law
{
    public double Shape => shape.Value;

    public double Scale => scale.Value;

    public (double Twos, double Remainder) LogScale { get; } = Logarithm.Split(scale.Value);

    public override double TypicalTime => Scale;

    public override (WideDouble Rate, double Power)? Onset => (1 / Scale, Shape);

    public override Rational? ExactRate => shape.Exact == 1 ? 1 / scale.Exact : null;

    public override Call Text => Call.Of("weibull", ("shape", shape.Text), ("scale", scale.Text));

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        if (t == 0)
        {
            return new(new(1), Math.Pow(0, Shape - 1) / Scale);
        }

        WideDouble cumulative = Logarithm.Pow((WideDouble)t / Scale, Shape);
        return new(CumulativeHazard.ToSurvival(cumulative), cumulative * Shape / t);
    }
}
