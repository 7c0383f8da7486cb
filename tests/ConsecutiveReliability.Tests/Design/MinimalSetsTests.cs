namespace ConsecutiveReliability.Tests;

public class MinimalSetsTests
{
    public static TheoryData<string> Families => SystemSample.Families;

    [Theory]
    [MemberData(nameof(Families))]
    public void TheSetsAreTheEnumeratedOnesInDictionaryOrder(string family)
    {
        foreach (var sample in SystemSample.Draw(family, 16, largestN: 8))
        {
            Check(sample.System.MinimalCutSets(), sample.Fails);
            Check(sample.System.MinimalPathSets(), working => !sample.Fails(Plain.Not(working)));

            void Check(MinimalSets sets, Func<bool[], bool> suffices)
            {
                string[] expected = [.. Plain.States(sample.N)
                    .Where(x =>
                        suffices(x) && !Members(x).Any(i => suffices([.. x.Select((member, j) => member && j != i)])))
                    .Select(x => string.Concat(Members(x))).Order(StringComparer.Ordinal)];
                Assert.Equal(
                    $"{sample} {string.Join(' ', expected)}",
                    $"{sample} {string.Join(' ', sets.Select(set => string.Concat(set)))}");
                Assert.Equal(expected.Length, sets.Count);
            }
        }

        static IEnumerable<int> Members(bool[] x) => Enumerable.Range(0, x.Length).Where(i => x[i]);
    }

    [Fact]
    public void LargeSystemsAreCountedWithoutListing()
    {
        const int N = 3000;
        Assert.Equal(N, SystemStructure.Parse($"consecutive(n={N},k=7,circular)").MinimalCutSets().Count);
        Assert.Equal(
            Binomials.Row(N, default)[40], SystemStructure.Parse($"k-out-of-n(n={N},k=40)").MinimalCutSets().Count);

        // These are the complements of the maximal independent sets of a cycle, which the Perrin numbers count.
        (BigInteger perrin, BigInteger next, BigInteger after) = (3, 0, 2);
        for (int i = 0; i < N; i++)
        {
            (perrin, next, after) = (next, after, perrin + next);
        }

        var paths = SystemStructure.Parse($"consecutive(n={N},k=2,circular)").MinimalPathSets();
        Assert.Equal(perrin, paths.Count);
        Assert.Equal(Enumerable.Range(0, N).Where(i => i % 3 < 2), paths.First());
    }

    [Fact]
    public void ManyDistinctWeightsStayCheap()
    {
        // A minimal set is its lightest member, and heavier ones that fall short by no more than that.
        const int N = 30, Threshold = 150;
        (BigInteger expected, BigInteger[] sums) = (0, [1, .. new BigInteger[Threshold - 1]]);
        for (int weight = N; weight > 0; weight--)
        {
            expected += sums[^weight..].Aggregate(BigInteger.Add);
            sums = [.. sums.Select((ways, sum) => sum < weight ? ways : ways + sums[sum - weight])];
        }

        var rule = SystemRule.TotalWeight(Enumerable.Range(0, N).Select(i => (Rational)((i * 7 % N) + 1)), Threshold);
        Assert.Equal(expected, SystemStructure.Linear(N).FailsWhen(rule).MinimalCutSets().Count);
    }

    [Fact]
    public void ARuleThatIsNotMonotoneHasNone() => Assert.Throws<InvalidOperationException>(() =>
        SystemStructure.Linear(4)
            .FailsWhen(SystemRule.Custom(false, (odd, failed) => odd ^ failed, odd => odd))
            .MinimalCutSets());
}
