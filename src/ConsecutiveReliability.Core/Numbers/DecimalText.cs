using System.Globalization;

namespace ConsecutiveReliability.Numbers;

/// <summary>Decimal text for numbers of any size: <c>0.972</c>, <c>1e-12</c>, <c>3.1e-4000</c>.</summary>
internal static class DecimalText
{
    private const int MostDigits = 17;

    // Past this power of ten, the exponent itself is rounded and no digit of the value is known.
    private const double LastExactExponent = 1e15;

    /// <summary>
    /// Rounds to <paramref name="significant"/> digits, or to the fewest that read back as the same value.
    /// </summary>
    public static string Of(WideDouble value, int? significant)
    {
        if (!value.IsFinite || value.Sign == 0)
        {
            return value.Sign == 0 && value.IsFinite ? "0" : value.ToDouble().ToString(CultureInfo.InvariantCulture);
        }

        significant = significant is > 0 and < MostDigits ? significant : null;
        (string digits, BigInteger exponent) = value.FitsDouble
            ? DoubleDigits(Math.Abs(value.ToDouble()), significant)
            : WideDigits(WideDouble.Abs(value), significant);
        return Layout(value.Sign < 0, digits, exponent);
    }

    /// <summary>
    /// Places the point in <paramref name="digits"/>, whose first digit has the weight 10^<paramref name="exponent"/>.
    /// </summary>
    public static string Layout(bool isNegative, string digits, BigInteger exponent)
    {
        digits = digits.TrimEnd('0');
        string sign = isNegative ? "-" : "";
        if (digits.Length == 0)
        {
            return "0";
        }

        if (exponent < -4 || exponent >= Math.Max(15, digits.Length))
        {
            return string.Create(
                CultureInfo.InvariantCulture,
                $"{sign}{digits[0]}{(digits.Length > 1 ? "." : "")}{digits[1..]}e{exponent}");
        }

        int whole = (int)exponent + 1;
        return whole <= 0 ? $"{sign}0.{new string('0', -whole)}{digits}"
            : whole >= digits.Length ? sign + digits.PadRight(whole, '0')
            : $"{sign}{digits[..whole]}.{digits[whole..]}";
    }

    private static (string Digits, BigInteger Exponent) DoubleDigits(double size, int? significant)
    {
        string[] parts =
            size.ToString(significant is { } count ? $"E{count - 1}" : "R", CultureInfo.InvariantCulture).Split('E');
        int point = parts[0].IndexOf('.', StringComparison.Ordinal);
        string padded = point < 0 ? parts[0] : parts[0].Remove(point, 1), digits = padded.TrimStart('0');
        int power = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        return (digits, power + (point < 0 ? padded.Length : point) - 1 - (padded.Length - digits.Length));
    }

    private static (string Digits, BigInteger Exponent) WideDigits(WideDouble size, int? significant)
    {
        double estimate = Math.Floor(size.Log10);
        if (Math.Abs(estimate) > LastExactExponent)
        {
            return ("1", new BigInteger(estimate));
        }

        // The estimate can be one off, so take spare digits and let their count settle the exponent.
        long shift = (long)estimate - 24;
        DoubleDouble unit = DoubleDouble.Pow(10, shift);
        Rational scaled = (size / unit).ToRational();
        BigInteger all = scaled.Numerator / scaled.Denominator;
        int length = IntegerText.Of(all).Length;
        for (int count = significant ?? 15; ; count++)
        {
            BigInteger dropped = BigInteger.Pow(10, length - count);
            BigInteger rounded = Rounding.Quotient(all, dropped) * dropped;
            if (significant is not null
                || count == MostDigits
                || (DoubleDouble.From(rounded) * unit).ToWideDouble() == size)
            {
                string digits = IntegerText.Of(rounded);
                return (digits, shift + digits.Length - 1);
            }
        }
    }
}
