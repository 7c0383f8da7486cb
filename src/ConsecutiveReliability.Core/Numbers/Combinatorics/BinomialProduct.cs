namespace ConsecutiveReliability.Numbers.Combinatorics;

/// <summary>
/// A product of binomial coefficients whose arguments move a little at a time, as in the terms of an
/// inclusion–exclusion sum. A move costs a few multiplications and divisions by single words, which
/// <see cref="BigInteger"/> does far faster than longer ones.
/// </summary>
internal sealed class BinomialProduct(int count, CancellationToken cancellationToken)
{
    private readonly (long Top, long Bottom)[] arguments = new (long, long)[count];
    private Pace pace = new(0, cancellationToken);
    private BigInteger value = 1;
    private long gained = 1;
    private long lost = 1;

    /// <summary>The product of C(top, bottom) over the pairs, each with 0 ≤ bottom ≤ top.</summary>
    public BigInteger At(params ReadOnlySpan<(long Top, long Bottom)> targets)
    {
        for (int i = 0; i < arguments.Length; i++)
        {
            // The coefficient is (a + b)!/(a!·b!). It stays an integer along any path of unit steps in a and b.
            (long a, long b) = (arguments[i].Bottom, arguments[i].Top - arguments[i].Bottom);
            (long toA, long toB) = (targets[i].Bottom, targets[i].Top - targets[i].Bottom);
            if (Math.Min(a, b) + Math.Min(toA, toB) < Math.Abs(toA - a) + Math.Abs(toB - b))
            {
                // The way round by the edge, where the coefficient is 1, is shorter.
                Move(Math.Min(a, b), 0, Math.Max(a, b));
                Move(0, Math.Min(toA, toB), Math.Max(toA, toB));
            }
            else
            {
                Move(b, toB, a);
                Move(a, toA, toB);
            }

            arguments[i] = targets[i];
        }

        Apply();
        return value;
    }

    // From C(from + other, other) to C(to + other, other).
    private void Move(long from, long to, long other)
    {
        for (long part = from; part != to; part += Math.Sign(to - from))
        {
            (long up, long down) = from < to ? (part + 1 + other, part + 1) : (part, part + other);
            if (gained > uint.MaxValue / up || lost > uint.MaxValue / down)
            {
                Apply();
            }

            (gained, lost) = (gained * up, lost * down);
        }
    }

    private void Apply()
    {
        pace.Step(4L * new ExactWeight(value).Cost);
        (value, gained, lost) = (value * gained / lost, 1, 1);
    }
}
