using System.Globalization;

namespace ConsecutiveReliability.Numbers;

/// <summary>
/// A number as text gives it, <see cref="Coefficient"/> · 10^<see cref="Exponent"/>. A far exponent stays apart,
/// so that 1e-999999999 can be rounded though its fraction could never be stored.
/// </summary>
/// <param name="Coefficient">The whole value, unless the exponent is far.</param>
/// <param name="Exponent">0, or a power of ten so far out that the value is negligible or huge beside 1.</param>
internal readonly record struct Numeral(Rational Coefficient, long Exponent)
{
    private const int NearExponent = 400;
    private const int LongestText = 2_000_000;
    private const int MostPowerBits = 100_000;

    // Powers of ten. An input may be the ratio of two numbers whose exponents are 32-bit integers.
    private const long FarthestInput = 5_000_000_000;

    // Beyond the last exponent that is printed with digits, and as far as a power of ten keeps a double's precision.
    private const long FarthestResult = 2_000_000_000_000_000;

    private const NumberStyles Signed = NumberStyles.AllowLeadingSign;

    public int Sign => Coefficient.Sign;

    public bool IsProbability => Sign >= 0 && (Exponent < 0 || (Exponent == 0 && Coefficient <= 1));

    public static implicit operator Numeral(Rational value) => new(value, 0);

    public static Numeral Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return TryParse(text, out Numeral value) ? value : throw NotANumber(text);
    }

    public static FormatException NotANumber(string text) =>
        new($"'{text}' is not a number. Write it as 0.9, 9/10, 1e-30 or 99.9%.");

    public static bool TryParse(ReadOnlySpan<char> text, out Numeral value) => TryParse(text, FarthestInput, out value);

    /// <summary>Also reads the exponents that only results reach.</summary>
    public static bool TryParseResult(ReadOnlySpan<char> text, out Numeral value) =>
        TryParse(text, FarthestResult, out value);

    /// <summary>The shortest decimal that rounds to a finite value.</summary>
    public static Numeral Shortest(WideDouble value) =>
        TryParseResult(value.ToString(), out Numeral number) ? number : throw NotANumber(value.ToString());

    public Rational ToRational()
    {
        if (Exponent == 0)
        {
            return Coefficient;
        }

        Budget.ReserveExact(Math.Abs(Exponent) * Math.Log2(10), $"The number {this} as a fraction");
        return Coefficient * Rational.Pow(10, (int)Exponent);
    }

    public WideDouble ToWideDouble() => Exponent == 0 ? Coefficient.ToWideDouble() : ToDoubleDouble().ToWideDouble();

    public DoubleDouble ToDoubleDouble() => DoubleDouble.From(Coefficient) * DoubleDouble.Pow(10, Exponent);

    /// <summary>
    /// The exact decimal where there is one, and otherwise the fraction. <see cref="Parse"/> reads it back.
    /// </summary>
    public override string ToString()
    {
        BigInteger denominator = Coefficient.Denominator;
        int twos = (int)BigInteger.TrailingZeroCount(denominator);
        int fives = (int)Math.Round(BigInteger.Log(denominator >> twos, 5));
        if (BigInteger.Pow(5, fives) << twos != denominator)
        {
            string power = Exponent == 0 ? "" : FormattableString.Invariant($"e{Exponent}");
            return $"{IntegerText.Of(Coefficient.Numerator)}{power}/{IntegerText.Of(denominator)}";
        }

        int places = Math.Max(twos, fives);
        string digits = IntegerText.Of(BigInteger.Abs(Coefficient.NumeratorOver(BigInteger.Pow(10, places))));
        return DecimalText.Layout(Sign < 0, digits, Exponent + digits.Length - 1 - places);
    }

    private static bool TryParse(ReadOnlySpan<char> text, long farthest, out Numeral value)
    {
        value = default;
        text = text.Trim();
        if (text.Contains('^'))
        {
            return TryParsePower(text, out value);
        }

        (int suffix, int places) = text.EndsWith("%") ? (1, 2)
            : text.EndsWith("ppm", StringComparison.OrdinalIgnoreCase) ? (3, 6)
            : (0, 0);
        text = text[..^suffix].TrimEnd();
        int slash = text.IndexOf('/');
        (BigInteger Digits, long Exponent) below = (1, 0);
        if (text.Length > LongestText
            || !TryParseDecimal(
                slash < 0 ? text : text[..slash].TrimEnd(), out (BigInteger Digits, long Exponent) above)
            || (slash >= 0 && !TryParseDecimal(text[(slash + 1)..].TrimStart(), out below))
            || below.Digits.Sign <= 0)
        {
            return false;
        }

        long exponent = above.Digits.IsZero ? 0 : above.Exponent - below.Exponent - places;

        // The limit is on the value, so that whatever is read can be read again as it prints.
        double log10 = exponent + BigInteger.Log10(BigInteger.Abs(above.Digits)) - BigInteger.Log10(below.Digits);
        if (exponent != 0 && Math.Abs(log10) > farthest)
        {
            return false;
        }

        value = Math.Abs(exponent) > NearExponent + text.Length
            ? new Numeral(new Rational(above.Digits, below.Digits), exponent)
            : exponent >= 0 ? new Rational(above.Digits * BigInteger.Pow(10, (int)exponent), below.Digits)
            : new Rational(above.Digits, below.Digits * BigInteger.Pow(10, (int)-exponent));
        return true;
    }

    // A whole number to a whole power, such as 2^-20.
    private static bool TryParsePower(ReadOnlySpan<char> text, out Numeral value)
    {
        value = default;
        int mark = text.IndexOf('^');
        if (!uint.TryParse(text[..mark].TrimEnd(), NumberStyles.None, CultureInfo.InvariantCulture, out uint radix)
            || !int.TryParse(text[(mark + 1)..].TrimStart(), Signed, CultureInfo.InvariantCulture, out int power)
            || radix < 2
            || Math.Abs((double)power) * Math.Log2(radix) > MostPowerBits)
        {
            return false;
        }

        BigInteger size = BigInteger.Pow(radix, Math.Abs(power));
        value = power < 0 ? new Rational(1, size) : new Rational(size, 1);
        return true;
    }

    private static bool TryParseDecimal(
        ReadOnlySpan<char> text, out (BigInteger Digits, long Exponent) value)
    {
        value = default;
        long power = 0;
        int mark = text.IndexOfAny('e', 'E');
        bool hasPower = mark < 0 || long.TryParse(text[(mark + 1)..], Signed, CultureInfo.InvariantCulture, out power);
        if (!hasPower || power is < -FarthestResult or > FarthestResult)
        {
            return false;
        }

        text = mark < 0 ? text : text[..mark];
        bool isNegative = text.StartsWith("-");
        text = isNegative || text.StartsWith("+") ? text[1..] : text;
        int point = text.IndexOf('.');
        ReadOnlySpan<char> digits = point < 0 ? text : string.Concat(text[..point], text[(point + 1)..]);
        if (digits.IsEmpty || digits.ContainsAnyExceptInRange('0', '9'))
        {
            return false;
        }

        BigInteger size = digits.Length <= 18
            ? long.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture)
            : BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);
        value = (isNegative ? -size : size, power - (point < 0 ? 0 : text.Length - point - 1));
        return true;
    }
}
