using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace ConsecutiveReliability;

// Generic math. Its members are explicit, so they show only through the interfaces. Text ignores styles and cultures.
public readonly partial struct WideDouble : INumber<WideDouble>, ISignedNumber<WideDouble>
{
    private bool IsNaN => double.IsNaN(Mantissa);

    static int INumberBase<WideDouble>.Radix => 2;

    static WideDouble ISignedNumber<WideDouble>.NegativeOne => -One;

    static WideDouble IAdditiveIdentity<WideDouble, WideDouble>.AdditiveIdentity => Zero;

    static WideDouble IMultiplicativeIdentity<WideDouble, WideDouble>.MultiplicativeIdentity => One;

    static WideDouble IUnaryPlusOperators<WideDouble, WideDouble>.operator +(WideDouble value) => value;

    static WideDouble IIncrementOperators<WideDouble>.operator ++(WideDouble value) => value + One;

    static WideDouble IDecrementOperators<WideDouble>.operator --(WideDouble value) => value - One;

    static WideDouble IModulusOperators<WideDouble, WideDouble, WideDouble>.operator %(
        WideDouble left, WideDouble right) =>
        Remainder(left, right);

    static bool INumberBase<WideDouble>.IsCanonical(WideDouble value) => true;

    static bool INumberBase<WideDouble>.IsComplexNumber(WideDouble value) => false;

    static bool INumberBase<WideDouble>.IsImaginaryNumber(WideDouble value) => false;

    static bool INumberBase<WideDouble>.IsRealNumber(WideDouble value) => !value.IsNaN;

    static bool INumberBase<WideDouble>.IsFinite(WideDouble value) => value.IsFinite;

    static bool INumberBase<WideDouble>.IsInfinity(WideDouble value) => double.IsInfinity(value.Mantissa);

    static bool INumberBase<WideDouble>.IsPositiveInfinity(WideDouble value) => value == PositiveInfinity;

    static bool INumberBase<WideDouble>.IsNegativeInfinity(WideDouble value) => value == -PositiveInfinity;

    static bool INumberBase<WideDouble>.IsNaN(WideDouble value) => value.IsNaN;

    static bool INumberBase<WideDouble>.IsNormal(WideDouble value) => value.IsFinite && value.Sign != 0;

    static bool INumberBase<WideDouble>.IsSubnormal(WideDouble value) => false;

    static bool INumberBase<WideDouble>.IsZero(WideDouble value) => value == Zero;

    static bool INumberBase<WideDouble>.IsPositive(WideDouble value) => value >= Zero;

    static bool INumberBase<WideDouble>.IsNegative(WideDouble value) => value.Sign < 0;

    static bool INumberBase<WideDouble>.IsInteger(WideDouble value) => Remainder(value, 1) == 0;

    static bool INumberBase<WideDouble>.IsEvenInteger(WideDouble value) => Remainder(value, 2) == 0;

    static bool INumberBase<WideDouble>.IsOddInteger(WideDouble value) => Abs(Remainder(value, 2)) == 1;

    static WideDouble INumberBase<WideDouble>.MaxMagnitude(WideDouble x, WideDouble y) => ByMagnitude(x, y).Greater;

    static WideDouble INumberBase<WideDouble>.MinMagnitude(WideDouble x, WideDouble y) => ByMagnitude(x, y).Less;

    static WideDouble INumberBase<WideDouble>.MaxMagnitudeNumber(WideDouble x, WideDouble y) =>
        x.IsNaN ? y : y.IsNaN ? x : ByMagnitude(x, y).Greater;

    static WideDouble INumberBase<WideDouble>.MinMagnitudeNumber(WideDouble x, WideDouble y) =>
        x.IsNaN ? y : y.IsNaN ? x : ByMagnitude(x, y).Less;

    static bool INumberBase<WideDouble>.TryConvertFromChecked<TOther>(TOther value, out WideDouble result) =>
        NumberConversion.ToWideDouble(value, out result);

    static bool INumberBase<WideDouble>.TryConvertFromSaturating<TOther>(TOther value, out WideDouble result) =>
        NumberConversion.ToWideDouble(value, out result);

    static bool INumberBase<WideDouble>.TryConvertFromTruncating<TOther>(TOther value, out WideDouble result) =>
        NumberConversion.ToWideDouble(value, out result);

    static bool INumberBase<WideDouble>.TryConvertToChecked<TOther>(WideDouble value, out TOther result) =>
        NumberConversion.From(value, Overflow.Checked, out result);

    static bool INumberBase<WideDouble>.TryConvertToSaturating<TOther>(WideDouble value, out TOther result) =>
        NumberConversion.From(value, Overflow.Saturating, out result);

    static bool INumberBase<WideDouble>.TryConvertToTruncating<TOther>(WideDouble value, out TOther result) =>
        NumberConversion.From(value, Overflow.Truncating, out result);

    static WideDouble IParsable<WideDouble>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static WideDouble ISpanParsable<WideDouble>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        Parse(s.ToString());

    static WideDouble INumberBase<WideDouble>.Parse(string s, NumberStyles style, IFormatProvider? provider) =>
        Parse(s);

    static WideDouble INumberBase<WideDouble>.Parse(
        ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider) =>
        Parse(s.ToString());

    static bool IParsable<WideDouble>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, out WideDouble result) =>
        TryParse(s, out result);

    static bool ISpanParsable<WideDouble>.TryParse(
        ReadOnlySpan<char> s, IFormatProvider? provider, out WideDouble result) =>
        TryParse(s.ToString(), out result);

    static bool INumberBase<WideDouble>.TryParse(
        [NotNullWhen(true)] string? s, NumberStyles style, IFormatProvider? provider, out WideDouble result) =>
        TryParse(s, out result);

    static bool INumberBase<WideDouble>.TryParse(
        ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider, out WideDouble result) =>
        TryParse(s.ToString(), out result);

    int IComparable.CompareTo(object? obj) => obj switch
    {
        null => 1,
        WideDouble other => CompareTo(other),
        _ => throw new ArgumentException(Require.Sentence(nameof(obj), obj.GetType(), "a WideDouble"), nameof(obj)),
    };

    bool ISpanFormattable.TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        string text = ToString(format.ToString(), provider);
        bool fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    // Exact, as a double's is. Modular powering spans any distance between the exponents.
    private static WideDouble Remainder(WideDouble left, WideDouble right)
    {
        if (!left.IsFinite || right.Sign == 0)
        {
            return double.NaN;
        }

        if (Abs(left) < Abs(right))
        {
            return left;
        }

        // Every mantissa is a whole multiple of 2^-180.
        const int FractionBits = 180;
        var dividend = (BigInteger)Math.ScaleB(left.Mantissa, FractionBits);
        var divisor = (BigInteger)Math.ScaleB(right.Mantissa, FractionBits);
        BigInteger shift = ((BigInteger)left.Scale - (BigInteger)right.Scale) * StepBits;
        BigInteger rest = dividend * BigInteger.ModPow(2, shift, divisor) % divisor;
        return Normalized(Math.ScaleB((double)rest, -FractionBits), right.Scale);
    }

    private static (WideDouble Less, WideDouble Greater) ByMagnitude(WideDouble x, WideDouble y) =>
        x.IsNaN || y.IsNaN ? (double.NaN, double.NaN)
        : (Abs(x), x).CompareTo((Abs(y), y)) <= 0 ? (x, y)
        : (y, x);
}
