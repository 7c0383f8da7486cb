namespace ConsecutiveReliability.Numbers;

/// <summary>
/// A number system that also subtracts, divides and compares, so that one solver serves floating point and fractions.
/// </summary>
internal interface IField<T> : ISemiring<T>
    where T : struct, IField<T>
{
    static abstract T operator -(T left, T right);

    static abstract T operator /(T left, T right);

    bool IsBelow(T other);
}

internal readonly record struct RoundedField(WideDouble Value) : IField<RoundedField>
{
    public static RoundedField Zero => default;

    public static RoundedField One => new(WideDouble.One);

    public bool IsZero => Value.Sign == 0;

    public int Cost => 4;

    public static RoundedField operator +(RoundedField left, RoundedField right) => new(left.Value + right.Value);

    public static RoundedField operator -(RoundedField left, RoundedField right) => new(left.Value - right.Value);

    public static RoundedField operator *(RoundedField left, RoundedField right) => new(left.Value * right.Value);

    public static RoundedField operator /(RoundedField left, RoundedField right) => new(left.Value / right.Value);

    public bool IsBelow(RoundedField other) => Value < other.Value;
}

internal readonly record struct ExactField(Rational Value) : IField<ExactField>
{
    public static ExactField Zero => default;

    public static ExactField One => new(Rational.One);

    public bool IsZero => Value.Sign == 0;

    public int Cost => 20 + (int)(Bits(Value) / 8);

    public static ExactField operator +(ExactField left, ExactField right) => new(left.Value + right.Value);

    public static ExactField operator -(ExactField left, ExactField right) => new(left.Value - right.Value);

    public static ExactField operator *(ExactField left, ExactField right)
    {
        Budget.ReserveExact(Bits(left.Value) + Bits(right.Value), "The exact result");
        return new(left.Value * right.Value);
    }

    public static ExactField operator /(ExactField left, ExactField right) => new(left.Value / right.Value);

    public bool IsBelow(ExactField other) => Value < other.Value;

    private static long Bits(Rational value) => value.Numerator.GetBitLength() + value.Denominator.GetBitLength();
}
