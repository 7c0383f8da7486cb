namespace ConsecutiveReliability.Tests;

/// <summary>A few failures among very many components.</summary>
public class SeriesPowerTests
{
    // No two of j failures are neighbours in C(n − j + 1, j) ways on a line, and n/(n − j)·C(n − j, j) on a ring.
    [Theory]
    [InlineData(100_000_000, 5, false)]
    [InlineData(2_000_000_000, 40, false)]
    [InlineData(100_000_000, 7, true)]
    public void NoTwoFailuresAreNeighboursAsKaplanskyCounts(int n, int failures, bool ring)
    {
        Rational apart = ring
            ? Choose(n - failures, failures) * n / (n - failures)
            : Choose(n - failures + 1, failures);
        var system = SystemStructure.Parse($"consecutive(n={n},k=2{(ring ? ",circular" : "")})");
        Close.To(apart / Choose(n, failures), system.Reliability(ComponentModel.Failed(failures)));
        Assert.Equal(apart / Choose(n, failures), system.ExactReliability(ComponentModel.Failed(failures)));
    }

    private static Rational Choose(int n, int k) =>
        Enumerable.Range(0, k).Aggregate(Rational.One, (product, i) => product * (n - i) / (i + 1));
}
