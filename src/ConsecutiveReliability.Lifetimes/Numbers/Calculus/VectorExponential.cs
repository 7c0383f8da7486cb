using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability.Numbers.Calculus;

/// <summary>
/// The exponential in vector lanes, to about one rounding. One polynomial for e^r − 1 gives both e^x and 1 − e^x.
/// </summary>
internal static class VectorExponential
{
    // Powers stop here, where the result is still a normal double and far below any tail that plain doubles
    // are trusted with.
    private const double Furthest = 700;

    // Adding 1.5·2^52 rounds to an integer, which then stands in the low bits.
    private const double Shifter = 6755399441055744;

    /// <summary>e^<paramref name="power"/>, for a power cut to ±700.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Of(Vector512<double> power)
    {
        Vector512<double> cut = Cut(-Cut(-power)), rest = Reduce(cut, out Vector512<double> scale);
        return Simd.MultiplyAdd(scale, rest, scale);
    }

    /// <summary>e^−H and 1 − e^−H, for a cumulative hazard H cut to 700.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Tails(Vector512<double> hazard, out Vector512<double> works, out Vector512<double> fails)
    {
        Vector512<double> rest = Reduce(-Cut(hazard), out Vector512<double> scale);
        works = Simd.MultiplyAdd(scale, rest, scale);
        fails = Simd.MultiplyAdd(-scale, rest, Vector512<double>.One - scale);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Cut(Vector512<double> value) =>
        Vector512.ConditionalSelect(
            Vector512.LessThan(value, Vector512.Create(Furthest)), value, Vector512.Create(Furthest));

    // e^x = scale·(1 + result), where the scale is a power of 2 and the result is Taylor's series for an r
    // within ln 2 / 2 of 0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Reduce(Vector512<double> x, out Vector512<double> scale)
    {
        Vector512<double> shifted = Step(x, 1.4426950408889634, Shifter), twos = shifted - Vector512.Create(Shifter);
        scale = ((shifted.AsInt64() + Vector512.Create(1023L)) << 52).AsDouble();
        Vector512<double> r = Simd.MultiplyAdd(twos, Vector512.Create(-Logarithm.TwoHigh), x);
        r = Simd.MultiplyAdd(twos, Vector512.Create(-Logarithm.TwoLow), r);

        // Pairs of terms are independent, which shortens the chain of dependent products.
        Vector512<double> square = r * r, sum = Step(r, 1.0 / 6227020800, 1.0 / 479001600);
        sum = Simd.MultiplyAdd(sum, square, Step(r, 1.0 / 39916800, 1.0 / 3628800));
        sum = Simd.MultiplyAdd(sum, square, Step(r, 1.0 / 362880, 1.0 / 40320));
        sum = Simd.MultiplyAdd(sum, square, Step(r, 1.0 / 5040, 1.0 / 720));
        sum = Simd.MultiplyAdd(sum, square, Step(r, 1.0 / 120, 1.0 / 24));
        sum = Simd.MultiplyAdd(sum, square, Step(r, 1.0 / 6, 1.0 / 2));
        return Simd.MultiplyAdd(sum, square, r);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Step(Vector512<double> x, double slope, double constant) =>
        Simd.MultiplyAdd(x, Vector512.Create(slope), Vector512.Create(constant));
}
