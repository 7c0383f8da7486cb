namespace ConsecutiveReliability;

/// <summary>Polynomials with integer coefficients, from the constant term up.</summary>
internal static class IntegerPolynomial
{
    /// <summary>Σ cᵢ·uⁱ·vⁿ⁻ⁱ. Joining halves keeps the long products few and balanced.</summary>
    public static BigInteger Homogeneous(ReadOnlySpan<BigInteger> coefficients, BigInteger u, BigInteger v, CancellationToken cancellationToken)
    {
        Dictionary<int, (BigInteger U, BigInteger V)> powers = [];
        return Sum(coefficients);

        BigInteger Sum(ReadOnlySpan<BigInteger> terms)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int low = terms.Length / 2;
            return low == 0 ? terms[0] : (Sum(terms[..low]) * Powers(terms.Length - low).V) + (Sum(terms[low..]) * Powers(low).U);
        }

        (BigInteger U, BigInteger V) Powers(int exponent) =>
            powers.TryGetValue(exponent, out var known) ? known : powers[exponent] = (BigInteger.Pow(u, exponent), BigInteger.Pow(v, exponent));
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

    // The greatest common divisor with the derivative, and the cofactor: Char, Geddes and Gonnet, "GCDHEU: heuristic polynomial GCD algorithm
    // based on integer GCD computation". The digits of the divisor of two values, in a large enough base, are right if they divide both.
    private static (BigInteger[] Repeated, BigInteger[] Distinct) SplitRepeated(BigInteger[] polynomial, CancellationToken cancellationToken)
    {
        BigInteger[] derivative = Primitive([.. polynomial.Select((value, i) => value * i).Skip(1)]);
        for (int bits = (int)polynomial.Max(BigInteger.Abs).GetBitLength() + 16; ; bits += bits / 2)
        {
            Budget.ReserveExact((double)bits * polynomial.Length, "Telling a touch of these curves from a crossing", "compare smaller systems");
            BigInteger radix = BigInteger.One << bits;
            BigInteger value = BigInteger.GreatestCommonDivisor(
                Homogeneous(polynomial, radix, 1, cancellationToken), Homogeneous(derivative, radix, 1, cancellationToken));
            List<BigInteger> digits = [];
            for (; !value.IsZero; value = (value - digits[^1]) >> bits)
            {
                digits.Add(((value + (radix >> 1)) & (radix - 1)) - (radix >> 1));
            }

            BigInteger[] divisor = Primitive([.. digits]);
            if (Quotient(derivative, divisor, cancellationToken) is not null && Quotient(polynomial, divisor, cancellationToken) is { } distinct)
            {
                return (divisor, distinct);
            }
        }
    }

    private static BigInteger[] Primitive(BigInteger[] polynomial)
    {
        BigInteger content = polynomial.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
        return [.. polynomial.Select(value => value / content)];
    }

    // Null unless the division is exact.
    private static BigInteger[]? Quotient(BigInteger[] dividend, BigInteger[] divisor, CancellationToken cancellationToken)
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
