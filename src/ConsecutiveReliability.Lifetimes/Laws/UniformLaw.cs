namespace ConsecutiveReliability;

/// <summary>A constant density between two times.</summary>
internal sealed class UniformLaw(LawParameter lower, LawParameter upper) : Law
{
    public override double TypicalTime => (lower.Value + upper.Value) / 2;

    public override (WideDouble Rate, double Power)? Onset => lower.Value == 0 ? (1 / upper.Value, 1) : null;

    public override IEnumerable<double> Corners => [lower.Value, upper.Value];

    public override Call Text => Call.Of("uniform", ("lower", lower.Text), ("upper", upper.Text));

    public override Instant At(double t, CancellationToken cancellationToken) => t < lower.Value
        ? Instant.Unworn
        : Instant.OfDensity(Probability.Share(Math.Max(0, upper.Value - t), t - lower.Value), WideDouble.One / (upper.Value - lower.Value));
}
