namespace ConsecutiveReliability.Sweeps;

/// <summary>
/// A source of integer weights. The weight of all states together is the product of the given powers.
/// </summary>
internal sealed class ExactSource(Source<ExactWeight> weights, ImmutableArray<(BigInteger Base, int Exponent)> powers)
{
    private readonly Lazy<BigInteger> total =
        new(() => Product([.. powers.Select(power => BigInteger.Pow(power.Base, power.Exponent))]));

    public Source<ExactWeight> Weights => weights;

    public double Bits { get; } = powers.Sum(power => power.Exponent * BigInteger.Log(power.Base, 2));

    /// <summary>What one value of a sweep takes at most.</summary>
    public double BytesPerValue => 48 + (Bits / 8);

    public BigInteger Total => total.Value;

    /// <summary>Other weights with the same total.</summary>
    public ExactSource With(Source<ExactWeight> others) => new(others, powers);

    /// <summary>The probability that a weight stands for.</summary>
    public Rational Fraction(BigInteger weight)
    {
        if (weight.IsZero || weight == Total)
        {
            return weight.IsZero ? 0 : 1;
        }

        // A divisor of two long numbers takes quadratic time.
        // Only the primes of the bases can cancel, so try those, in growing powers.
        (BigInteger numerator, BigInteger denominator) = (weight, Total);
        BigInteger candidates = Product([.. powers.Select(power => power.Base)]);
        while (!candidates.IsOne)
        {
            BigInteger common =
                BigInteger.GreatestCommonDivisor(BigInteger.GreatestCommonDivisor(candidates, numerator), denominator);
            (numerator, denominator, candidates) = (numerator / common, denominator / common, common * common);
        }

        return Rational.Coprime(numerator, denominator);
    }

    private static BigInteger Product(ReadOnlySpan<BigInteger> factors) =>
        factors.Length == 1
            ? factors[0]
            : Product(factors[..(factors.Length / 2)]) * Product(factors[(factors.Length / 2)..]);
}
