using System.Globalization;
using System.Text;

namespace ConsecutiveReliability;

/// <summary>Prints big integers by divide and conquer, since <see cref="BigInteger.ToString()"/> is quadratic.</summary>
internal static class IntegerText
{
    private const int DirectDigits = 400;

    public static string Of(BigInteger value)
    {
        BigInteger size = BigInteger.Abs(value);
        if (size.GetBitLength() < 8 * DirectDigits)
        {
            return value.ToString(CultureInfo.InvariantCulture);
        }

        List<BigInteger> powers = [BigInteger.Pow(10, DirectDigits)];
        while (2 * (powers[^1].GetBitLength() - 1) < size.GetBitLength())
        {
            powers.Add(powers[^1] * powers[^1]);
        }

        StringBuilder text = new(value.Sign < 0 ? "-" : "");
        Append(size, powers.Count - 1, padded: false);
        return text.ToString();

        void Append(BigInteger part, int level, bool padded)
        {
            if (level < 0)
            {
                text.Append(part.ToString(CultureInfo.InvariantCulture).PadLeft(padded ? DirectDigits : 0, '0'));
                return;
            }

            (BigInteger high, BigInteger low) = BigInteger.DivRem(part, powers[level]);
            bool hasHigh = padded || !high.IsZero;
            if (hasHigh)
            {
                Append(high, level - 1, padded);
            }

            Append(low, level - 1, hasHigh);
        }
    }
}
