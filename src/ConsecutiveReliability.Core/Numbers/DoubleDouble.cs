using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Numbers;

/// <summary>
/// About 105 bits with the exponent of a <see cref="WideDouble"/>, for work whose rounding errors repeat n times.
/// The algorithms are from Dekker, "A floating-point technique for extending the available precision".
/// </summary>
internal readonly struct DoubleDouble : ISemiring<DoubleDouble>
{
    private readonly double high;
    private readonly double low;
    private readonly double scale;

    private DoubleDouble(double high, double low, double scale)
    {
        this.high = high;
        this.low = low;
        this.scale = scale;
    }

    public static DoubleDouble Zero => default;

    public static DoubleDouble One => new(1, 0, 0);

    public int Cost => 12;

    public bool IsZero => high == 0;

    public static implicit operator DoubleDouble(WideDouble value) => new(value.Mantissa, 0, value.Scale);

    public static implicit operator DoubleDouble(double value) => (WideDouble)value;

    public static DoubleDouble operator -(DoubleDouble value) => new(-value.high, -value.low, value.scale);

    public static DoubleDouble operator -(DoubleDouble left, DoubleDouble right) => left + -right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator +(DoubleDouble left, DoubleDouble right)
    {
        if (left.scale != right.scale)
        {
            return SumAcrossScales(left, right);
        }

        double sum = left.high + right.high, fromRight = sum - left.high;
        double error = (left.high - (sum - fromRight)) + (right.high - fromRight);
        return Normalized(sum, error + (left.low + right.low), left.scale);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble left, DoubleDouble right)
    {
        double product = left.high * right.high;
        double error = Math.FusedMultiplyAdd(left.high, right.high, -product);
        return Normalized(
            product, error + ((left.high * right.low) + (left.low * right.high)), left.scale + right.scale);
    }

    public static DoubleDouble operator /(DoubleDouble left, DoubleDouble right)
    {
        DoubleDouble first = left.ToWideDouble() / right.ToWideDouble();
        return first + ((left - (first * right)).ToWideDouble() / right.ToWideDouble());
    }

    public static DoubleDouble From(Rational value) => Ratio(value.Numerator, value.Denominator);

    /// <summary>A ratio with a positive denominator, which need not be reduced.</summary>
    public static DoubleDouble Ratio(BigInteger numerator, BigInteger denominator) =>
        From(numerator) / From(denominator);

    public static DoubleDouble From(BigInteger value)
    {
        long bits = value.GetBitLength();
        if (bits <= 53)
        {
            return (double)(long)value;
        }

        int dropped = (int)Math.Max(0, bits - 114);
        Int128 top = (Int128)(value >> dropped);
        DoubleDouble leading = (double)(long)(top >> 62) * (1L << 62);
        DoubleDouble rest = (double)(long)((top >> 31) & int.MaxValue) * (1L << 31);
        return (leading + rest + (double)(long)(top & int.MaxValue)) * WideDouble.Scaled(1, dropped);
    }

    public static DoubleDouble Pow(DoubleDouble value, long exponent)
    {
        DoubleDouble result = One;
        for (long rest = Math.Abs(exponent); rest > 0; rest >>= 1, value *= value)
        {
            result = (rest & 1) == 1 ? result * value : result;
        }

        return exponent < 0 ? One / result : result;
    }

    public WideDouble ToWideDouble() => WideDouble.Normalized(high, scale);

    public Rational ToRational() => ToWideDouble().ToRational() + WideDouble.Normalized(low, scale).ToRational();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble Normalized(double rough, double error, double scale)
    {
        double high = rough + error, low = error - (high - rough);
        return WideDouble.IsInRange(high) ? new(high, low, scale) : Rescaled(high, low, scale);
    }

    private static DoubleDouble Rescaled(double high, double low, double scale)
    {
        WideDouble wide = WideDouble.Normalized(high, scale);
        if (high == 0 || !wide.IsFinite)
        {
            return wide;
        }

        // A cancellation can leave a subnormal, whose factor is past the range of a double.
        return new(wide.Mantissa, Math.ScaleB(low, Math.ILogB(wide.Mantissa) - Math.ILogB(high)), wide.Scale);
    }

    private static DoubleDouble SumAcrossScales(DoubleDouble left, DoubleDouble right)
    {
        (DoubleDouble large, DoubleDouble small) = right.IsZero || (!left.IsZero && left.scale > right.scale)
            ? (left, right)
            : (right, left);
        return small.IsZero || large.scale - small.scale > 1
            ? large
            : large + new DoubleDouble(small.high * WideDouble.StepDown, small.low * WideDouble.StepDown, large.scale);
    }
}
