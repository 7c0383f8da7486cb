using static ConsecutiveReliability.Numbers.ResidueLift;

namespace ConsecutiveReliability.Numbers;

/// <summary>Polynomials with integer coefficients, from the constant term up.</summary>
internal static class IntegerPolynomial
{
    /// <summary>Σ cᵢ·uⁱ·vⁿ⁻ⁱ. Joining halves keeps the long products few and balanced.</summary>
    public static BigInteger Homogeneous(
        ReadOnlySpan<BigInteger> coefficients, BigInteger u, BigInteger v, CancellationToken cancellationToken)
    {
        Dictionary<int, (BigInteger U, BigInteger V)> powers = [];
        return Sum(coefficients);

        BigInteger Sum(ReadOnlySpan<BigInteger> terms)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int low = terms.Length / 2;
            return low == 0
                ? terms[0]
                : (Sum(terms[..low]) * Powers(terms.Length - low).V) + (Sum(terms[low..]) * Powers(low).U);
        }

        (BigInteger U, BigInteger V) Powers(int exponent) => powers.TryGetValue(exponent, out var known)
            ? known
            : powers[exponent] = (BigInteger.Pow(u, exponent), BigInteger.Pow(v, exponent));
    }

    /// <summary>The polynomial whose simple roots are the roots of odd multiplicity.</summary>
    /// <param name="polynomial">Its last coefficient is not 0.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static BigInteger[] OddPart(BigInteger[] polynomial, CancellationToken cancellationToken)
    {
        // Layer j has each root of multiplicity j or more once, so the answer is layer 1 / (layer 2 / (layer 3 / …)).
        Stack<BigInteger[]> layers = [];
        for (BigInteger[] rest = Primitive(polynomial); rest.Length > 1;)
        {
            (rest, BigInteger[] layer) = SplitRepeated(rest, cancellationToken);
            layers.Push(layer);
        }

        return layers.Aggregate(new BigInteger[] { 1 }, (even, layer) => Quotient(layer, even, cancellationToken)!);
    }

    // The greatest common divisor with the derivative, and the cofactor: Brown, "On Euclid's algorithm and the
    // computation of polynomial greatest common divisors". A prime can give too high a degree, never too low a one, so
    // a candidate that divides both is the answer.
    private static (BigInteger[] Repeated, BigInteger[] Distinct) SplitRepeated(
        BigInteger[] polynomial, CancellationToken cancellationToken)
    {
        BigInteger[] derivative = [.. polynomial.Select((value, i) => value * i).Skip(1)];
        ResidueLift multiple = new(polynomial.Length);
        for (long prime = FirstPrime; ; prime = NextPrime(prime))
        {
            if (Residue(polynomial[^1], prime) == 0)
            {
                continue;
            }

            long[] residues =
                CommonDivisor(Residues(polynomial, prime), Residues(derivative, prime), prime, cancellationToken);
            multiple = residues.Length < multiple.Values.Length ? new(residues.Length) : multiple;
            if (residues.Length == multiple.Values.Length
                && multiple.Confirm(residues, prime)
                && Primitive(multiple.Values) is var divisor
                && Quotient(derivative, divisor, cancellationToken) is not null
                && Quotient(polynomial, divisor, cancellationToken) is { } distinct)
            {
                return (divisor, distinct);
            }
        }
    }

    // Euclid's algorithm modulo a prime. The result gets the leading coefficient of the first,
    // which makes it the residue of integers.
    private static long[] CommonDivisor(long[] first, long[] second, long prime, CancellationToken cancellationToken)
    {
        long leading = first[^1];
        while (second.Length > 0)
        {
            long inverse = Inverse(second[^1], prime);
            for (int power = first.Length - second.Length; power >= 0; power--)
            {
                cancellationToken.ThrowIfCancellationRequested();
                long factor = prime - (first[power + second.Length - 1] * inverse % prime);
                for (int i = 0; i < second.Length; i++)
                {
                    first[power + i] = (first[power + i] + (factor * second[i])) % prime;
                }
            }

            (first, second) = (second, first.AsSpan().TrimEnd(0).ToArray());
        }

        long scale = leading * Inverse(first[^1], prime) % prime;
        return [.. first.Select(value => value * scale % prime)];
    }

    private static BigInteger[] Primitive(BigInteger[] polynomial)
    {
        BigInteger content = polynomial.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
        return [.. polynomial.Select(value => value / content)];
    }

    // Null unless the division is exact.
    private static BigInteger[]? Quotient(
        BigInteger[] dividend, BigInteger[] divisor, CancellationToken cancellationToken)
    {
        BigInteger[] rest = [.. dividend], quotient = new BigInteger[Math.Max(0, dividend.Length - divisor.Length + 1)];
        for (int power = quotient.Length - 1; power >= 0; power--)
        {
            cancellationToken.ThrowIfCancellationRequested();
            quotient[power] = rest[power + divisor.Length - 1] / divisor[^1];
            for (int i = 0; i < divisor.Length; i++)
            {
                rest[power + i] -= quotient[power] * divisor[i];
            }
        }

        return rest.All(value => value.IsZero) ? quotient : null;
    }
}
