namespace ConsecutiveReliability.Tests;

public class FailureCountTests
{
    [Theory]
    [InlineData("1/2")]
    [InlineData("7/10")]
    [InlineData("1e-30")]
    [InlineData("0.999999999999")]
    [InlineData("0")]
    [InlineData("1")]
    public void EveryTailIsTheSumOfItsTerms(string works)
    {
        const int N = 200;
        Rational p = Rational.Parse(works);
        (BigInteger sum, BigInteger ways, BigInteger all) = (0, 1, BigInteger.Pow(p.Denominator, N));
        for (int k = 1; k <= N; ways = ways * (N - k + 1) / k++)
        {
            sum += ways * BigInteger.Pow(p.Denominator - p.Numerator, k - 1) * BigInteger.Pow(p.Numerator, N - k + 1);
            Close.To(Probability.Ratio(sum, all), Reliability(N, k, p), 2e-15);
        }
    }

    [Theory]
    [InlineData(999_999_999)]
    [InlineData(int.MaxValue)]
    public void AFairMajorityFailsHalfTheTime(int n) =>
        Close.To(new Rational(1, 2), Reliability(n, (n / 2) + 1, new(1, 2)), 2e-15);

    // The values are sums of terms by mpmath at 50 digits.
    [Theory]
    [InlineData(1_000, "3.49879789321492941e-309797561")]
    [InlineData(599_300_000, "4.69801458919045448e-256")]
    [InlineData(600_100_000, "5.32040503274293729e-7")]
    [InlineData(1_500_000_000, "1.10635478274870187e-373331002")]
    public void AHugeSystemKeepsBothTails(int k, string smallerTail)
    {
        Probability reliability = Reliability(2_000_000_000, k, new(7, 10));
        Close.To(
            WideDouble.Parse(smallerTail),
            WideDouble.Min(reliability.WideValue, reliability.Complement.WideValue),
            1e-14);
    }

    private static Probability Reliability(int n, int k, Rational p) =>
        SystemStructure.Linear(n).FailsWhen(SystemRule.AtLeast(k)).Reliability(ComponentModel.Iid(p));

    [Theory]
    [InlineData("1e-40")]
    [InlineData("0.9e-12")]
    [InlineData("1.1e-12")]
    [InlineData("0.3")]
    [InlineData("0.999999")]
    [InlineData("1")]
    public void NoneAndAllKeepBothTails(string text) => Assert.All([1, 6, 500], n =>
    {
        Rational q = Rational.Parse(text), none = Rational.Pow(1 - q, n);
        FailureCount failures = new(n, DoubleDouble.From(1 - q), DoubleDouble.From(q));
        Close.To(none, failures.Fewer(1), 1e-15);
        Close.To(1 - none, failures.Working.Fewer(n), 1e-15);
    });
}
