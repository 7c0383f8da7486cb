using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace ConsecutiveReliability;

// Generic math. Its members are explicit, so they show only through the interfaces. Text ignores styles and cultures.
public readonly partial struct Rational : INumber<Rational>, ISignedNumber<Rational>
{
    static int INumberBase<Rational>.Radix => 2;

    static Rational ISignedNumber<Rational>.NegativeOne => -One;

    static Rational IAdditiveIdentity<Rational, Rational>.AdditiveIdentity => Zero;

    static Rational IMultiplicativeIdentity<Rational, Rational>.MultiplicativeIdentity => One;

    static Rational IUnaryPlusOperators<Rational, Rational>.operator +(Rational value) => value;

    static Rational IIncrementOperators<Rational>.operator ++(Rational value) => value + One;

    static Rational IDecrementOperators<Rational>.operator --(Rational value) => value - One;

    static Rational IModulusOperators<Rational, Rational, Rational>.operator %(Rational left, Rational right) =>
        Remainder(left, right);

    static bool INumberBase<Rational>.IsCanonical(Rational value) => true;

    static bool INumberBase<Rational>.IsComplexNumber(Rational value) => false;

    static bool INumberBase<Rational>.IsImaginaryNumber(Rational value) => false;

    static bool INumberBase<Rational>.IsRealNumber(Rational value) => true;

    static bool INumberBase<Rational>.IsFinite(Rational value) => true;

    static bool INumberBase<Rational>.IsInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsPositiveInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsNegativeInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsNaN(Rational value) => false;

    static bool INumberBase<Rational>.IsNormal(Rational value) => value.Sign != 0;

    static bool INumberBase<Rational>.IsSubnormal(Rational value) => false;

    static bool INumberBase<Rational>.IsZero(Rational value) => value.Sign == 0;

    static bool INumberBase<Rational>.IsPositive(Rational value) => value.Sign >= 0;

    static bool INumberBase<Rational>.IsNegative(Rational value) => value.Sign < 0;

    static bool INumberBase<Rational>.IsInteger(Rational value) => value.Denominator.IsOne;

    static bool INumberBase<Rational>.IsEvenInteger(Rational value) =>
        value.Denominator.IsOne && value.Numerator.IsEven;

    static bool INumberBase<Rational>.IsOddInteger(Rational value) =>
        value.Denominator.IsOne && !value.Numerator.IsEven;

    static Rational INumberBase<Rational>.MaxMagnitude(Rational x, Rational y) => ByMagnitude(x, y).Greater;

    static Rational INumberBase<Rational>.MinMagnitude(Rational x, Rational y) => ByMagnitude(x, y).Less;

    static Rational INumberBase<Rational>.MaxMagnitudeNumber(Rational x, Rational y) => ByMagnitude(x, y).Greater;

    static Rational INumberBase<Rational>.MinMagnitudeNumber(Rational x, Rational y) => ByMagnitude(x, y).Less;

    static bool INumberBase<Rational>.TryConvertFromChecked<TOther>(TOther value, out Rational result) =>
        NumberConversion.ToRational(value, out result);

    static bool INumberBase<Rational>.TryConvertFromSaturating<TOther>(TOther value, out Rational result) =>
        NumberConversion.ToRational(value, out result);

    static bool INumberBase<Rational>.TryConvertFromTruncating<TOther>(TOther value, out Rational result) =>
        NumberConversion.ToRational(value, out result);

    static bool INumberBase<Rational>.TryConvertToChecked<TOther>(Rational value, out TOther result) =>
        NumberConversion.From(value, Overflow.Checked, out result);

    static bool INumberBase<Rational>.TryConvertToSaturating<TOther>(Rational value, out TOther result) =>
        NumberConversion.From(value, Overflow.Saturating, out result);

    static bool INumberBase<Rational>.TryConvertToTruncating<TOther>(Rational value, out TOther result) =>
        NumberConversion.From(value, Overflow.Truncating, out result);

    static Rational IParsable<Rational>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static Rational ISpanParsable<Rational>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        Parse(s.ToString());

    static Rational INumberBase<Rational>.Parse(string s, NumberStyles style, IFormatProvider? provider) => Parse(s);

    static Rational INumberBase<Rational>.Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider) =>
        Parse(s.ToString());

    static bool IParsable<Rational>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, out Rational result) =>
        TryParse(s, out result);

    static bool ISpanParsable<Rational>.TryParse(
        ReadOnlySpan<char> s, IFormatProvider? provider, out Rational result) =>
        TryParse(s.ToString(), out result);

    static bool INumberBase<Rational>.TryParse(
        [NotNullWhen(true)] string? s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        TryParse(s, out result);

    static bool INumberBase<Rational>.TryParse(
        ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        TryParse(s.ToString(), out result);

    int IComparable.CompareTo(object? obj) => obj switch
    {
        null => 1,
        Rational other => CompareTo(other),
        _ => throw new ArgumentException(Require.Sentence(nameof(obj), obj.GetType(), "a Rational"), nameof(obj)),
    };

    // A fraction prints whole, whatever the format.
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => ToString();

    bool ISpanFormattable.TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        string text = ToString();
        bool fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    private static Rational Remainder(Rational left, Rational right) => new(
        left.Numerator * right.Denominator % (right.Numerator * left.Denominator),
        left.Denominator * right.Denominator);

    private static (Rational Less, Rational Greater) ByMagnitude(Rational x, Rational y) =>
        (Abs(x), x).CompareTo((Abs(y), y)) <= 0 ? (x, y) : (y, x);
}
