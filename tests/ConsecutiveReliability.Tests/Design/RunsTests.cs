namespace ConsecutiveReliability.Tests;

public class RunsTests
{
    public static TheoryData<string> Models => [.. ModelSample.Kinds];

    [Theory]
    [MemberData(nameof(Models))]
    public void BothDistributionsAreTheEnumeratedOnes(string kind)
    {
        var random = new Random(kind.Length);
        for (int trial = 0; trial < 48; trial++)
        {
            int n = 1 + (trial / 6);
            int k = random.Next(1, 5);
            int l = random.Next(k);
            int d = trial % 3 == 0 ? random.Next(1, 4) : 0;
            bool ring = trial % 2 == 0, dual = random.Next(2) == 0;
            string flags = $"{(ring ? ",circular" : "")}{(dual ? ",G" : "")}";
            var sample = ModelSample.Draw(kind, n, random);
            var states =
                Plain.States(n).Select(x => (Counted: dual ? Plain.Not(x) : x, Chance: sample.Chance(x))).ToArray();

            var system =
                SystemStructure.Parse(
                    d > 0 ? $"sparse(n={n},k={k},d={d}{flags})" : $"m-consecutive(n={n},m=2,k={k},l={l}{flags})");
            Check(
                system.ExactRunCountDistribution(sample.Model),
                system.RunCountDistribution(sample.Model),
                x => Plain.Runs(x, ring, k, d > 0 ? 0 : l, d));

            system = SystemStructure.Parse($"consecutive(n={n},k={k}{flags})");
            Check(system.ExactLongestRunDistribution(sample.Model), system.LongestRunDistribution(sample.Model),
                x => Plain.Clusters(x, ring).Clusters.Select(run => run.Count).DefaultIfEmpty().Max());

            void Check(ImmutableArray<Rational> exact, ImmutableArray<Probability> rounded, Func<bool[], int> statistic)
            {
                var expected = new Rational[states.Max(state => statistic(state.Counted)) + 1];
                Array.ForEach(states, state => expected[statistic(state.Counted)] += state.Chance);
                Assert.Equal(
                    $"{system} {sample} {string.Join(' ', expected)}", $"{system} {sample} {string.Join(' ', exact)}");
                Assert.Equal(expected.Length, rounded.Length);
                Assert.All(expected.Zip(rounded), pair => Close.To(pair.First, pair.Second, 1e-14));
            }
        }
    }

    [Theory]
    [InlineData("", "iid(q=1e-3)")]
    [InlineData(",circular", "iid(q=0.9)")]
    [InlineData(",circular", "cycle(q=[1e-4,0.02,1e-3])")]
    [InlineData(",circular,G", "cycle(p=[0.01,1,0.02,0.5,0])")]
    [InlineData(",circular", "run-dependent(q=[1e-3,0.5,1e-2,0.1,1e-3])")]
    [InlineData(",circular,G", "run-dependent(p=[1e-3,0.5,1e-2,0.1,1e-3])")]
    [InlineData(",circular", "markov(first=0.5,after-working=0.999,after-failed=0.99)")]
    [InlineData("", "gilbert-elliott(to-bad=1e-3,to-good=0.9,q-good=1e-4,q-bad=0.05)")]
    [InlineData(",circular", "gilbert-elliott(to-bad=1e-3,to-good=0.9,q-good=1e-4,q-bad=0.05)")]
    [InlineData("", "hidden-markov(first=[0,1,0],moves=[[0.9,0.1,0],[0,0.5,0.5],[1,0,0]],q=[1e-3,0.02,1])")]
    [InlineData(",circular", "beta(alpha=20,beta=1)")]
    public void EachLongestRunIsTheExactDifferenceOfTwoReliabilities(string flags, string text)
    {
        const int N = 36;
        var model = ComponentModel.Parse(text);
        Rational[] below = [0, .. Enumerable.Range(1, N + 1).Select(
            k => SystemStructure.Parse($"consecutive(n={N},k={k}{flags})").ExactReliability(model))
            .Select(works => flags.Contains('G') ? 1 - works : works)];
        var longest = SystemStructure.Parse($"consecutive(n={N},k=1{flags})").LongestRunDistribution(model);
        Assert.All(Enumerable.Range(0, N + 1), length => Close.To(below[length + 1] - below[length], longest[length]));
    }

    [Fact]
    public void FarTailsKeepTheirDigitsOnALongRing()
    {
        const int N = 500;
        (Rational p, Rational q) = (0.9m, 0.1m);
        var (ring, model) =
            (SystemStructure.Parse($"m-consecutive(n={N},m=5,k=3,l=1,circular)"), ComponentModel.Iid(p));
        var (counts, longest) = (ring.RunCountDistribution(model), ring.LongestRunDistribution(model));

        Close.To(Rational.Pow(q, N), counts[N / 2]);
        Close.To(
            ring.Reliability(model).WideValue,
            counts.Take(5).Aggregate(WideDouble.Zero, (sum, each) => sum + each.WideValue));
        Close.To(Rational.Pow(p, N), longest[0]);
        Close.To(N * p * p * Rational.Pow(q, 300), longest[300]);
        Close.To(N * p * Rational.Pow(q, N - 1), longest[N - 1]);
    }

    [Fact]
    public void ACountOfFailuresIsBinomial() => Assert.Equal<Rational>(
        [new(8, 27), new(12, 27), new(6, 27), new(1, 27)],
        SystemStructure.Parse("k-out-of-n(n=3,k=2)").ExactRunCountDistribution(ComponentModel.Parse("iid(q=1/3)")));

    [Fact]
    public void OtherSystemsAndHugeSizesAreRefused()
    {
        var model = ComponentModel.Iid(0.9);
        Assert.Throws<InvalidOperationException>(
            () => SystemStructure.Parse("nfk(n=9,f=4,k=2)").RunCountDistribution(model));
        Assert.Throws<InvalidOperationException>(
            () => SystemStructure.Parse("sparse(n=9,k=2,d=1)").LongestRunDistribution(model));
        var huge = SystemStructure.Parse($"consecutive(n={int.MaxValue},k=1)");
        Assert.Throws<LimitExceededException>(() => huge.RunCountDistribution(model));
        Assert.Throws<LimitExceededException>(() => huge.LongestRunDistribution(model));
    }
}
