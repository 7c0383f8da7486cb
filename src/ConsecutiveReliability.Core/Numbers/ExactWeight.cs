namespace ConsecutiveReliability.Numbers;

/// <summary>
/// Exact sweeps run on integers over one common denominator. Reduced fractions would be 200 times slower.
/// </summary>
internal readonly record struct ExactWeight(BigInteger Value) : ISemiring<ExactWeight>
{
    public static ExactWeight Zero => default;

    public static ExactWeight One => new(BigInteger.One);

    public bool IsZero => Value.IsZero;

    public int Cost => 20 + (int)(Value.GetBitLength() / 16);

    public static ExactWeight operator +(ExactWeight left, ExactWeight right) => new(left.Value + right.Value);

    public static ExactWeight operator *(ExactWeight left, ExactWeight right) =>
        left.Value.IsOne ? right : new(left.Value * right.Value);
}
