using static ConsecutiveReliability.Numbers.ResidueLift;

namespace ConsecutiveReliability.Questions.Recurrence;

/// <summary>
/// The reduced generating function of an integer sequence. Its coefficients are integers, by Fatou's lemma, so they are
/// found modulo primes and joined by the Chinese remainder theorem.
/// In fractions the numbers on the way would be far longer than the answer.
/// </summary>
/// <remarks>
/// A prime can give too short a recurrence, never too long a one. So a recurrence that holds for the integers
/// themselves is the shortest.
/// </remarks>
internal static class ShortestRecurrence
{
    /// <param name="terms">The start of a sequence that follows some recurrence of at most half this length.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static (BigInteger[] Numerator, BigInteger[] Denominator) Of(
        BigInteger[] terms, CancellationToken cancellationToken)
    {
        ResidueLift denominator = new(0);
        Pace pace = new(0, cancellationToken);
        for (long prime = FirstPrime; ; prime = NextPrime(prime))
        {
            long[] residues = BerlekampMassey(Residues(terms, prime), prime, ref pace);
            denominator = residues.Length > denominator.Values.Length ? new(residues.Length) : denominator;
            if (residues.Length == denominator.Values.Length && denominator.Confirm(residues, prime)
                && Numerator(terms, denominator.Values, ref pace) is { } numerator)
            {
                return (numerator, denominator.Values);
            }
        }
    }

    // Massey, "Shift-register synthesis and BCH decoding". The result has one entry more than the recurrence's length.
    private static long[] BerlekampMassey(long[] terms, long prime, ref Pace pace)
    {
        (long[] current, long[] previous, long previousInverse, int shift) = ([1], [1], 1, 1);
        for (int n = 0; n < terms.Length; n++, shift++, pace.Step(40L * current.Length))
        {
            long miss = 0;
            for (int j = 0; j < current.Length; j++)
            {
                miss = (miss + (current[j] * terms[n - j])) % prime;
            }

            if (miss != 0)
            {
                long[] mended = new long[Math.Max(current.Length, previous.Length + shift)];
                current.CopyTo(mended, 0);
                long factor = prime - (miss * previousInverse % prime);
                for (int j = 0; j < previous.Length; j++)
                {
                    mended[j + shift] = (mended[j + shift] + (factor * previous[j])) % prime;
                }

                if (mended.Length > current.Length)
                {
                    (previous, previousInverse, shift) = (current, Inverse(miss, prime), 0);
                }

                current = mended;
            }
        }

        return current;
    }

    // The series times the denominator, or null if it does not end.
    // It does once as many terms vanish as the known recurrence is long.
    private static BigInteger[]? Numerator(BigInteger[] terms, BigInteger[] denominator, ref Pace pace)
    {
        int length = denominator.Length - 1;
        BigInteger[] product = new BigInteger[length + (terms.Length / 2)];
        for (int n = 0; n < product.Length; n++)
        {
            for (int j = 0; j <= Math.Min(n, length); j++, pace.Step(20 + terms[n].GetByteCount()))
            {
                product[n] += denominator[j] * terms[n - j];
            }

            if (n >= length && !product[n].IsZero)
            {
                return null;
            }
        }

        return product;
    }
}
