namespace ConsecutiveReliability.Numbers;

/// <summary>
/// Finds where Σ cᵢ·pⁱ·qⁿ⁻ⁱ changes sign on (0, 1), by bisection: Collins and Akritas, "Polynomial real root isolation
/// using Descartes' rule of signs". An interval whose coefficients change sign once holds one simple root, and one
/// where they never do holds none.
/// </summary>
internal static class SignChanges
{
    // Bisection never ends at a multiple root.
    // Those are rare and cost a divisor to remove, so that waits until this depth.
    private const int SuspiciousDepth = 16;
    private const int RootBits = 64;

    public static ImmutableArray<Probability> Of(BigInteger[] coefficients, CancellationToken cancellationToken) =>
    [
        .. (Roots(coefficients, SuspiciousDepth, cancellationToken)
            ?? Roots(
                IntegerPolynomial.OddPart(Trimmed(coefficients), cancellationToken), int.MaxValue, cancellationToken)!)
            .Order(),
    ];

    /// <summary>A p at which the sum is above 0, with the least power of 2 as denominator; or null.</summary>
    public static Rational? PositivePoint(BigInteger[] coefficients, CancellationToken cancellationToken)
    {
        // The search would never end at a root that only touches 0 from below, so it starts only if it will succeed.
        BigInteger[] whole = Trimmed(coefficients);
        if (whole is [] || (whole[0].Sign < 0 && Of(whole, cancellationToken).IsEmpty))
        {
            return null;
        }

        Queue<(BigInteger[] Coefficients, Interval Interval)> open = new([(whole, default)]);
        while (true)
        {
            (BigInteger[] local, Interval interval) = open.Dequeue();
            if (local.Aggregate(BigInteger.Add).Sign > 0)
            {
                return new Rational((2 * interval.Index) + 1, 2 * interval.Parts);
            }

            if (local.Any(value => value.Sign > 0))
            {
                (BigInteger[] lower, BigInteger[] upper) = Halves(local, open.Count, cancellationToken);
                open.Enqueue((lower, interval.Half(isUpper: false)));
                open.Enqueue((upper, interval.Half(isUpper: true)));
            }
        }
    }

    private static List<Probability>? Roots(BigInteger[] coefficients, int deepest, CancellationToken cancellationToken)
    {
        List<Probability> roots = [];
        BigInteger[] whole = Trimmed(coefficients);
        Stack<(BigInteger[] Coefficients, Interval Interval)> open = new([(whole, default)]);
        while (open.TryPop(out var next))
        {
            (BigInteger[] local, Interval interval) = next;
            int[] signs = [.. local.Select(value => value.Sign).Where(sign => sign != 0)];
            int changes = signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second);
            if (changes == 1)
            {
                roots.Add(Narrowed(whole, interval, signs[0], cancellationToken));
            }
            else if (changes > 1)
            {
                if (interval.Depth == deepest)
                {
                    return null;
                }

                (BigInteger[] lower, BigInteger[] upper) = Halves(local, open.Count, cancellationToken);

                // A root at the middle shows as zeros at the end, as many as its multiplicity.
                if (Enumerable.Reverse(lower).TakeWhile(value => value.IsZero).Count() % 2 == 1)
                {
                    roots.Add(interval.Middle);
                }

                open.Push((Trimmed(lower), interval.Half(isUpper: false)));
                open.Push((Trimmed(upper), interval.Half(isUpper: true)));
            }
        }

        return roots;
    }

    private static (BigInteger[] Lower, BigInteger[] Upper) Halves(
        BigInteger[] form, int formsKept, CancellationToken cancellationToken)
    {
        double bytes = form.Sum(value => 32.0 + value.GetByteCount() + (form.Length / 4));
        Budget.Reserve(bytes * (formsKept + 6), "Finding where these curves cross", "use smaller systems");
        return (LowerHalf(form, cancellationToken), Reversed(LowerHalf(Reversed(form), cancellationToken)));
    }

    // The form F(u, v) on an interval is F(u, u + 2v) on its lower half.
    // The Taylor shift subtracts, hence the alternating signs.
    private static BigInteger[] LowerHalf(BigInteger[] form, CancellationToken cancellationToken) =>
    [
        .. Alternated(TaylorShift.ToPowers(Alternated(form), cancellationToken))
            .Select((value, i) => value << (form.Length - 1 - i)),
    ];

    private static Probability Narrowed(
        BigInteger[] whole, Interval interval, int signBelow, CancellationToken cancellationToken)
    {
        while (BigInteger.Min(interval.Index, interval.Parts - 1 - interval.Index).GetBitLength() < RootBits)
        {
            Interval upper = interval.Half(isUpper: true);
            int sign =
                IntegerPolynomial.Homogeneous(whole, upper.Index, upper.Parts - upper.Index, cancellationToken).Sign;
            if (sign == 0)
            {
                break;
            }

            interval = interval.Half(isUpper: sign == signBelow);
        }

        return interval.Middle;
    }

    private static BigInteger[] Alternated(BigInteger[] form) =>
        [.. form.Select((value, i) => i % 2 == 0 ? value : -value)];

    private static BigInteger[] Reversed(BigInteger[] form) => [.. Enumerable.Reverse(form)];

    // Zeros at either end are factors that vanish only at the ends of the interval.
    private static BigInteger[] Trimmed(BigInteger[] form) => form.AsSpan().Trim(BigInteger.Zero).ToArray();

    /// <summary>One of the 2^depth equal parts of (0, 1).</summary>
    private readonly record struct Interval(BigInteger Index, int Depth)
    {
        public BigInteger Parts => BigInteger.One << Depth;

        public Probability Middle => Probability.Ratio((2 * Index) + 1, 2 * Parts);

        public Interval Half(bool isUpper) => new((2 * Index) + (isUpper ? 1 : 0), Depth + 1);
    }
}
