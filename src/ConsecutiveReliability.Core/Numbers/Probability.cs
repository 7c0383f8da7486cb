using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

/// <summary>
/// A probability that holds both of its tails, so that it and its <see cref="Complement"/> are equally accurate,
/// however near 0 or 1. The default value is 0.
/// </summary>
[JsonConverter(typeof(JsonValueConverter<Probability>))]
public readonly struct Probability
    : IEquatable<Probability>, IComparable<Probability>, IFormattable, IParsable<Probability>, IJsonValue<Probability>
{
    private readonly WideDouble complement;

    /// <summary>The probability <paramref name="value"/>, from 0 to 1.</summary>
    public Probability(WideDouble value)
        : this(Require.InRange(value, WideDouble.Zero, WideDouble.One), WideDouble.One - value)
    {
    }

    /// <summary>Takes two tails that were each computed on their own and sum to 1 but for rounding.</summary>
    internal Probability(WideDouble value, WideDouble complement)
    {
        WideValue = value;
        this.complement = complement;
    }

    /// <summary>The probability as a plain double, which underflows to 0 below about 5e-324.</summary>
    public double Value => WideValue.ToDouble();

    /// <summary>The probability in full, however small.</summary>
    public WideDouble WideValue { get; }

    /// <summary>The probability of the opposite event.</summary>
    public Probability Complement => new(WideValue.Sign == 0 ? WideDouble.One : complement, WideValue);

    /// <summary>The base-10 logarithm, accurate at both ends.</summary>
    public double Log10 => Log / Math.Log(10);

    static JsonForm<Probability> IJsonValue<Probability>.Form => JsonForm<Probability>.Text(RoundTripText.Of, Parse);

    /// <summary>The natural logarithm, accurate at both ends.</summary>
    internal double Log => IsLikely ? Elementary.LogOnePlus(-complement.ToDouble()) : WideValue.Log;

    /// <summary>Whether the complement is the smaller tail, and so the one that carries the digits.</summary>
    internal bool IsLikely => WideValue.Sign > 0 && complement < WideValue;

    internal WideDouble SmallerTail => IsLikely ? complement : WideValue;

    /// <inheritdoc cref="Equals(Probability)"/>
    public static bool operator ==(Probability left, Probability right) => left.Equals(right);

    /// <summary>Whether the two differ in the smaller tail.</summary>
    public static bool operator !=(Probability left, Probability right) => !left.Equals(right);

    /// <summary>Compares in the smaller tail.</summary>
    public static bool operator <(Probability left, Probability right) => left.CompareTo(right) < 0;

    /// <summary>Compares in the smaller tail.</summary>
    public static bool operator <=(Probability left, Probability right) => left.CompareTo(right) <= 0;

    /// <summary>Compares in the smaller tail.</summary>
    public static bool operator >(Probability left, Probability right) => left.CompareTo(right) > 0;

    /// <summary>Compares in the smaller tail.</summary>
    public static bool operator >=(Probability left, Probability right) => left.CompareTo(right) >= 0;

    /// <summary>
    /// The probability 1 − <paramref name="complement"/>, which keeps all of a tiny <paramref name="complement"/>.
    /// </summary>
    public static Probability OneMinus(WideDouble complement) =>
        new Probability(Require.InRange(complement, WideDouble.Zero, WideDouble.One)).Complement;

    /// <summary>Rounds each tail of a fraction once.</summary>
    public static Probability FromRational(Rational value) =>
        Ratio(Require.InRange(value, Rational.Zero, Rational.One).Numerator, value.Denominator);

    /// <summary>
    /// Reads a number exactly and rounds each tail once, so <c>0.99999999999999999999</c> has the complement 1e-20.
    /// So has <c>1-1e-20</c>.
    /// </summary>
    /// <exception cref="FormatException">The text is not a number from 0 to 1.</exception>
    public static Probability Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (TryParse(text, out Probability value))
        {
            return value;
        }

        throw Numeral.TryParse(text, out _)
            ? new FormatException(Require.Sentence("The probability", text, "from 0 to 1"))
            : Numeral.NotANumber(text);
    }

    /// <summary>As <see cref="Parse"/>, but returns false for text that is not a number from 0 to 1.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out Probability value) =>
        RoundTripText.TryParse(text, out value);

    static Probability IParsable<Probability>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<Probability>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, out Probability result) =>
        TryParse(s, out result);

    /// <summary>The probability that this event and an independent one both happen, accurate in both tails.</summary>
    public Probability And(Probability other) =>
        Share(WideValue * other.WideValue, Complement.WideValue + (WideValue * other.Complement.WideValue));

    /// <summary>The probability that this event or an independent one happens, accurate in both tails.</summary>
    public Probability Or(Probability other) => Complement.And(other.Complement).Complement;

    /// <summary>Compares in the smaller tail, so 1 − 1e-30 is less than 1 − 1e-40.</summary>
    public int CompareTo(Probability other) =>
        IsLikely && other.IsLikely ? other.complement.CompareTo(complement)
        : IsLikely != other.IsLikely ? IsLikely.CompareTo(other.IsLikely)
        : WideValue.CompareTo(other.WideValue);

    /// <summary>Whether the two are the same in the smaller tail, which fixes the other but for rounding.</summary>
    public bool Equals(Probability other) => CompareTo(other) == 0;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Probability other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(IsLikely, SmallerTail);

    /// <summary>The value alone, so 1 − 8e-21 prints as <c>1</c>. The format <c>O</c> keeps both tails.</summary>
    public override string ToString() => WideValue.ToString();

    /// <summary>
    /// Formats the value as a <see cref="WideDouble"/>. The format <c>O</c> gives text such as <c>1-8e-21</c>, which
    /// <see cref="Parse"/> reads back with both tails.
    /// </summary>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        format is "O" or "o" ? RoundTripText.Of(this) : WideValue.ToString(format, formatProvider);

    /// <summary>
    /// The share of <paramref name="part"/> in <paramref name="part"/> + <paramref name="rest"/>. Never above 1.
    /// </summary>
    internal static Probability Share(WideDouble part, WideDouble rest)
    {
        WideDouble whole = part + rest;
        return new(part / whole, rest / whole);
    }

    /// <summary>Rounds each tail of a ratio that need not be reduced.</summary>
    internal static Probability Ratio(BigInteger part, BigInteger whole) =>
        new(Rounding.Ratio(part, whole), Rounding.Ratio(whole - part, whole));

    internal static Probability From(Numeral value) =>
        value.Exponent == 0
            ? Ratio(value.Coefficient.Numerator, value.Coefficient.Denominator)
            : new(value.ToWideDouble());

    /// <summary>The exact value that this stands for: the binary value of the smaller tail decides.</summary>
    internal Rational ToRational() => IsLikely ? 1 - complement.ToRational() : WideValue.ToRational();
}
