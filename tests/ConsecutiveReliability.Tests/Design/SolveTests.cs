namespace ConsecutiveReliability.Tests;

public class SolveTests
{
    [Fact]
    public void ATargetMetWithEqualityIsMet()
    {
        Rational allFail = new(1, 1073741824);
        Assert.Equal(30, Solve("consecutive(n=30,k=?)", "iid(q=0.5)", allFail).Value);
        Assert.Equal(
            "No k from 1 to 30 meets the target.",
            Solve("consecutive(n=30,k=?)", "iid(q=0.5)", allFail - Rational.Parse("1e-60")).ToString());
        Assert.Equal(3, Solve("k-out-of-n(n=?,k=1,G)", "iid(q=0.1)", 0.001m).Value);
    }

    // The risk is just under q³·(1 + (n − 3)·p), which falls short of the target by one part in 1e20.
    [Fact]
    public void ARoundTargetIsDecidedInDoubleDouble() =>
        Assert.Equal(100_002, Solve("consecutive(n=?,k=3)", "iid(q=1e-20)", Rational.Parse("1e-55")).Value);

    [Fact]
    public void ANearTieAtAHugeSizeNeedsNoFraction()
    {
        // In series the risk is nq − C(n,2)q² + …, which is below nq by 5e-15 of itself.
        Assert.Equal(1_000_000_000, Solve("k-out-of-n(n=?,k=1)", "iid(q=1e-23)", 1e-14m).Value);
        Assert.Equal(
            999_999_999, Solve("k-out-of-n(n=?,k=1)", "iid(q=1e-23)", Rational.Parse("0.99999999999999e-14")).Value);
        Assert.Contains(
            "too close",
            Assert.Throws<LimitExceededException>(() => Solve("k-out-of-n(n=?,k=1)", "iid(q=1e-37)", 1e-28m)).Message);
    }

    [Fact]
    public void FourHundredConvertersNeedTheSparesThatTheBinomialTailSays()
    {
        static Rational Risk(int n) => Binomials.Row(n, default).Take(400)
            .Select((ways, working) => ways * BigInteger.Pow(49, working)).Aggregate(BigInteger.Add)
            / Rational.Pow(50, n);

        var solution = Solve("k-out-of-n(n=?,k=400,G)", "iid(p=0.98)", 1e-9m);
        Assert.Equal((SolutionKind.Smallest, "n"), (solution.Kind, solution.Parameter));
        Assert.True(Risk(solution.System!.ComponentCount) <= 1e-9m && Risk(solution.Value!.Value - 1) > 1e-9m);
    }

    [Theory]
    [InlineData("consecutive(n=?,k=3)", "iid(q=1e-4)", "1e-3", SolutionKind.Largest)]
    [InlineData(
        "consecutive(n=?,k=3,circular)",
        "markov(first=0.9,after-working=0.999999,after-failed=0.999)",
        "1e-3",
        SolutionKind.Largest)]
    [InlineData("within(n=?,r=2,window=3,circular)", "iid(q=1e-4)", "0.5", SolutionKind.Largest)]
    [InlineData("constrained-consecutive-g(n=?,k=3,d=2)", "iid(q=1e-4)", "1e-3", SolutionKind.Largest)]
    [InlineData("consecutive(n=?,k=12,circular,G)", "iid(p=0.5)", "1e-6", SolutionKind.Smallest)]
    [InlineData("consecutive(n=?,k=2)", "failed(count=3)", "0.05", SolutionKind.Smallest)]
    public void WithNoHighestValueTheAnswerIsWhereTheTargetIsCrossed(
        string text, string model, string risk, SolutionKind kind)
    {
        var solution = Solve(text, model, Rational.Parse(risk));
        WideDouble Risk(int n) =>
            SystemTemplate.Parse(text)
                .With("n", n)
                .Build()
                .Reliability(ComponentModel.Parse(model)).Complement.WideValue;
        Assert.Equal(kind, solution.Kind);
        Assert.True(Risk(solution.Value!.Value) <= WideDouble.Parse(risk));
        Assert.All(Enumerable.Range(1, 20), step =>
            Assert.True(
                Risk(solution.Value.Value + (kind == SolutionKind.Largest ? step : -step)) > WideDouble.Parse(risk)));
    }

