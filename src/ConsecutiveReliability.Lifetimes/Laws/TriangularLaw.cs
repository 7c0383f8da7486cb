namespace ConsecutiveReliability;

/// <summary>A density that rises in a line from one time to its mode, and falls in a line to another.</summary>
internal sealed class TriangularLaw(double lower, double mode, double upper) : Law
{
    public override double TypicalTime => (lower + upper) / 2;

    public override (WideDouble Rate, double Power)? Onset =>
        lower > 0 ? null
        : mode == 0 ? ((WideDouble)2 / upper, 1)
        : (1 / WideDouble.Sqrt((WideDouble)upper * mode), 2);

    public override IEnumerable<double> Corners => [lower, mode, upper];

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
