using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability.Numbers;

/// <summary>
/// Eight non-negative numbers side by side, each a mantissa in [1, 2) with its own binary exponent, so that
/// none underflows.
/// </summary>
/// <remarks>Its default value is not the zero, so it serves only a backward step, on filled buffers.</remarks>
internal readonly struct WideLanes(Vector512<double> mantissas, Vector512<long> exponents) : ISemiring<WideLanes>
{
    /// <summary>
    /// A product of 2³¹ factors no smaller than this stays clear of the exponent that stands for zero.
    /// </summary>
    public static readonly WideDouble LeastFactor = WideDouble.Scaled(1, -(1 << 28));

    private const long ZeroExponent = -(1L << 61);
    private const long Bias = 1023;
    private const int FractionBits = 52;

    private readonly Vector512<double> mantissas = mantissas;
    private readonly Vector512<long> exponents = exponents;

    public static WideLanes Zero => All(WideDouble.Zero);

    public static WideLanes One => All(WideDouble.One);

    public bool IsZero => false;

    public int Cost => 8;

    public WideDouble this[int lane] =>
        exponents[lane] < ZeroExponent / 2 ? WideDouble.Zero : WideDouble.Scaled(mantissas[lane], exponents[lane]);

    public static WideLanes operator +(WideLanes left, WideLanes right) => Mix(One, left, One, right);

    public static WideLanes operator *(WideLanes left, WideLanes right) => Mix(left, right, Zero, Zero);

    public static WideLanes All(WideDouble value) =>
        Normalized(
            Vector512.Create(value.Mantissa),
            Vector512.Create(value.Sign == 0 ? ZeroExponent : (long)value.Scale * WideDouble.StepBits));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes Mix(in WideLanes p, in WideLanes a, in WideLanes q, in WideLanes b)
    {
        Vector512<long> left = p.exponents + a.exponents;
        Vector512<long> right = q.exponents + b.exponents;
        Vector512<long> larger = Vector512.Max(left, right);
        return Normalized(
            Simd.MultiplyAdd(
                p.mantissas * a.mantissas,
                PowerOfTwo(left - larger),
                q.mantissas * b.mantissas * PowerOfTwo(right - larger)),
            larger);
    }

    /// <summary>These values with one lane set to 1.</summary>
    public WideLanes WithOne(int lane) => new(mantissas.WithElement(lane, 1), exponents.WithElement(lane, 0));

    // A term this far below the other is lost in the sum either way.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> PowerOfTwo(Vector512<long> power) =>
        ((Vector512.Max(power, Vector512.Create(-200L)) + Vector512.Create(Bias)) << FractionBits).AsDouble();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static WideLanes Normalized(Vector512<double> values, Vector512<long> exponents) => new(
        ((values.AsInt64() & Vector512.Create((1L << FractionBits) - 1)) | Vector512.Create(Bias << FractionBits))
            .AsDouble(),
        Vector512.Max(
            exponents + (values.AsInt64() >>> FractionBits) - Vector512.Create(Bias), Vector512.Create(ZeroExponent)));
}
