namespace ConsecutiveReliability.Tests;

/// <summary>Whatever algorithm the entry point picks, both tails match exact arithmetic or a closed form.</summary>
public class AccuracyTests
{
    [Theory]
    [InlineData("consecutive(n=10000,k=1)", "iid(p=0.500000000000000055)")]
    [InlineData("consecutive(n=10000,k=1)", "cycle(p=[0.51,0.7])")]
    [InlineData("consecutive(n=4000,k=30)", "iid(q=1e-12)")]
    [InlineData("consecutive(n=5000,k=40,circular)", "iid(q=0.9)")]
    [InlineData("consecutive(n=3000,k=4,circular,G)", "markov(first=0.5,after-working=0.01,after-failed=0.02)")]
    [InlineData("k-out-of-n(n=600,k=300)", "iid(q=0.01)")]
    [InlineData("k-out-of-n(n=600,k=590,G)", "iid(q=0.3)")]
    [InlineData("k-out-of-n(n=600,k=300)", "cycle(q=[0.01,0.02])")]
    [InlineData("within(n=4200,r=3,window=7)", "iid(q=0.5)")]
    [InlineData("nfk(n=600,f=30,k=3,circular)", "run-dependent(p=[0.99,0.5,0.25])")]
    [InlineData("lattice(rows=4000,columns=3,r=2,s=2)", "iid(q=0.5)")]
    [InlineData("lattice(rows=40,columns=5,r=2,s=2,circular)", "iid(q=1e-80)")]
    public void BothTailsMatchExactArithmetic(string text, string components)
    {
        var (system, model) = (SystemStructure.Parse(text), ComponentModel.Parse(components));
        Close.To(system.ExactReliability(model), system.Reliability(model));
    }

    [Theory]
    [InlineData("consecutive(n=10000,k=5)", 0.9)]
    [InlineData("consecutive(n=10000,k=2,circular)", 0.5)]
    [InlineData("consecutive(n=10000,k=3,circular)", 0.999999)]
    [InlineData("consecutive(n=700,k=150,circular)", 0.001)]
    public void ALongListOfEqualComponentsMatchesTheIidModel(string text, double p)
    {
        var system = SystemStructure.Parse(text);
        Close.To(
            system.Reliability(ComponentModel.Iid(p)),
            system.Reliability(ComponentModel.Independent(Enumerable.Repeat(p, system.ComponentCount))));
    }

    [Fact]
    public void TheLargestSeriesSystemMatchesItsPower()
    {
        // exp(n·ln(1 − 1e-9)), from mpmath at 40 digits.
        var reliability = SystemStructure.Parse("within(n=2147483647,r=1,window=40)")
            .Reliability(ComponentModel.Parse("iid(q=1e-9)"));
        Close.To(WideDouble.Parse("0.1167776420082360720172172"), reliability.WideValue, 1e-14);
    }

    [Fact]
    public void RareRunsOnTheLargestRingAddUp()
    {
        // Each of the n positions starts a run with probability p·qᵏ,
        // and two runs at once are far beyond the last digit.
        var risk =
            SystemStructure.Parse("consecutive(n=2147483647,k=300,circular)")
                .Reliability(ComponentModel.Parse("iid(q=0.1)")).Complement;
        Close.To(WideDouble.Parse("0.9e-300") * int.MaxValue, risk.WideValue, 1e-14);
    }

    [Fact]
    public void ARunAsLongAsTheRingNeedsFewStates() => Close.To(
        Rational.Pow(0.9m, 10_000).ToWideDouble(),
        SystemStructure.Parse("consecutive(n=10000,k=10000,circular)")
            .Reliability(ComponentModel.Iid(0.1m)).Complement.WideValue);

    [Fact]
    public void TheExtremesOfAWindowPastTheBudgetNeedNoAutomaton()
    {
        var system = SystemStructure.Parse("within(n=1000,r=30,window=100)");
        Assert.Equal((30, 290), (system.MinFailuresToFail(), system.MaxFailuresSurvived()));
    }

    [Fact]
    public void AFarExponentNeedsNoFraction()
    {
        var (system, model) =
            (SystemStructure.Parse("consecutive(n=10,k=3)"), ComponentModel.Parse("iid(q=1e-700000000)"));
        Close.To(WideDouble.Parse("8e-2100000000"), system.Reliability(model).Complement.WideValue);
        Assert.Equal("exact size", Assert.Throws<LimitExceededException>(() => system.ExactReliability(model)).Limit);
    }

    [Theory]
    [InlineData(40, 3, 20)]
    [InlineData(130, 2, 64)]
    [InlineData(140, 2, 128)]
    [InlineData(300, 2, 140)]
    [InlineData(40, 18, 37)]
    public void WideWindowsDecideAsTheDefinitionDoes(int n, int r, int window)
    {
        var (system, random) = (SystemStructure.Parse($"within(n={n},r={r},window={window})"), new Random(1));
        for (int i = 0; i < 30; i++)
        {
            bool[] failed = [.. Enumerable.Range(0, n).Select(_ => random.NextDouble() < (r - 1.0) / window)];
            var model = ComponentModel.Independent(failed.Select(x => x ? 0.0 : 1));
            Assert.Equal(
                Plain.HeavyWindows(failed, false, r, window).Contains(true) ? 0 : 1, system.Reliability(model).Value);
        }
    }

    [Theory]
    [InlineData("consecutive(n=1000000,k=7)", 7)]
    [InlineData("within(n=3650,r=5,window=30)", 27405)]
    [InlineData("m-consecutive(n=1000,m=5,k=4,l=2)", 20)]
    public void TheAutomatonIsMinimal(string text, int openStates) =>
        Assert.Equal(openStates + Automaton.Sinks, SystemStructure.Parse(text).Structure.Compile(default).Width);
}