    [Fact]
    public void ItSaysWhenEveryValueOrNoneMeetsTheTarget()
    {
        Assert.Equal(
            "Every n from 1 to 2147483647 meets the target.",
            Solve("consecutive(n=?,k=5)", "iid(q=1e-6)", 1e-9m).ToString());
        Assert.Equal(SolutionKind.None, Solve("constrained-consecutive-g(n=?,k=3,d=2)", "iid(q=0.1)", 1e-3m).Kind);
        Assert.Equal(SolutionKind.None, Solve("consecutive(n=2000,k=?)", "iid(q=0.1)", 0).Kind);
    }

    [Fact]
    public void AScanThatIsCutShortGivesNoAnswer() => Assert.Contains(
        "no value from 2 to 10001",
        Assert.Throws<LimitExceededException>(
            () => Solve("within(n=?,r=2,window=2,circular,G)", "iid(p=1e-4)", 0.5m)).Message);

    [Theory]
    [InlineData("consecutive(n=9,k=3)", "iid(p=0.9)", "nothing open")]
    [InlineData("consecutive(k=?)", "iid(p=0.9)", "k and n open")]
    [InlineData("weighted(weights=?,k=2)", "iid(p=0.9)", "whole number")]
    [InlineData("consecutive(n=?,k=2)", "independent(p=[0.9,0.8])", "fixed number")]
    public void AnIllPosedQuestionIsRefused(string text, string model, string reason) =>
        Assert.Contains(reason, Assert.Throws<ArgumentException>(() => Solve(text, model, 0.1m)).Message);

    [Theory]
    [InlineData("k-out-of-n(n=4,k=4)", "1e-4000", "1e-1000")]
    [InlineData("consecutive(n=2,k=2)", "0.01", "0.1")]
    [InlineData("consecutive(n=3,k=2)", "0.375", "0.5")]
    [InlineData("k-out-of-n(n=2,k=1)", "0.999999999999999999999999999999", "0.999999999999999")]
    [InlineData("consecutive(n=3,k=2)", "0", "0")]
    [InlineData("consecutive(n=3,k=2)", "1", "1")]
    [InlineData("consecutive(n=3,k=4)", "0", "1")]
    public void TheComponentReliabilityIsTheRoot(string text, string risk, string q) =>
        Close.To(
            1 - Rational.Parse(q),
            SystemStructure.Parse(text).SolveComponentReliability(1 - Rational.Parse(risk))!.Value);

    [Fact]
    public void NoComponentSavesASystemThatNeverWorks() =>
        Assert.Null(SystemStructure.Parse("consecutive(n=3,k=4,G)").SolveComponentReliability(0.5m));

    [Fact]
    public void AnMttfIsSolvedForWithEqualityToo()
    {
        // In parallel, n components of rate 1 last 1 + 1/2 + … + 1/n.
        // In series, Weibull components of shape 1/2 last 2/n².
        var (parallel, exponential) =
            (SystemTemplate.Parse("k-out-of-n(n=?,k=1,G)"), LifetimeModel.Parse("exponential(rate=1)"));
        Assert.Equal(4, parallel.SolveMttf(exponential, new Rational(25, 12)).Value);
        Assert.Equal(5, parallel.SolveMttf(exponential, new Rational(25, 12) + Rational.Parse("1e-30")).Value);
        Assert.Equal(
            10,
            SystemTemplate.Parse("k-out-of-n(n=?,k=1)")
                .SolveMttf(LifetimeModel.Parse("weibull(shape=0.5,scale=1)"), 0.02m).Value);
        Assert.Equal(2, SystemTemplate.Parse("consecutive(n=?,k=3)").SolveMttf(exponential, 1000).Value);
    }

    [Fact]
    public void ASurvivalAtATimeIsAReliability()
    {
        // The series system survives to t with probability e^(−nt), or (n(t − 1) + 1)^(−a).
        var series = SystemTemplate.Parse("k-out-of-n(n=?,k=1)");
        Assert.Equal(105, series.Solve(LifetimeModel.Parse("exponential(rate=1)").At(0.001), 0.9m).Value);
        Assert.Equal(
            6, series.Solve(LifetimeModel.Parse("multivariate-pareto(a=2)").At(1.5), new Rational(1, 16)).Value);
    }

    private static Solution Solve(string text, string model, Rational risk) =>
        SystemTemplate.Parse(text).Solve(ComponentModel.Parse(model), 1 - risk);
}
