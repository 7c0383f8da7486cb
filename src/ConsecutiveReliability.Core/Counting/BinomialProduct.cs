namespace ConsecutiveReliability;

/// <summary>
/// A product of binomial coefficients whose arguments move a little at a time, as in the terms of an inclusion–exclusion sum.
/// A move costs one multiplication and one division by short numbers.
/// </summary>
internal sealed class BinomialProduct(int count, CancellationToken cancellationToken)
{
    private const int FactorsPerDivision = 32;

    private readonly (long Top, long Bottom)[] arguments = new (long, long)[count];
    private Pace pace = new(0, cancellationToken);
    private BigInteger value = 1;
    private BigInteger gained = 1;
    private BigInteger lost = 1;

    /// <summary>The product of C(top, bottom) over the pairs, each with 0 ≤ bottom ≤ top.</summary>
    public BigInteger At(params ReadOnlySpan<(long Top, long Bottom)> targets)
    {
        int factors = 0;
        for (int i = 0; i < arguments.Length; i++)
        {
            // The coefficient is (a + b)!/(a!·b!). It stays an integer along any path of unit steps in a and b.
            (long a, long b) = (arguments[i].Bottom, arguments[i].Top - arguments[i].Bottom);
            (long toA, long toB) = (targets[i].Bottom, targets[i].Top - targets[i].Bottom);
            if (Math.Min(a, b) + Math.Min(toA, toB) < Math.Abs(toA - a) + Math.Abs(toB - b))
            {
                // The way round by the edge, where the coefficient is 1, is shorter.
                Move(Math.Min(a, b), 0, Math.Max(a, b), ref factors);
                Move(0, Math.Min(toA, toB), Math.Max(toA, toB), ref factors);
            }
            else
            {
                Move(b, toB, a, ref factors);
                Move(a, toA, toB, ref factors);
            }

            arguments[i] = targets[i];
        }

        Apply();
        return value;
    }

    // From C(from + other, other) to C(to + other, other).
    private void Move(long from, long to, long other, ref int factors)
    {
        for (long part = from; part != to; part += Math.Sign(to - from))
        {
            (gained, lost) = from < to ? (gained * (part + 1 + other), lost * (part + 1)) : (gained * part, lost * (part + other));
            if (++factors % FactorsPerDivision == 0)
            {
                Apply();
            }
        }
    }

    private void Apply()
    {
        pace.Step((long)new Whole(value).Cost * FactorsPerDivision);
        (value, gained, lost) = (value * gained / lost, 1, 1);
    }
}
