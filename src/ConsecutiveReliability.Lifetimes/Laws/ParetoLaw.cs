namespace ConsecutiveReliability;

/// <summary>S(t) = (scale/t)^shape from t = scale on.</summary>
internal sealed class ParetoLaw(LawParameter scale, LawParameter shape) : Law
{
    public override double TypicalTime => scale.Value;

    public override double? TailIndex => Tail.Index;

    public override TailDecay Tail => TailDecay.Power(shape, gap: double.PositiveInfinity);

    public override IEnumerable<double> Corners => [scale.Value];

    public override Call Text => Call.Of("pareto", ("scale", scale.Text), ("shape", shape.Text));

    public override Instant At(double t, CancellationToken cancellationToken) => t < scale.Value
        ? Instant.Unworn
        : new(CumulativeHazard.ToSurvival((WideDouble)shape.Value * Logarithm.OfRatio(t, scale.Value)), (WideDouble)shape.Value / t);
}
