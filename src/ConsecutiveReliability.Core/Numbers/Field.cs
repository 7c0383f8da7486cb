namespace ConsecutiveReliability.Numbers;

/// <summary>
/// A number system that also subtracts, divides and compares, so that one solver serves floating point and fractions.
/// </summary>
internal interface IField<T> : ISemiring<T>
    where T : struct, IField<T>
{
    static abstract T operator -(T left, T right);

    static abstract T operator /(T left, T right);

    /// <summary>A result that further products will start from. Only a system with a narrow range changes it.</summary>
    static virtual T Guarded(T value) => value;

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

/// <summary>
/// Plain doubles that are not negative, with the digits of <see cref="RoundedField"/> or none: the guard turns a value
/// into NaN unless the product of any four like it is in range.
/// </summary>
internal readonly record struct GuardedField(double Value) : IField<GuardedField>
{
    private const double Least = 1e-75, Most = 1e75;

    public static GuardedField Zero => default;

    public static GuardedField One => new(1);

    public bool IsZero => Value == 0;

    public int Cost => 1;

    public static GuardedField operator +(GuardedField left, GuardedField right) => new(left.Value + right.Value);

    public static GuardedField operator -(GuardedField left, GuardedField right) => new(left.Value - right.Value);

    public static GuardedField operator *(GuardedField left, GuardedField right) => new(left.Value * right.Value);

    public static GuardedField operator /(GuardedField left, GuardedField right) => new(left.Value / right.Value);

    public static GuardedField Of(WideDouble value) => Guarded(new(value.FitsDouble ? value.ToDouble() : double.NaN));

    public static GuardedField Guarded(GuardedField value) =>
        value.Value is (>= Least and <= Most) or 0 ? value : new(double.NaN);

    public bool IsBelow(GuardedField other) => Value < other.Value;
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
