namespace ConsecutiveReliability.Tests;

public class SimulationTests
{
    private static readonly SystemStructure Within = SystemStructure.Parse("within(n=20,r=3,window=5)");

    public static TheoryData<string> Families => SystemSample.Families;

    [Fact]
    public void TheGeneratorIsSplitMix64()
    {
        // The seed 0 leaves the state 0, whose first outputs are published.
        var random = new SeededRandom(0);
        Assert.Equal([0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4, 0x06C45D188009454F],
            new[] { random.NextBits(), random.NextBits(), random.NextBits() });
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void TheTallyIsThatOfFailingTheComponentsOneByOneOnOneThread(string family)
    {
        foreach (var sample in SystemSample.Draw(family, 5))
        {
            if (!sample.IsMortal)
            {
                Assert.Throws<InvalidOperationException>(() => sample.System.SimulateSignature(300, 7));
                continue;
            }

            int[] counts = new int[sample.N + 1], order = new int[sample.N];
            for (int stream = 0; stream < 300; stream++)
            {
                new SeededRandom(7, stream).Permute(order);
                counts[Enumerable.Range(0, sample.N + 1)
                    .First(i => sample.Fails([.. Enumerable.Range(0, sample.N).Select(order[..i].Contains)]))]++;
            }

            Assert.Equal(counts, sample.System.SimulateSignature(300, 7).Counts);
        }
    }

    [Fact]
    public void TheNumberOfThreadsChangesNothing()
    {
        var shared = Within.SimulateSignature(20_000, 1).Counts;
        using var roomForOneThread = new ComputationScope(memoryBudget: 48 * 21);
        Assert.Equal(shared.ToArray(), Within.SimulateSignature(20_000, 1).Counts);
    }

    [Fact]
    public void TheStandardErrorsAreTheSpreadOverSeeds()
    {
        var beta = ComponentModel.Beta(8, 2);
        (Func<SimulatedSignature, Estimate> Estimate, double Truth)[] questions =
        [
            (simulated => simulated.Samaniego[5], Within.Signature().Samaniego[5].ToDouble()),
            (
                simulated => simulated.Reliability(ComponentModel.Iid(0.85)),
                Within.Reliability(ComponentModel.Iid(0.85)).Value),
            (
                simulated => simulated.Reliability(ComponentModel.Iid(0.6)),
                Within.Reliability(ComponentModel.Iid(0.6)).Value),
            (simulated => simulated.Reliability(beta), Within.Reliability(beta).Value),
        ];
        SimulatedSignature[] runs = [.. Enumerable.Range(0, 200).Select(seed => Within.SimulateSignature(2000, seed))];
        foreach (var (estimate, truth) in questions)
        {
            double[] scores = [.. runs.Select(estimate).Select(found => (found.Value - truth) / found.Error)];
            Assert.InRange(scores.Average(), -0.25, 0.25);
            Assert.InRange(scores.Average(score => score * score), 0.7, 1.3);
        }
    }

    [Theory]
    [InlineData("exponential(rate=2)")]
    [InlineData("weibull(shape=2,scale=1e6)")]
    [InlineData("multivariate-pareto(a=2)")]
    public void SurvivalAndMttfAreWithinTheirErrors(string text)
    {
        var (life, simulated) = (Within.Lifetime(LifetimeModel.Parse(text)), Within.SimulateSignature(40_000, 3));
        (Estimate survival, Estimate mttf) =
            (simulated.Survival(life.Model, life.Quantile(0.3)), simulated.Mttf(life.Model));
        Assert.InRange(survival.Value - 0.7, -3 * survival.Error, 3 * survival.Error);
        Assert.InRange(mttf.Value - life.Mttf().Value, -3 * mttf.Error, 3 * mttf.Error);
        Assert.InRange(survival.Error, 1e-4, 3e-3);
        Assert.InRange(mttf.Error / mttf.Value, 1e-4, 3e-3);
    }

    [Fact]
    public void AnInfiniteMeanIsInfinite() => Assert.Equal(
        new(double.PositiveInfinity, double.PositiveInfinity),
        Within.SimulateSignature(10, 1).Mttf(LifetimeModel.MultivariatePareto(1)));

    [Fact]
    public void AnOutcomeThatWasNeverDrawnIsNotCalledImpossible()
    {
        var simulated = SystemStructure.Parse("within(n=1000,r=30,window=100,circular)").SimulateSignature(100, 1);
        Assert.Equal(0, simulated.Samaniego[30].Value);
        Assert.InRange(simulated.Samaniego[30].Error, 0.009, 0.011);
        Assert.InRange(simulated.Reliability(ComponentModel.Parse("iid(q=1e-30)")).Error, 1e-30, 1e-28);
        Assert.True(simulated.Reliability(ComponentModel.Iid(1e-3)) is { Value: 0, Error: > 0 });
        Assert.Equal(new(1, 0), simulated.Reliability(ComponentModel.Iid(1)));
    }

    [Fact]
    public void ACustomRuleMustBeMonotoneHoweverManyStatesItHas()
    {
        static SystemStructure Remembering(int n, Func<int, bool> fails) =>
            SystemStructure.Linear(n).FailsWhen(
                SystemRule.Custom(
                    0UL,
                    (seen, failed) => (2 * seen) + (failed ? 1UL : 0),
                    seen => fails(BitOperations.PopCount(seen))));

        using var scope = new ComputationScope(memoryBudget: 1 << 20);
        foreach (int n in new[] { 5, 59 })
        {
            Assert.Equal(10, Remembering(n, count => count >= 3).SimulateSignature(10, 1).Counts[3]);
            Assert.Throws<InvalidOperationException>(
                () => Remembering(n, count => count % 2 == 1).SimulateSignature(10, 1));
        }
    }

    [Fact]
    public void BadInputIsRefused()
    {
        Assert.Equal(
            "samples", Assert.Throws<ArgumentOutOfRangeException>(() => Within.SimulateSignature(0, 1)).ParamName);
        Assert.Throws<ArgumentException>(
            () => Within.SimulateSignature(1, 1).Reliability(ComponentModel.Cycle([0.5, 0.6])));
        Assert.Throws<ArgumentException>(() => Within.SimulateSignature(1, 1).Mttf(LifetimeModel.Exponential([1, 2])));
        Assert.Throws<LimitExceededException>(
            () => SystemStructure.Parse("consecutive(n=2147483647,k=2)").SimulateSignature(1, 1));
        Assert.Throws<OperationCanceledException>(() => Within.SimulateSignature(1, 1, new(canceled: true)));
    }
}
