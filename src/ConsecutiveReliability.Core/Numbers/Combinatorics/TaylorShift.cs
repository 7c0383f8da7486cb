namespace ConsecutiveReliability.Numbers.Combinatorics;

/// <summary>Turns counts into the coefficients of powers.</summary>
internal static class TaylorShift
{
    /// <summary>The coefficients of x⁰, …, xⁿ in Σ counts[i]·xⁱ·(1 − x)ⁿ⁻ⁱ.</summary>
    public static BigInteger[] ToPowers(ReadOnlySpan<BigInteger> counts, CancellationToken cancellationToken)
    {
        // Leading zeros stay zeros. The rest is expanded at −x, where all the signs within a term agree.
        BigInteger[] rest = counts.TrimStart(BigInteger.Zero).ToArray(), powers = new BigInteger[counts.Length];
        if (rest.Length > 0)
        {
            int degree = rest.Length - 1;
            BinomialTerm[] terms =
                [.. rest.Select((count, i) => new BinomialTerm(Binomials.Signed(count, i), i, degree - i))];
            double bits = terms.Max(term => term.Factor.GetBitLength() + term.Exponent) + Math.Log2(rest.Length);
            BinomialHorner.Expand(
                terms, degree, bits, "The coefficients of the powers", Budget.UseFloatingPoint, cancellationToken)
                .Select((value, i) => Binomials.Signed(value, i)).ToArray().CopyTo(powers, counts.Length - rest.Length);
        }

        return powers;
    }
}
