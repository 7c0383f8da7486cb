namespace ConsecutiveReliability.Numbers;

/// <summary>
/// Correctly rounded quotients of big integers. The cast from <see cref="BigInteger"/> to double truncates.
/// </summary>
internal static class Rounding
{
    /// <summary>The nearest value to a ratio with a positive denominator, which need not be reduced.</summary>
    public static WideDouble Ratio(BigInteger numerator, BigInteger denominator)
    {
        BigInteger size = BigInteger.Abs(numerator);
        long sizeBits = size.GetBitLength(), denominatorBits = denominator.GetBitLength();
        if (sizeBits == 0 || (sizeBits <= 53 && denominatorBits <= 53))
        {
            return sizeBits == 0 ? WideDouble.Zero : (double)(long)numerator / (long)denominator;
        }

        // A quotient of 61 or 62 bits whose last bit records any remainder rounds as the true ratio does.
        int shift = checked((int)(61 - sizeBits + denominatorBits));
        (BigInteger quotient, BigInteger remainder) = shift >= 0
            ? BigInteger.DivRem(size << shift, denominator)
            : BigInteger.DivRem(size, denominator << -shift);
        return WideDouble.Scaled(numerator.Sign * (double)((long)quotient | (remainder.IsZero ? 0L : 1L)), -shift);
    }

    /// <summary>The nearest integer to a ratio of positive integers, with ties to even.</summary>
    public static BigInteger Quotient(BigInteger numerator, BigInteger denominator)
    {
        (BigInteger quotient, BigInteger remainder) = BigInteger.DivRem(numerator, denominator);
        int half = (remainder << 1).CompareTo(denominator);
        return half > 0 || (half == 0 && !quotient.IsEven) ? quotient + 1 : quotient;
    }
}
