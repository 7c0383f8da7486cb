namespace ConsecutiveReliability.Numbers.Calculus;

/// <summary>A weight and its derivative, so that one sweep gives both.</summary>
internal readonly record struct DualNumber(DoubleDouble Value, DoubleDouble Slope) : ISemiring<DualNumber>
{
    public static DualNumber Zero => default;

    public static DualNumber One => new(DoubleDouble.One, DoubleDouble.Zero);

    public bool IsZero => Value.IsZero && Slope.IsZero;

    public int Cost => 36;

    public static DualNumber operator +(DualNumber left, DualNumber right) =>
        new(left.Value + right.Value, left.Slope + right.Slope);

    public static DualNumber operator *(DualNumber left, DualNumber right) =>
        new(left.Value * right.Value, (left.Value * right.Slope) + (left.Slope * right.Value));
}
