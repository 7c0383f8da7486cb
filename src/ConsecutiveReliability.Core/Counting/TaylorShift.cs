namespace ConsecutiveReliability;

/// <summary>Turns counts into the coefficients of powers.</summary>
internal static class TaylorShift
{
    /// <summary>The coefficients of x⁰, …, xⁿ in Σ counts[i]·xⁱ·(1 − x)ⁿ⁻ⁱ.</summary>
    public static BigInteger[] ToPowers(ReadOnlySpan<BigInteger> counts, CancellationToken cancellationToken)
    {
        BigInteger[] powers = new BigInteger[counts.Length];
        Pace pace = new(counts.Length, cancellationToken);
        for (int i = 0; i < counts.Length; i++, pace.Step((long)i * i / 16))
        {
            for (int j = i; j > 0; j--)
            {
                powers[j] -= powers[j - 1];
            }

            powers[i] += counts[i];
        }

        return powers;
    }
}
