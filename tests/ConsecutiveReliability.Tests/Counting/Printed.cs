namespace ConsecutiveReliability.Tests;

/// <summary>The papers' formulas, term for term. Nothing here uses the library.</summary>
internal static class Printed
{
    private static readonly BigInteger[][] Pascal = Triangle(260);

    public static BigInteger C(int top, int bottom) => bottom < 0 || bottom > top ? 0 : Pascal[top][bottom];

    /// <summary>Makri's Lemma 1: i cells hold at most m − 1 balls, and the other r − i at most n − 1.</summary>
    public static BigInteger Allocations(int balls, int i, int r, int m, int n) =>
        balls < 0 ? 0 : Sum(0, Math.Min(i, balls / m), j1 =>
            Sum(
                0,
                (balls - (m * j1)) / n,
                j2 => Sign(j1 + j2) * C(i, j1) * C(r - i, j2) * C(balls - (m * j1) - (n * j2) + r - 1, r - 1)));

    /// <summary>Makri's Theorem 1, for i ≥ 1 working components and exactly x runs.</summary>
    public static BigInteger Circular(int n, int x, int k, int l, int i) => n * (x == 0
        ? Allocations(n - i, 0, i, k, k)
        : Sum(
            1,
            Math.Min(i, x),
            j => C(i, j) * C(x - 1, j - 1) * Allocations(n - i - (j * k) - ((x - j) * (k - l)), j, i, k - l, k))) / i;

    /// <summary>Eryilmaz and Mahmoud's formula, for i working components and exactly s runs.</summary>
    public static BigInteger Linear(int n, int s, int k, int l, int i) => s == 0
        ? Allocations(n - i, 0, i + 1, k, k)
        : Sum(
            1,
            Math.Min(s, i + 1),
            a => C(i + 1, a) * C(s - 1, a - 1) * Allocations(n - i - (a * l) - (s * (k - l)), a, i + 1, k - l, k));

    /// <summary>Either formula, with the ring that has no working component added.</summary>
    public static BigInteger StatesWithRuns(int n, int x, int k, int l, bool ring, int i) =>
        !ring ? Linear(n, x, k, l, i) : i > 0 ? Circular(n, x, k, l, i) : x == (n >= k ? n / (k - l) : 0) ? 1 : 0;

    public static BigInteger[] PathCounts(int n, int m, int k, int l, bool ring) =>
        [.. Enumerable.Range(0, n + 1).Select(i => Sum(0, m - 1, x => StatesWithRuns(n, x, k, l, ring, i)))];

    public static BigInteger Sum(int first, int last, Func<int, BigInteger> term) =>
        Enumerable.Range(first, Math.Max(0, last - first + 1)).Aggregate(BigInteger.Zero, (sum, i) => sum + term(i));

    public static int Sign(int exponent) => exponent % 2 == 0 ? 1 : -1;

    private static BigInteger[][] Triangle(int rows)
    {
        var triangle = new BigInteger[rows][];
        for (int n = 0; n < rows; n++)
        {
            triangle[n] =
            [
                .. Enumerable.Range(0, n + 1)
                    .Select(j => j == 0 || j == n ? 1 : triangle[n - 1][j - 1] + triangle[n - 1][j]),
            ];
        }

        return triangle;
    }
}
