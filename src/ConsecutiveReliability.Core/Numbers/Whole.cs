namespace ConsecutiveReliability;

/// <summary>Exact sweeps run on integers over one common denominator. Reduced fractions would be 200 times slower.</summary>
internal readonly record struct Whole(BigInteger Value) : ISemiring<Whole>
{
    public static Whole Zero => default;

    public static Whole One => new(BigInteger.One);

    public bool IsZero => Value.IsZero;

    public int Cost => 20 + (int)(Value.GetBitLength() / 16);

    public static Whole operator +(Whole left, Whole right) => new(left.Value + right.Value);

    public static Whole operator *(Whole left, Whole right) => left.Value.IsOne ? right : new(left.Value * right.Value);
}
