using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

/// <summary>
/// A signed number with a double's 53 bits and an exponent that does not run out: 3.1e-4000 is an ordinary value.
/// </summary>
[JsonConverter(typeof(JsonValueConverter<WideDouble>))]
public readonly partial struct WideDouble : IJsonValue<WideDouble>, ISemiring<WideDouble>
{
    internal const double LeastNormal = 2.2250738585072014e-308;

    // The value is mantissa · 2^(256·scale) with 2^-128 ≤ |mantissa| < 2^128, or scale 0 for zero and infinity.
    // Such coarse steps leave everyday values at scale 0, where arithmetic is a double's plus one range check.
    internal const int StepBits = 256;
    internal const double StepUp = 1.157920892373162e77;
    internal const double StepDown = 1 / StepUp;

    private WideDouble(double mantissa, double scale)
    {
        Mantissa = mantissa;
        Scale = scale;
    }

    /// <summary>The number 0.</summary>
    public static WideDouble Zero => default;

    /// <summary>The number 1.</summary>
    public static WideDouble One => new(1, 0);

    /// <summary>Positive infinity, the value of a ratio whose denominator is truly 0.</summary>
    public static WideDouble PositiveInfinity => new(double.PositiveInfinity, 0);

    /// <summary>−1, 0 or 1.</summary>
    public int Sign => Mantissa > 0 ? 1 : Mantissa < 0 ? -1 : 0;

    /// <summary>Whether the value is neither infinite nor NaN.</summary>
    public bool IsFinite => double.IsFinite(Mantissa);

    /// <summary>The base-10 logarithm of the absolute value.</summary>
    public double Log10 => Math.Log10(Math.Abs(Mantissa)) + (Scale * (StepBits * 0.30102999566398120));

    static JsonForm<WideDouble> IJsonValue<WideDouble>.Form => JsonForm<WideDouble>.Text(RoundTripText.Of, Parse);

    bool ISemiring<WideDouble>.IsZero => Mantissa == 0;

    int ISemiring<WideDouble>.Cost => 4;

    /// <summary>The natural logarithm of the absolute value.</summary>
    internal double Log => Math.Log(Math.Abs(Mantissa)) + (Scale * (StepBits * 0.69314718055994531));

    /// <summary>Whether <see cref="ToDouble"/> loses nothing.</summary>
    internal bool FitsDouble => Scale == 0 || double.IsNormal(ToDouble());

    internal double Mantissa { get; }

    internal double Scale { get; }

    /// <summary>The base-2 logarithm of a number that is not 0, rounded down.</summary>
    internal long Exponent => Math.ILogB(Mantissa) + (StepBits * (long)Scale);

    /// <summary>The same value.</summary>
    public static implicit operator WideDouble(double value) => Normalized(value, 0);

    /// <inheritdoc cref="ToDouble"/>
    public static explicit operator double(WideDouble value) => value.ToDouble();

    /// <summary>The negation.</summary>
    public static WideDouble operator -(WideDouble value) => new(0 - value.Mantissa, value.Scale);

    /// <summary>The sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDouble operator +(WideDouble left, WideDouble right) =>
        Sum(left.Mantissa, left.Scale, right.Mantissa, right.Scale);

    /// <summary>The difference.</summary>
    public static WideDouble operator -(WideDouble left, WideDouble right) => left + -right;

    /// <summary>The product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDouble operator *(WideDouble left, WideDouble right) =>
        Normalized(left.Mantissa * right.Mantissa, left.Scale + right.Scale);

    /// <summary>The quotient.</summary>
    public static WideDouble operator /(WideDouble left, WideDouble right) =>
        Normalized(left.Mantissa / right.Mantissa, left.Scale - right.Scale);

    /// <inheritdoc/>
    public static bool operator ==(WideDouble left, WideDouble right) =>
        left.Mantissa == right.Mantissa && left.Scale == right.Scale;

    /// <inheritdoc/>
    public static bool operator !=(WideDouble left, WideDouble right) => !(left == right);

    /// <inheritdoc/>
    public static bool operator <(WideDouble left, WideDouble right) => (left - right).Mantissa < 0;

    /// <inheritdoc/>
    public static bool operator <=(WideDouble left, WideDouble right) => left < right || left == right;

    /// <inheritdoc/>
    public static bool operator >(WideDouble left, WideDouble right) => right < left;

    /// <inheritdoc/>
    public static bool operator >=(WideDouble left, WideDouble right) => right <= left;

    /// <summary>The absolute value.</summary>
    public static WideDouble Abs(WideDouble value) => new(Math.Abs(value.Mantissa), value.Scale);

    /// <summary>
    /// Reads <c>3.1e-4000</c>, <c>9/10</c>, <c>99.9%</c> or <c>Infinity</c>, whatever the machine's culture.
    /// </summary>
    /// <exception cref="FormatException">The text is not a number.</exception>
    public static WideDouble Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return TryParse(text, out WideDouble value) ? value : throw Numeral.NotANumber(text);
    }

    /// <summary>As <see cref="Parse"/>, but returns false for text that is not a number.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out WideDouble value) =>
        RoundTripText.TryParse(text, out value);

    /// <summary>The nearest double, which may underflow to 0 or overflow.</summary>
    public double ToDouble() => Scale == 0 ? Mantissa : Math.ScaleB(Mantissa, StepBits * (int)Math.Clamp(Scale, -8, 8));

    /// <inheritdoc/>
    public int CompareTo(WideDouble other) => this < other ? -1 : this > other ? 1 : Mantissa.CompareTo(other.Mantissa);

    /// <inheritdoc/>
    public bool Equals(WideDouble other) => Mantissa.Equals(other.Mantissa) && Scale == other.Scale;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is WideDouble other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Mantissa, Scale);

    /// <summary>The fewest digits that read back as the same value, whatever the machine's culture.</summary>
    public override string ToString() => DecimalText.Of(this, null);

    /// <summary>
    /// Formats the value. <c>G6</c> gives six significant digits at any size, whatever the culture. A double's other
    /// formats apply to values that a double holds; other values print in full.
    /// <c>O</c> reads back with every bit at any size.
    /// </summary>
    public string ToString(string? format, IFormatProvider? formatProvider) => format switch
    {
        null or "" or "G" or "g" or "R" or "r" => ToString(),
        "O" or "o" => RoundTripText.Of(this),
        ['G' or 'g', ..] when int.TryParse(format.AsSpan(1), CultureInfo.InvariantCulture, out int digits) =>
            DecimalText.Of(this, digits),
        _ => FitsDouble ? ToDouble().ToString(format, formatProvider) : ToString(),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static WideDouble ISemiring<WideDouble>.Mix(in WideDouble p, in WideDouble a, in WideDouble q, in WideDouble b) =>
        Sum(p.Mantissa * a.Mantissa, p.Scale + a.Scale, q.Mantissa * b.Mantissa, q.Scale + b.Scale);

    /// <summary><paramref name="value"/> · 2^<paramref name="exponent"/>, for an integer exponent.</summary>
    internal static WideDouble Scaled(double value, double exponent)
    {
        WideDouble start = value;
        double steps = Math.Floor(exponent / StepBits);
        return Normalized(Math.ScaleB(start.Mantissa, (int)(exponent - (steps * StepBits))), start.Scale + steps);
    }

    /// <summary>e^<paramref name="power"/>, which never underflows.</summary>
    internal static WideDouble Exp(double power)
    {
        if (Math.Abs(power) < 700 || !double.IsFinite(power))
        {
            return Math.Exp(power);
        }

        // ln 2 in two parts, so that the remainder keeps its digits.
        double twos = Math.Round(power * 1.4426950408889634);
        double rest = Math.FusedMultiplyAdd(
            twos, -2.3190468138462996e-17, Math.FusedMultiplyAdd(twos, -0.6931471805599453, power));
        return double.IsFinite(twos) ? Scaled(Math.Exp(Math.Clamp(rest, -2, 2)), twos) : Math.Exp(power);
    }

    internal static WideDouble Sqrt(WideDouble value) =>
        Scaled(Math.Sqrt(value.Mantissa), value.Scale * (StepBits / 2));

    internal static WideDouble Min(WideDouble left, WideDouble right) => left < right ? left : right;

    internal static WideDouble Max(WideDouble left, WideDouble right) => left > right ? left : right;

    /// <summary>Whether a mantissa lies in its range, by one comparison of its exponent bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool IsInRange(double mantissa) =>
        ((BitConverter.DoubleToUInt64Bits(mantissa) << 1) >> 53) - (1023 - 128) < StepBits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static WideDouble Normalized(double mantissa, double scale) =>
        IsInRange(mantissa) ? new(mantissa, scale) : Rescaled(mantissa, scale);

    /// <summary>This times 2^<paramref name="twos"/>, as a plain double.</summary>
    internal double ScaledToDouble(long twos) =>
        Math.ScaleB(Mantissa, (int)Math.Clamp(twos + (StepBits * Scale), -4096, 4096));

    /// <summary>The exact binary value.</summary>
    internal Rational ToRational()
    {
        Budget.ReserveExact(Math.Abs(Scale) * StepBits, "A floating-point input as a fraction");
        return Rational.FromDouble(Mantissa) * Rational.Dyadic(1, (int)Scale * StepBits);
    }

    private static WideDouble Rescaled(double mantissa, double scale)
    {
        if (mantissa == 0 || !double.IsFinite(mantissa))
        {
            return new(mantissa + 0, 0);
        }

        bool isSmall = Math.Abs(mantissa) < 1;
        while (!IsInRange(mantissa))
        {
            (mantissa, scale) = isSmall ? (mantissa * StepUp, scale - 1) : (mantissa * StepDown, scale + 1);
        }

        return new(mantissa, scale);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static WideDouble Sum(double left, double leftScale, double right, double rightScale) =>
        leftScale == rightScale || right == 0 ? Normalized(left + right, leftScale)
        : left == 0 ? Normalized(right, rightScale)
        : leftScale > rightScale ? Normalized(left + Lowered(right, leftScale - rightScale), leftScale)
        : Normalized(right + Lowered(left, rightScale - leftScale), rightScale);

    // Three steps down, even a product of two mantissas is below the last bit of the other term.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Lowered(double mantissa, double steps) =>
        steps == 1 ? mantissa * StepDown
        : steps == 2 ? mantissa * (StepDown * StepDown)
        : double.IsFinite(mantissa) ? 0
        : mantissa;
}
