namespace ConsecutiveReliability.Numbers;

/// <summary>
/// A polynomial as a number system. A sweep in it keeps the weights apart by a count, the power of z.
/// </summary>
internal readonly struct CountPolynomial<T> : ISemiring<CountPolynomial<T>>
    where T : struct, ISemiring<T>
{
    // A product with a bare power of z shares the other factor's terms.
    private static readonly T[] Unit = [T.One];

    private readonly T[]? terms;
    private readonly int lowest;

    private CountPolynomial(T[]? terms, int lowest) => (this.terms, this.lowest) = (terms, lowest);

    public static CountPolynomial<T> Zero => default;

    public static CountPolynomial<T> One => Power(0);

    public bool IsZero => terms is null;

    public int Cost => terms is null ? 1 : (int)Math.Min(1 << 24, (long)terms.Length * terms[terms.Length / 2].Cost);

    /// <summary>The coefficient of a power of z.</summary>
    public T this[int power] =>
        terms is not null && (uint)(power - lowest) < terms.Length ? terms[power - lowest] : T.Zero;

    public static CountPolynomial<T> operator +(CountPolynomial<T> left, CountPolynomial<T> right)
    {
        if (left.terms is null || right.terms is null)
        {
            return left.terms is null ? right : left;
        }

        int lowest = Math.Min(left.lowest, right.lowest);
        T[] sums = new T[Math.Max(left.lowest + left.terms.Length, right.lowest + right.terms.Length) - lowest];
        left.terms.CopyTo(sums, left.lowest - lowest);
        for (int i = 0; i < right.terms.Length; i++)
        {
            sums[right.lowest - lowest + i] += right.terms[i];
        }

        return new(sums, lowest);
    }

    public static CountPolynomial<T> operator *(CountPolynomial<T> left, CountPolynomial<T> right) =>
        left.terms is null || right.terms is null
            ? Zero
            : new(
                left.terms == Unit ? right.terms : right.terms == Unit ? left.terms : Product(left.terms, right.terms),
                left.lowest + right.lowest);

    public static CountPolynomial<T> Power(int power) => new(Unit, power);

    public static CountPolynomial<T> Constant(T value) => value.IsZero ? Zero : new([value], 0);

    private static T[] Product(T[] left, T[] right)
    {
        T[] terms = new T[left.Length + right.Length - 1];
        for (int i = 0; i < left.Length; i++)
        {
            for (int j = 0; j < right.Length; j++)
            {
                terms[i + j] += left[i] * right[j];
            }
        }

        return terms;
    }
}
