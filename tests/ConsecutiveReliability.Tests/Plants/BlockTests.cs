namespace ConsecutiveReliability.Tests;

/// <summary>What the contract suites do not reach: the text of blocks, long ones, and what they cost.</summary>
public class BlockTests
{
    private const string Converter = "blocks(series,6*k-out-of-n(n=212,k=200,G),part,part)";

    [Fact]
    public void TwoParallelPairsInSeries() => Assert.Equal(
        Rational.Parse("0.9801"),
        SystemStructure.Parse("blocks(series,2*k-out-of-n(n=2,k=2))")
            .ExactReliability(ComponentModel.Parse("iid(p=0.9)")));

    [Theory]
    [InlineData(Converter, Converter)]
    [InlineData(" Blocks( Parallel , 2 * PART , 1*part() )", "blocks(parallel,2*part,part)")]
    [InlineData(
        "blocks(consecutive(k=2),3*part,2*blocks(series,2*part),G)",
        "blocks(consecutive(n=5,k=2),3*part,2*blocks(series,2*part),G)")]
    public void TheTextIsCanonical(string text, string expected) =>
        Assert.Equal(expected, SystemStructure.Parse(text).ToString());

    [Theory]
    [InlineData("series(part,part)", "blocks(series,…)")]
    [InlineData("parallel(2*consecutive(n=3,k=2))", "blocks(series,…)")]
    [InlineData("blocks(part,part)", "outer system")]
    [InlineData("blocks(2*series,part)", "outer system")]
    [InlineData("blocks(series)", "at least 1")]
    [InlineData("blocks(series,0*part)", "number of copies")]
    [InlineData("blocks(series,1.5*part)", "number of copies")]
    [InlineData("blocks(series,2*)", "a system")]
    [InlineData("blocks(series,parallel)", "at least 1")]
    [InlineData("blocks(consecutive(n=3,k=2),2*part)", "the number of blocks, 2")]
    [InlineData("blocks(series,2000000000*part,2000000000*part)", "at most 2147483647")]
    [InlineData("relay(at=[2,1],reach=1,source-reach=1,end=3)", "entry 2 of at")]
    [InlineData("relay(at=[1,2],reach=[1],source-reach=1,end=3)", "length of reach")]
    [InlineData("relay(at=[1,2],reach=-1,source-reach=1,end=3)", "at least 0")]
    public void BadTextIsRefused(string text, string says) =>
        Assert.Contains(says, Assert.Throws<FormatException>(() => SystemStructure.Parse(text)).Message);

    [Fact]
    public void CSharpBuildsTheSameSystems()
    {
        var (arm, part) = (SystemStructure.Parse("k-out-of-n(n=5,k=4,G)"), SystemStructure.Part);
        var plant = SystemStructure.BlocksInSeries(arm, arm, SystemStructure.BlocksInParallel(part, part));
        Assert.Equal(SystemStructure.Parse("blocks(series,2*k-out-of-n(n=5,k=4,G),blocks(parallel,2*part))"), plant);
        Assert.Equal([5, 5, 2], plant.InnerBlocks.Select(block => block.ComponentCount));
        Assert.Equal("k-out-of-n(n=3,k=1)", plant.OuterSystem.ToString());
        Assert.Null(arm.OuterSystem);
        Assert.Throws<ArgumentException>(() => SystemStructure.Blocks(arm, part, part));
        Assert.Equal(
            SystemStructure.Parse("relay(at=[0.1,0.3],reach=0.2,source-reach=0.1,end=0.5)"),
            SystemStructure.Relay([0.1m, 0.3m], 0.2m, 0.1m, 0.5m));
    }

    // 0.1 + 0.2 reaches 0.3 only in exact arithmetic.
    [Fact]
    public void AReachIncludesItsLastPoint() => Assert.Equal(
        new Rational(1, 4),
        SystemStructure.Relay([0.1m, 0.3m], 0.2m, 0.1m, 0.5m).ExactReliability(ComponentModel.Iid(0.5)));

    [Fact]
    public void EvenlySpacedStationsAreAConsecutiveSystem() => Assert.Equal(
        SystemStructure.Parse("consecutive(n=200,k=3)").ExactReliability(ComponentModel.Iid(0.75)),
        SystemStructure.Relay(Enumerable.Range(1, 200).Select(i => (Rational)i), 3, 3, 201)
            .ExactReliability(ComponentModel.Iid(0.75)));

    // A million pairs in series are a million modules, any of which is fatal: R = (1 − q²)^m.
    [Theory]
    [InlineData("0.01")]
    [InlineData("1e-15")]
    public void AMillionCopiesKeepBothTails(string q)
    {
        var expected = SystemStructure.Parse("k-out-of-n(n=1000000,k=1)")
            .Reliability(ComponentModel.Iid(1 - Rational.Pow(Rational.Parse(q), 2)));
        var system = SystemStructure.Parse("blocks(series,1000000*consecutive(n=2,k=2))");
        Close.To(expected, system.Reliability(ComponentModel.Parse($"iid(q={q})")));
    }

    [Fact]
    public void UnequalComponentsInEqualBlocksAreToldApart()
    {
        var system = SystemStructure.Parse("blocks(consecutive(k=2),4*consecutive(n=40,k=3))");
        Rational[] p =
            [.. Enumerable.Range(0, 160).Select(i => i == 81 ? new Rational(1, 7) : new(60 + (i % 40), 100))];
        var model = ComponentModel.Independent(p);
        var exact = system.ExactImportance(model);
        Assert.All(
            exact.Zip(system.Importance(model)),
            pair => Close.To(pair.First.Birnbaum.ToWideDouble(), pair.Second.Birnbaum, 1e-9));
    }

    // The automaton of the whole would have 40 million states, which is past this budget.
    [Fact]
    public void NoQuestionOnIndependentComponentsCompilesTheWhole()
    {
        using ComputationScope scope = new(memoryBudget: 200 << 20);
        var block = SystemStructure.Parse("within(n=300,r=4,window=12)");
        var system = SystemStructure.BlocksInSeries(Enumerable.Repeat(block, 600));
        var life = LifetimeModel.Exponential(1);
        using Explanation how = new();
        Assert.Equal(4, system.MinFailuresToFail());
        Close.To(
            Math.Pow(block.Reliability(ComponentModel.Iid(0.99)).Value, 600),
            system.Reliability(ComponentModel.Iid(0.99)).Value,
            1e-12);
        Assert.Equal(180_000, system.Importance(ComponentModel.Iid(0.99)).Length);
        Close.To(600 * block.Lifetime(life).Hazard(0.01), system.Lifetime(life).Hazard(0.01), 1e-9);
        var unequal = LifetimeModel.Exponential(Enumerable.Repeat(Rational.One, system.ComponentCount));
        Close.To(system.Lifetime(life).Survival(0.01), system.Lifetime(unequal).Survival(0.01), 1e-10);
        Assert.All(
            how.Plans.Where(plan => plan.System.StartsWith("blocks", StringComparison.Ordinal)),
            plan => Assert.DoesNotContain("past the budget", plan.ToString()));
    }

    [Fact]
    public void ASizeInsideABlockIsSolvedFor()
    {
        var template = SystemTemplate.Parse("blocks(series,6*k-out-of-n(n=?,k=200,G))");
        var model = ComponentModel.Iid(0.98);
        int n = template.Solve(model, 0.999m).Value.Value;
        double Whole(int size) =>
            Math.Pow(SystemStructure.Parse($"k-out-of-n(n={size},k=200,G)").Reliability(model).Value, 6);
        Assert.True(Whole(n - 1) < 0.999 && Whole(n) >= 0.999);
    }
}
