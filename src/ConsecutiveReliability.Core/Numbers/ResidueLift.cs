namespace ConsecutiveReliability.Numbers;

/// <summary>
/// Recovers a list of integers from their residues modulo one prime after another, by the Chinese remainder theorem.
/// </summary>
/// <param name="count">The length of the list.</param>
internal sealed class ResidueLift(int count)
{
    /// <summary>The first prime to try. Below 2³¹, a product of two residues fits a long.</summary>
    public const long FirstPrime = int.MaxValue;

    private BigInteger modulus = 1;

    /// <summary>The integers nearest to 0 that have all the residues so far.</summary>
    public BigInteger[] Values { get; } = new BigInteger[count];

    public static long NextPrime(long prime)
    {
        do
        {
            prime -= 2;
        }
        while (Enumerable.Range(2, (int)Math.Sqrt(prime)).Any(divisor => prime % divisor == 0));
        return prime;
    }

    public static long Residue(BigInteger value, long prime) => ((long)(value % prime) + prime) % prime;

    public static long[] Residues(BigInteger[] values, long prime) =>
        [.. values.Select(value => Residue(value, prime))];

    public static long Inverse(long residue, long prime) => (long)BigInteger.ModPow(residue, prime - 2, prime);

    /// <summary>
    /// Takes the residues modulo one more prime. Returns whether the values had them already, and so are likely final.
    /// </summary>
    public bool Confirm(long[] residues, long prime)
    {
        (long inverse, bool agrees) = (Inverse(Residue(modulus, prime), prime), true);
        for (int i = 0; i < Values.Length; i++)
        {
            long multiple = Residue(residues[i] - Values[i], prime) * inverse % prime;
            Values[i] += modulus * (multiple > prime / 2 ? multiple - prime : multiple);
            agrees &= multiple == 0;
        }

        modulus *= prime;
        return agrees;
    }
}
