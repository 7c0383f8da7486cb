using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability;

/// <summary>
/// Reduces fractions whose denominators divide the least common multiple of 1, …, n. Only prime powers up to n can cancel, and the
/// numerator's remainders by all of them, side by side in vector lanes, cost a fraction of one long greatest common divisor.
/// </summary>
internal sealed class SmallFactors(int n)
{
    // Moduli are products of prime powers below 2³⁰, so that a remainder with one more digit is still exact in a double.
    private const int ModulusBits = 30;
    private const int DigitBits = 22;

    // Adding this and taking it away again rounds to an integer.
    private const double Rounder = 3L << 51;

    private readonly Lazy<Modulus[]> moduli = new(() => Pack(n));

    public Rational Reduce(BigInteger numerator, BigInteger denominator)
    {
        // Where the denominator is far shorter than the moduli together, Euclid's way is the quicker one.
        if (numerator.IsZero || n >> ModulusBits > 0 || denominator.GetBitLength() < Math.Max(256, n / 8))
        {
            return new(numerator, denominator);
        }

        long[] digits = new long[(numerator.GetBitLength() / DigitBits) + 1];
        Limbs.FromMagnitude(numerator, digits, DigitBits);
        BigInteger shared = 1;
        (Lanes sizes, Lanes remainders) = (Lanes.One, default);
        for (int first = 0; first < moduli.Value.Length; first += Lanes.Count)
        {
            ReadOnlySpan<Modulus> block = moduli.Value.AsSpan(first, Math.Min(Lanes.Count, moduli.Value.Length - first));
            for (int lane = 0; lane < block.Length; lane++)
            {
                Lanes.Values(ref sizes)[lane] = block[lane].Size;
            }

            Remainders(digits, Lanes.Values(ref sizes), Lanes.Values(ref remainders));
            for (int lane = 0; lane < block.Length; lane++)
            {
                long common = block[lane].CommonWith((int)Lanes.Values(ref remainders)[lane]);
                shared = common == 1 ? shared : shared * common;
            }
        }

        shared = BigInteger.GreatestCommonDivisor(denominator, shared);
        return Rational.Coprime(numerator / shared, denominator / shared);
    }

    private static Modulus[] Pack(int n)
    {
        List<Modulus> packed = [new(1, [])];
        bool[] isComposite = new bool[n + 1];
        for (int prime = 2; prime <= n; prime++)
        {
            if (isComposite[prime])
            {
                continue;
            }

            for (long multiple = (long)prime * prime; multiple <= n; multiple += prime)
            {
                isComposite[multiple] = true;
            }

            long power = prime;
            while (power * prime <= n)
            {
                power *= prime;
            }

            if ((packed[^1].Size * power) >> ModulusBits > 0)
            {
                packed.Add(new(1, []));
            }

            packed[^1] = new((int)(packed[^1].Size * power), [.. packed[^1].Primes, prime]);
        }

        return [.. packed];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Remainders(ReadOnlySpan<long> digits, ReadOnlySpan<double> sizes, Span<double> remainders)
    {
        ReadOnlySpan<Vector512<double>> m = MemoryMarshal.Cast<double, Vector512<double>>(sizes);
        Residue a = new(m[0]), b = new(m[1]), c = new(m[2]), d = new(m[3]);
        for (int i = digits.Length - 1; i >= 0; i--)
        {
            Vector512<double> digit = Vector512.Create((double)digits[i]);
            a.Append(digit);
            b.Append(digit);
            c.Append(digit);
            d.Append(digit);
        }

        Span<Vector512<double>> results = MemoryMarshal.Cast<double, Vector512<double>>(remainders);
        (results[0], results[1], results[2], results[3]) = (a.Value, b.Value, c.Value, d.Value);
    }

    /// <summary>Horner's rule modulo a size in each lane, with remainders of either sign.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private struct Residue(Vector512<double> size)
    {
        private readonly Vector512<double> minusSize = -size;
        private readonly Vector512<double> inverse = Vector512<double>.One / size;

        public Vector512<double> Value { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Append(Vector512<double> digit)
        {
            Vector512<double> whole = Simd.MultiplyAdd(Value, Vector512.Create((double)(1 << DigitBits)), digit);
            Vector512<double> quotient = Simd.MultiplyAdd(whole, inverse, Vector512.Create(Rounder)) - Vector512.Create(Rounder);
            Value = Simd.MultiplyAdd(quotient, minusSize, whole);
        }
    }

    private readonly record struct Modulus(int Size, int[] Primes)
    {
        public long CommonWith(int remainder)
        {
            foreach (int prime in Primes)
            {
                if (remainder % prime == 0)
                {
                    return (long)BigInteger.GreatestCommonDivisor(remainder, Size);
                }
            }

            return 1;
        }
    }
}
