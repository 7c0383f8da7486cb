using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

/// <summary>An exact fraction, always reduced, with a positive denominator. The default value is 0.</summary>
[JsonConverter(typeof(JsonValueConverter<Rational>))]
public readonly partial struct Rational : IJsonValue<Rational>
{
    // Zero stands for 1, so that default(Rational) is a number.
    private readonly BigInteger denominator;

    /// <summary>Creates the fraction and reduces it.</summary>
    /// <exception cref="DivideByZeroException"><paramref name="denominator"/> is 0.</exception>
    public Rational(BigInteger numerator, BigInteger denominator)
        : this(numerator, denominator, BigInteger.GreatestCommonDivisor(numerator, denominator))
    {
    }

    private Rational(BigInteger numerator, BigInteger denominator, BigInteger divisor)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException("denominator is 0, but must be any other integer.");
        }

        divisor = denominator.Sign < 0 ? -divisor : divisor;
        Numerator = divisor.IsOne ? numerator : numerator / divisor;
        this.denominator = divisor.IsOne ? denominator : denominator / divisor;
    }

    /// <summary>The number 0.</summary>
    public static Rational Zero => default;

    /// <summary>The number 1.</summary>
    public static Rational One => 1;

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, at least 1.</summary>
    public BigInteger Denominator => denominator.IsZero ? BigInteger.One : denominator;

    /// <summary>−1, 0 or 1.</summary>
    public int Sign => Numerator.Sign;

    static JsonForm<Rational> IJsonValue<Rational>.Form => JsonForm<Rational>.Text(value => value.ToString(), Parse);

    // With a conversion from double in the running, C# needs all of these to find one best for each integer type.

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(ushort value) => Coprime(value, 1);

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(int value) => Coprime(value, 1);

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(uint value) => Coprime(value, 1);

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(long value) => Coprime(value, 1);

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(ulong value) => Coprime(value, 1);

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(BigInteger value) => Coprime(value, 1);

    /// <summary>The decimal as a fraction: <c>0.1m</c> is 1/10.</summary>
    public static implicit operator Rational(decimal value) => Parse(value.ToString(CultureInfo.InvariantCulture));

    /// <inheritdoc cref="FromDouble"/>
    public static explicit operator Rational(double value) => FromDouble(value);

    /// <summary>The binary value of a finite <see cref="Half"/>.</summary>
    public static explicit operator Rational(Half value) => FromDouble((double)value);

    /// <inheritdoc cref="ToDouble"/>
    public static explicit operator double(Rational value) => value.ToDouble();

    /// <summary>The negation.</summary>
    public static Rational operator -(Rational value) => Coprime(-value.Numerator, value.Denominator);

    /// <summary>The sum.</summary>
    public static Rational operator +(Rational left, Rational right)
    {
        // Knuth, The Art of Computer Programming 4.5.1: only a factor of the denominators' divisor can cancel.
        BigInteger shared = BigInteger.GreatestCommonDivisor(left.Denominator, right.Denominator);
        BigInteger leftRest = left.Denominator / shared;
        BigInteger sum = (left.Numerator * (right.Denominator / shared)) + (right.Numerator * leftRest);
        return sum.IsZero
            ? Zero
            : new(sum, leftRest * right.Denominator, BigInteger.GreatestCommonDivisor(sum, shared));
    }

    /// <summary>The difference.</summary>
    public static Rational operator -(Rational left, Rational right) => left + -right;

    /// <summary>The product.</summary>
    public static Rational operator *(Rational left, Rational right)
    {
        Rational first = new(left.Numerator, right.Denominator), second = new(right.Numerator, left.Denominator);
        return Coprime(first.Numerator * second.Numerator, first.Denominator * second.Denominator);
    }

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException"><paramref name="right"/> is 0.</exception>
    public static Rational operator /(Rational left, Rational right) =>
        left * Coprime(right.Denominator, right.Numerator);

    /// <inheritdoc/>
    public static bool operator ==(Rational left, Rational right) => left.Equals(right);

    /// <inheritdoc/>
    public static bool operator !=(Rational left, Rational right) => !left.Equals(right);

    /// <inheritdoc/>
    public static bool operator <(Rational left, Rational right) => left.CompareTo(right) < 0;

    /// <inheritdoc/>
    public static bool operator <=(Rational left, Rational right) => left.CompareTo(right) <= 0;

    /// <inheritdoc/>
    public static bool operator >(Rational left, Rational right) => left.CompareTo(right) > 0;

    /// <inheritdoc/>
    public static bool operator >=(Rational left, Rational right) => left.CompareTo(right) >= 0;

    /// <summary>The binary value of a finite double: 0.1 is not 1/10. Use <see cref="Parse"/> for decimals.</summary>
    public static Rational FromDouble(double value)
    {
        if (!double.IsFinite(value))
        {
            throw Require.OutOfRange(nameof(value), value, "finite");
        }

        int exponent = value == 0 ? 0 : Math.ILogB(value) - 52;
        return Dyadic((long)Math.ScaleB(value, -exponent), exponent);
    }

    /// <summary>The absolute value.</summary>
    public static Rational Abs(Rational value) => value.Sign < 0 ? -value : value;

    /// <summary>Raises a fraction to an integer power.</summary>
    /// <exception cref="LimitExceededException">The result is past the exact size limit.</exception>
    public static Rational Pow(Rational value, int exponent)
    {
        Rational factor = exponent < 0 ? One / value : value;
        int times = (int)Math.Min(Math.Abs((long)exponent), int.MaxValue - 1 + (exponent & 1));
        Budget.ReserveExact(
            times * BigInteger.Log(BigInteger.Max(BigInteger.Abs(factor.Numerator), factor.Denominator), 2),
            "The power");
        return Coprime(BigInteger.Pow(factor.Numerator, times), BigInteger.Pow(factor.Denominator, times));
    }

    /// <summary>
    /// Reads <c>0.9</c>, <c>9/10</c>, <c>1e-30</c> or <c>99.9%</c> exactly, whatever the machine's culture.
    /// </summary>
    /// <exception cref="FormatException">The text is not a number.</exception>
    /// <exception cref="LimitExceededException">The exponent is past the exact size limit.</exception>
    public static Rational Parse(string text) => Numeral.Parse(text).ToRational();

    /// <summary>As <see cref="Parse"/>, but returns false for text that is not a number.</summary>
    /// <exception cref="LimitExceededException">The exponent is past the exact size limit.</exception>
    public static bool TryParse([NotNullWhen(true)] string? text, out Rational value)
    {
        bool isNumber = Numeral.TryParse(text, out Numeral numeral);
        value = numeral.ToRational();
        return isNumber;
    }

    /// <summary>The nearest double, with ties to even.</summary>
    public double ToDouble()
    {
        WideDouble wide = ToWideDouble();
        double value = wide.ToDouble();

        // Below the normal range a double has fewer bits, and rounding twice could miss the nearest.
        return Sign != 0 && Math.Abs(value) <= WideDouble.LeastNormal && wide.Log10 > -330
            ? Sign * (double)Rounding.Quotient(BigInteger.Abs(Numerator) << 1074, Denominator) * double.Epsilon
            : value;
    }

    /// <summary>The nearest <see cref="WideDouble"/>, which neither overflows nor underflows.</summary>
    public WideDouble ToWideDouble() => Rounding.Ratio(Numerator, Denominator);

    /// <inheritdoc/>
    public int CompareTo(Rational other) =>
        Sign != other.Sign
            ? Sign.CompareTo(other.Sign)
            : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <inheritdoc/>
    public bool Equals(Rational other) => Numerator == other.Numerator && Denominator == other.Denominator;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Numerator, Denominator);

    /// <summary>
    /// <c>9/10</c>, or <c>3</c> for an integer. Much faster than <see cref="BigInteger"/>'s own for long numbers.
    /// </summary>
    public override string ToString() =>
        Denominator.IsOne ? IntegerText.Of(Numerator) : $"{IntegerText.Of(Numerator)}/{IntegerText.Of(Denominator)}";

    /// <summary>A fraction already known to be reduced, which saves the divisor's quadratic cost.</summary>
    internal static Rational Coprime(BigInteger numerator, BigInteger denominator) =>
        new(numerator, denominator, BigInteger.One);

    /// <summary><paramref name="integer"/> · 2^<paramref name="exponent"/>.</summary>
    internal static Rational Dyadic(long integer, int exponent)
    {
        int shift = integer == 0 ? -exponent : BitOperations.TrailingZeroCount(integer);
        (BigInteger odd, int power) = (integer >> shift, exponent + shift);
        return power >= 0 ? odd << power : Coprime(odd, BigInteger.One << -power);
    }

    /// <summary>The least common denominator.</summary>
    internal static BigInteger CommonDenominator(IEnumerable<Rational> values) => values.Aggregate(
        BigInteger.One,
        (common, value) => common / BigInteger.GreatestCommonDivisor(common, value.Denominator) * value.Denominator);

    /// <summary>The numerator over a multiple of the denominator.</summary>
    internal BigInteger NumeratorOver(BigInteger common) => Numerator * (common / Denominator);
}
