namespace ConsecutiveReliability.Tests;

/// <summary>
/// The floating-point signature, exchangeable components and the limits, at sizes that cannot be enumerated.
/// </summary>
public class LargeCountTests
{
    [Theory]
    [InlineData("consecutive(n=2000,k=2)")]
    [InlineData("consecutive(n=1500,k=3,circular)")]
    [InlineData("consecutive(n=2000,k=2,circular,G)")]
    [InlineData("m-consecutive(n=600,m=100,k=2,l=1)")]
    [InlineData("m-consecutive(n=1200,m=2,k=300,l=100,circular,G)")]
    [InlineData("within(n=900,r=3,window=6,G)")]
    public void BothTailsOfTheWorkingFractionsKeepTheirDigitsHoweverSmall(string text)
    {
        var system = SystemStructure.Parse(text);
        int n = system.ComponentCount;
        var (counts, ways) = (system.PathCounts(), Binomials.Row(n, default));
        var fractions = WorkingFractions.Of(system.Structure, n, default);
        Assert.All(fractions, (fraction, j) => Close.To(Probability.Ratio(counts[n - j], ways[j]), fraction, 1e-13));
        var signature = system.Signature();
        Assert.All(
            signature.RoundedSamaniego(), (entry, i) => Close.To(signature.Samaniego[i].ToWideDouble(), entry, 1e-10));
    }

    [Fact]
    public void StatesFurtherApartThanADoubleReachesAreAllKept()
    {
        // Only an unbroken run of all the failures fails it, while from the sink every way counts.
        const int N = 4000, Failures = 200;
        var automaton =
            SystemStructure.Linear(N).FailsWhen(SystemRule.Consecutive(Failures)).Structure.Compile(default);
        WideDouble expected = Rounding.Ratio(N - Failures + 1, Binomials.Row(N, default)[Failures]);
        Assert.True(expected.Log10 < -330);
        Close.To(expected, FloatingPolynomialSweep.Shares(automaton, Automaton.Fails, Failures, default)[Failures]);
    }

    [Theory]
    [InlineData("consecutive(n=3500,k=2)", "beta(alpha=99,beta=1)")]
    [InlineData("consecutive(n=3200,k=3,circular)", "beta(alpha=2,beta=5000)")]
    [InlineData("k-out-of-n(n=3300,k=1500)", "beta(alpha=5000,beta=1)")]
    [InlineData("within(n=20000,r=3,window=5)", "failed(count=40)")]
    public void ExchangeableComponentsRoundToTheExactResult(string text, string components)
    {
        var (system, model) = (SystemStructure.Parse(text), ComponentModel.Parse(components));
        Close.To(system.ExactReliability(model), system.Reliability(model));
    }

    [Fact]
    public void AFewFailuresAmongAMillionAreCountedDirectly()
    {
        const long N = 1_000_000;
        var line = SystemStructure.Parse("consecutive(n=1000000,k=3)");
        var ring = SystemStructure.Parse("consecutive(n=1000000,k=3,circular)");
        Rational triples = N * (N - 1) * (N - 2) / 6;
        Assert.Equal(1 - ((N - 2) / triples), line.ExactReliability(ComponentModel.Failed(3)));
        Close.To(1 - ((N - 2) / triples), line.Reliability(ComponentModel.Failed(3)));
        Close.To(1 - (N / triples), ring.Reliability(ComponentModel.Failed(3)));
        Close.To(N / triples, SystemStructure.Dual(ring).Reliability(ComponentModel.Failed((int)N - 3)));
    }

    [Fact]
    public void AUniformReliabilityMakesEveryNumberOfFailuresEquallyLikely() => Close.To(
        new Rational(30_000, 100_001),
        SystemStructure.Parse("k-out-of-n(n=100000,k=30000)").Reliability(ComponentModel.Beta(1, 1)));

    [Fact]
    public void ARuleThatIsNotMonotoneHasCountsButNoSignature()
    {
        const int N = 70;
        var odd = SystemStructure.Linear(N)
            .FailsWhen(SystemRule.Custom(false, (isOdd, failed) => isOdd != failed, isOdd => isOdd));
        Assert.Equal(Enumerable.Range(0, N + 1).Select(i => i % 2 == 0 ? Printed.C(N, i) : 0), odd.PathCounts());
        Close.To(new Rational(36, 71), odd.Reliability(ComponentModel.Beta(1, 1)));
        Assert.Throws<InvalidOperationException>(() => odd.Signature());
    }

    [Theory]
    [InlineData("consecutive(n=1000000,k=3)")]
    [InlineData("consecutive(n=2147483647,k=3,circular,G)")]
    [InlineData("k-out-of-n(n=1000000,k=500000)")]
    [InlineData("within(n=20000,r=4,window=12)")]
    public void CountsPastTheBudgetAreRefusedWithARemedy(string text)
    {
        var system = SystemStructure.Parse(text);
        using var scope = new ComputationScope(memoryBudget: 100 << 20);
        var refusal = Assert.Throws<LimitExceededException>(() => system.PathCounts());
        Assert.EndsWith("ask for the floating-point result.", refusal.Message);
        Assert.Throws<LimitExceededException>(() => system.Signature().Minimal);
    }

    [Fact]
    public void ShortCountsOfAHugeSystemFitTheBudget()
    {
        const long N = 1_000_000;
        var system = SystemStructure.Parse("k-out-of-n(n=1000000,k=3)");
        Assert.Equal<BigInteger>([0, N * (N - 1) / 2, N, 1], system.PathCounts().TakeLast(4));
        Assert.Equal<BigInteger>(
            [0, N * (N - 1) / 2, -N * (N - 2), (N - 1) * (N - 2) / 2], system.Signature().Minimal.TakeLast(4));
        Assert.Equal(1, system.Signature().Samaniego[3]);
    }

    [Theory]
    [InlineData("consecutive(n=2000,k=3)")]
    [InlineData("m-consecutive(n=1800,m=50,k=3,l=1)")]
    [InlineData("consecutive(n=2000,k=500)")]
    [InlineData("within(n=600,r=3,window=6)")]
    public void CancellingMidwayLeavesTheSystemUsable(string text)
    {
        var signature = SystemStructure.Parse(text).Signature();
        using var source = new CancellationTokenSource();
        using (new ComputationScope(progress: new Canceller(source)))
        {
            Assert.ThrowsAny<OperationCanceledException>(() => signature.ComputeMinimal(source.Token));
        }

        Assert.Equal(1, signature.Minimal.Aggregate(BigInteger.Add));
        Assert.Equal(1, signature.Maximal.Aggregate(BigInteger.Add));
    }

    private sealed class Canceller(CancellationTokenSource source) : IProgress<double>
    {
        public void Report(double value) => source.Cancel();
    }
}
