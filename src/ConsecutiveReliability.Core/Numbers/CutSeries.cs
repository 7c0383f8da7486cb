namespace ConsecutiveReliability.Numbers;

/// <summary>
/// A power series in z, cut off after so many terms, as a number system. Powers of a matrix in it stay small.
/// </summary>
internal readonly struct CutSeries<T> : ISemiring<CutSeries<T>>
    where T : struct, ISemiring<T>
{
    private readonly T[]? terms;

    // How many terms are right. Constants have no limit.
    private readonly int kept;

    private CutSeries(T[] terms, int kept) => (this.terms, this.kept) = (terms, kept);

    public static CutSeries<T> Zero => default;

    public static CutSeries<T> One { get; } = new([T.One], int.MaxValue);

    public bool IsZero => terms is null;

    public int Cost => terms is null ? 1 : (int)Math.Min(1 << 24, (double)terms.Length * terms.Length * terms[^1].Cost);

    /// <summary>The coefficient of a power of z.</summary>
    public T this[int power] => terms is not null && power < terms.Length ? terms[power] : T.Zero;

    public static CutSeries<T> operator +(CutSeries<T> left, CutSeries<T> right)
    {
        if (left.terms is null || right.terms is null)
        {
            return left.terms is null ? right : left;
        }

        int kept = Math.Min(left.kept, right.kept);
        T[] sums = new T[Math.Min(kept, Math.Max(left.terms.Length, right.terms.Length))];
        for (int power = 0; power < sums.Length; power++)
        {
            sums[power] = left[power] + right[power];
        }

        return new(sums, kept);
    }

    public static CutSeries<T> operator *(CutSeries<T> left, CutSeries<T> right)
    {
        if (left.terms is null || right.terms is null)
        {
            return Zero;
        }

        int kept = Math.Min(left.kept, right.kept);
        T[] products = new T[Math.Min(kept, left.terms.Length + right.terms.Length - 1)];
        for (int i = 0; i < left.terms.Length; i++)
        {
            for (int j = 0; j < right.terms.Length && i + j < products.Length; j++)
            {
                products[i + j] += left.terms[i] * right.terms[j];
            }
        }

        return new(products, kept);
    }

    /// <summary>z itself, in a system that keeps the powers up to <paramref name="degree"/>.</summary>
    public static CutSeries<T> Variable(int degree) => new([T.Zero, T.One], degree + 1);
}
