namespace ConsecutiveReliability.Tool.Tests;

/// <summary>Two misprints of Triantafyllou's review, computed as printed, at n = 9, m = k = 2 and p = 0.9.</summary>
public class ErrataTests
{
    private const int N = 9, M = 2, K = 2;

    private static readonly Rational P = new(9, 10), Q = 1 - P;

    [Fact]
    public void Theorem3GivesTheUnreliability()
    {
        Rational printed = Sum(M, N / K, s => Sum(s * K, N, i =>
            Choose(s + N - i, s) * Ways(i - (s * K), N - i + 1) * Rational.Pow(Q, i) * Rational.Pow(P, N - i)));
        Assert.Equal(1 - Reliability(N, M), printed);
        Close.To(0.001793422, printed.ToWideDouble());

        static Rational Ways(int i, int j) =>
            Sum(0, j, s => (s % 2 == 0 ? 1 : -1) * Choose(j, s) * Choose(i + j - 1 - (s * K), i - (s * K)));
    }

    [Fact]
    public void Equation8HoldsWithAPlusBeforeTheSmallerRing()
    {
        Rational rest = (P * Reliability(N - 1, M)) - Sum(1, M, s => s * K * P * P * Rational.Pow(Q, s * K)
            * (Reliability(N - (s * K) - 2, M - s + 1) - Reliability(N - (s * K) - 2, M - s)));
        Rational smallerRing = Reliability(N - 1, M, ",circular");
        Close.To(-0.101911941, (rest - P - (Q * smallerRing)).ToWideDouble());
        Assert.Equal(Reliability(N, M, ",circular"), rest + (Q * smallerRing));
    }

    private static Rational Reliability(int n, int m, string flag = "") => m == 0
        ? 0
        : SystemStructure.Parse($"m-consecutive(n={n},m={m},k={K}{flag})").ExactReliability(ComponentModel.Iid(P));

    private static Rational Sum(int first, int last, Func<int, Rational> term) =>
        Enumerable.Range(first, last - first + 1).Aggregate(Rational.Zero, (sum, i) => sum + term(i));

    private static Rational Choose(int n, int k) =>
        k < 0 || k > n ? 0 : Enumerable.Range(1, k).Aggregate(Rational.One, (ways, i) => ways * (n + 1 - i) / i);
}
