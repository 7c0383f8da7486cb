namespace ConsecutiveReliability.Tests;

public class RecurrenceTests
{
    private static readonly Rational P = new(7, 10), Q = 1 - P;

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, 3)]
    [InlineData(2, 3)]
    [InlineData(4, 2)]
    [InlineData(3, 7)]
    public void SeparateRunsGiveTheReviewsEquation20(int m, int k)
    {
        // 1/(1 − z) − (qz)^(mk) / ((1 − z)·D^m) with D = 1 − pz·Σ (qz)^j.
        // The factor 1 − z cancels, which leaves partial sums.
        Rational[] single = [1, .. Enumerable.Range(0, k).Select(j => -P * Rational.Pow(Q, j))];
        Rational[] denominator = Enumerable.Repeat(single, m).Aggregate(Product);
        var found = SystemTemplate.Parse($"m-consecutive(m={m},k={k})").Recurrence(P);
        Assert.Equal(denominator, found.Denominator);
        Assert.Equal(Product(denominator, [.. Enumerable.Repeat(Rational.One, m * k)])[..(m * k)], found.Numerator);
        Assert.Equal(
            [.. denominator[..^1], denominator[^1] - Rational.Pow(Q, m * k)], Product([.. found.Numerator], [1, -1]));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(70)]
    public void TwoWithinAWindowGivesTheReviewsEquation40(int k)
    {
        var found = SystemTemplate.Parse($"within(r=2,window={k})").Recurrence(P);
        Assert.Equal([1, .. Enumerable.Range(0, k - 1).Select(j => Q * Rational.Pow(P, j))], found.Numerator.ToArray());
        Assert.Equal([1, -P, .. new Rational[k - 2], -Q * Rational.Pow(P, k - 1)], found.Denominator.ToArray());
    }

    [Theory]
    [InlineData("k-out-of-n(k=3,G)", 1)]
    [InlineData("m-consecutive(m=3,k=3,l=2)", 1)]
    [InlineData("nfk(f=5,k=2,d=1,both)", 1)]
    [InlineData("two-runs(m1=3,k1=2,m2=2,k2=3)", 1)]
    [InlineData("constrained-consecutive-g(k=3,d=2)", 1)]
    [InlineData("sparse(k=3,d=2,m=2,G)", 1)]
    [InlineData("compose(weighted(weights=[2,1,1],k=2),consecutive(k=3),consecutive(k=2,G),k-out-of-n(k=2))", 1)]
    [InlineData("within(r=4,window=8)", 8)]
    [InlineData("m-windows(m=2,r=2,window=4)", 4)]
    [InlineData("m-gap(m=2,r=2,window=3,disjoint)", 3)]
    [InlineData("consecutive(k=3,circular)", 1)]
    [InlineData("m-consecutive(m=2,k=4,l=3,circular)", 1)]
    [InlineData("nfk(f=4,k=2,both,circular,G)", 1)]
    [InlineData("sparse(k=3,d=2,circular)", 1)]
    [InlineData("within(r=2,window=4,circular)", 4)]
    [InlineData("motifs(shapes=[[1,2,4],[1,3,4]],circular)", 1)]
    public void TheSeriesIsTheReliabilityAtEveryLength(string text, int shortest)
    {
        var template = SystemTemplate.Parse(text);

        // The last denominator is the first prime that is tried.
        foreach (Rational p in new Rational[] { P, 0, 1, new(1, 2), new(1, int.MaxValue) })
        {
            var found = template.Recurrence(p);
            List<Rational> series = [];
            for (int n = 0; n <= 20; n++)
            {
                series.Add(found.Denominator.Skip(1).Take(n).Select((value, j) => value * series[n - 1 - j])
                    .Aggregate(found.Numerator.ElementAtOrDefault(n), (rest, term) => rest - term));
                if (n >= shortest)
                {
                    Assert.Equal(template.With("n", n).Build().ExactReliability(ComponentModel.Iid(p)), series[n]);
                }
            }
        }
    }

    [Theory]
    [InlineData("consecutive(k=3)", "1", "1 / 1 -1")]
    [InlineData("consecutive(k=3)", "0", "1 1 1 / 1")]
    [InlineData("consecutive(k=3,G)", "0", "0 / 1")]
    [InlineData("within(r=5,window=3)", "1/2", "1 / 1 -1")]
    public void CommonFactorsCancel(string text, string p, string expected)
    {
        var found = SystemTemplate.Parse(text).Recurrence(Rational.Parse(p));
        Assert.Equal(expected, $"{string.Join(' ', found.Numerator)} / {string.Join(' ', found.Denominator)}");
    }

    [Theory]

    [InlineData("consecutive(n=10,k=3)")]
    [InlineData("nfk(f=3,k=2,from=2,to=5)")]
    [InlineData("weighted(weights=[1,2],k=2)")]
    public void FixedLengthsAndRulesThatVaryAreRefused(string text) =>
        Assert.Throws<ArgumentException>(() => SystemTemplate.Parse(text).Recurrence(P));

    [Fact]
    public void BadAndHugeInputIsRefused()
    {
        Assert.Equal(
            "p",
            Assert.Throws<ArgumentOutOfRangeException>(
                () => SystemTemplate.Parse("consecutive(k=3)").Recurrence(2)).ParamName);
        Assert.Equal(
            "states",
            Assert.Throws<LimitExceededException>(
                () => SystemTemplate.Parse("within(r=4,window=30)").Recurrence(P)).Limit);
    }

    private static Rational[] Product(Rational[] left, Rational[] right) =>
        [.. Enumerable.Range(0, left.Length + right.Length - 1).Select(power =>
            left.Select((value, i) => value * right.ElementAtOrDefault(power - i))
                .Aggregate((sum, term) => sum + term))];
}
