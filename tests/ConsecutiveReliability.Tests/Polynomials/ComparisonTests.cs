namespace ConsecutiveReliability.Tests;

public class ComparisonTests
{
    [Fact]
    public void TheOrdersAndCrossingsAreThoseOfTheDefinitions()
    {
        var random = new Random(6);
        SystemSample[] samples =
        [
            .. SystemFamily.All.SelectMany(family => SystemSample.Draw(family.Name, 8, largestN: 7))
                .Where(sample => sample.IsMortal),
        ];
        HashSet<(OrderRelation, OrderRelation, OrderRelation)> seen = [];
        for (int round = 0; round < 500; round++)
        {
            (SystemSample first, SystemSample second) =
                (samples[random.Next(samples.Length)], samples[random.Next(samples.Length)]);
            int n = Math.Max(first.N, second.N);
            (Rational[] s, Rational[] t) = (Tail(first, n), Tail(second, n));
            var found = first.System.Compare(second.System);
            Assert.Equal(
                (first.Text, second.Text, Order(s, t, (a, b) => a.Zip(b).All(pair => pair.First <= pair.Second)),
                    Order(s, t, RatioRises), Order(Steps(s), Steps(t), RatioRises)),
                (first.Text, second.Text, found.Stochastic, found.HazardRate, found.LikelihoodRatio));
            seen.Add((found.Stochastic, found.HazardRate, found.LikelihoodRatio));
            if (found.Stochastic == OrderRelation.None)
            {
                CheckCrossings(first.System, second.System, found.Crossings);
            }
            else
            {
                Assert.Empty(found.Crossings);
            }
        }

        // Equal, unordered, and either side greater in exactly one, two or three of the orders.
        Assert.Equal(8, seen.Count);
    }

    [Fact]
    public void TwoOutOfThreeCrossesOneComponentAtOneHalf() =>
        Assert.Equal([new Probability(0.5)], Crossings("k-out-of-n(n=3,k=2)", "k-out-of-n(n=1,k=1)"));

    [Fact]
    public void TwoPairsInSeriesCrossOneComponentAtTheGoldenSection() =>
        Close.To(
            new Probability((3 - Math.Sqrt(5)) / 2),
            Crossings("cuts(n=4,sets=[[1,2],[3,4]])", "k-out-of-n(n=1,k=1)").Single());

    [Fact]
    public void LargeSystemsAreCompared()
    {
        var (runs, count) =
            (SystemStructure.Parse("consecutive(n=400,k=4)"), SystemStructure.Parse("k-out-of-n(n=300,k=60)"));
        var crossing = Assert.Single(runs.Compare(count).Crossings);
        Close.To(runs.Reliability(ComponentModel.Iid(crossing)), count.Reliability(ComponentModel.Iid(crossing)));
    }

    [Theory]
    [InlineData("1/3 1/3", "")]
    [InlineData("1/2 1/2 3/4", "3/4")]
    [InlineData("1/2 1/2 1/2 1/4 1/4 3/8", "3/8 1/2")]
    [InlineData("1/3 1/3 1/3 2/7 2/7 2/7 2/7 5/6 0 1 1", "1/3 5/6")]
    [InlineData("1/3 1/3 1/2147483648 1/2147483650", "1/2147483650 1/2147483648")]
    [InlineData("0.3 0.3000000001 0.7 0.7", "0.3 0.3000000001")]
    [InlineData("1e-30 2e-30 0.99999999999999999999", "1e-30 2e-30 0.99999999999999999999")]
    public void OnlyRootsOfOddMultiplicityAreCrossings(string roots, string crossings)
    {
        // The root a/b is the factor (b − a)·p − a·q.
        // A hundred more factors p + q and 2p + q have no root between 0 and 1.
        var factors = roots.Split(' ')
            .Select(Rational.Parse)
            .Select(root => (P: root.Denominator - root.Numerator, Q: -root.Numerator))
            .Concat(Enumerable.Range(0, 100).Select(i => (P: (BigInteger)(1 + (i % 2)), Q: BigInteger.One)));
        BigInteger[] form = factors.Aggregate(new BigInteger[] { 1 }, (product, factor) =>
            [.. product.Append(0).Zip(product.Prepend(0), (same, lower) => (same * factor.Q) + (lower * factor.P))]);
        Assert.Equal(
            crossings.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Probability.Parse),
            SignChanges.Of(form, default));
    }

    [Fact]
    public void ASystemWithNoSignatureIsRefused()
    {
        var system = SystemStructure.Parse("consecutive(n=3,k=2)");
        Assert.Throws<InvalidOperationException>(() => system.Compare(SystemStructure.Parse("consecutive(n=3,k=4)")));
        Assert.Throws<LimitExceededException>(
            () => system.Compare(SystemStructure.Parse("consecutive(n=2147483647,k=4)")));
        Assert.Throws<OperationCanceledException>(() => system.Compare(system, new(canceled: true)));
    }

    private static Probability[] Crossings(string first, string second) =>
        [.. SystemStructure.Parse(first).Compare(SystemStructure.Parse(second)).Crossings];

    // The chance of surviving j failures, once irrelevant components bring the system to n.
    private static Rational[] Tail(SystemSample sample, int n) =>
        [.. Plain.States(n).GroupBy(Plain.Total)
            .Select(states => new Rational(states.Count(x => !sample.Fails(x[..sample.N])), states.Count()))];

    private static Rational[] Steps(Rational[] tail) => [.. tail.Zip(tail.Skip(1), (before, after) => before - after)];

    private static bool RatioRises(Rational[] low, Rational[] high) =>
        Enumerable.Range(0, low.Length).All(j => Enumerable.Range(0, j).All(i => high[j] * low[i] >= high[i] * low[j]));

    private static OrderRelation Order(
        Rational[] first, Rational[] second, Func<Rational[], Rational[], bool> isBelow) =>
        first.SequenceEqual(second) ? OrderRelation.Equal
        : isBelow(first, second) ? OrderRelation.Less
        : isBelow(second, first) ? OrderRelation.Greater
        : OrderRelation.None;

    // The better system changes across each crossing, and nowhere else on a grid.
    private static void CheckCrossings(
        SystemStructure first, SystemStructure second, ImmutableArray<Probability> crossings)
    {
        Rational[] roots = [.. crossings.Select(root => root.ToRational())];
        Rational nudge = Rational.Parse("1e-15");
        var points = Enumerable.Range(1, 40).Select(i => new Rational(i, 41))
            .Concat(roots.SelectMany(root => new[] { root - nudge, root + nudge }));
        Assert.Single(
            points.Select(p =>
                (first.ExactReliability(ComponentModel.Iid(p)) - second.ExactReliability(ComponentModel.Iid(p))).Sign
                * (roots.Count(root => root < p) % 2 == 0 ? 1 : -1)).Distinct());
    }
}
