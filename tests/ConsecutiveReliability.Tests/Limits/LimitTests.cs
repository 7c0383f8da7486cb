namespace ConsecutiveReliability.Tests;

public class LimitTests
{
    private static readonly ComponentModel Typical = ComponentModel.Iid(0.9);

    [Theory]
    [InlineData("within(n=1000,r=30,window=100)")]
    [InlineData("within(n=150,r=30,window=100)")]
    [InlineData("within(n=1000,r=5,window=30,circular)")]
    [InlineData("consecutive(n=2147483647,k=1000000000)")]
    [InlineData("m-consecutive(n=2147483647,m=1000000000,k=2,circular)")]
    [InlineData("sparse(n=2147483647,k=2,d=2000000000)")]
    [InlineData("m-gap(n=2147483647,m=2147483647,r=2,window=3)")]
    [InlineData("nfk(n=2147483647,f=3,k=2,from=2,to=2147483647)")]
    [InlineData("lattice(rows=1000,columns=1000,r=2,s=2)")]
    [InlineData("cuts(n=2147483647,sets=[[1,2147483647]])")]
    public void ASystemPastTheBudgetIsRefusedWithARemedy(string text)
    {
        using var scope = new ComputationScope(memoryBudget: 16 << 20);
        var error = Assert.Throws<LimitExceededException>(() => SystemStructure.Parse(text).Reliability(Typical));
        Assert.Equal(("memory", 16 << 20), (error.Limit, error.Allowed));
        Assert.True(error.Requested > error.Allowed);
        Assert.Contains(" simulation.", error.Message, StringComparison.Ordinal);
        Assert.Equal(!text.Contains("n=2147483647"), error.Remedies.HasFlag(LimitRemedies.Tolerance));
    }

    [Fact]
    public void ARefusalIsNotRemembered()
    {
        var system = SystemStructure.Parse("within(n=100,r=3,window=40)");
        using (new ComputationScope(memoryBudget: 10_000))
        {
            Assert.Throws<LimitExceededException>(() => system.Reliability(Typical));
        }

        Close.To(system.ExactReliability(Typical), system.Reliability(Typical));
    }

    [Fact]
    public void QuestionsThatNeedAValueForEachComponentRefuseAHugeSystem()
    {
        var system = SystemStructure.Parse("consecutive(n=2147483647,k=3)");
        Assert.Equal((3, 1431655765), (system.MinFailuresToFail(), system.MaxFailuresSurvived()));
        Assert.All(
            new Action[]
            {
                () => system.Importance(Typical),
                () => system.Importance(ComponentModel.Markov(0.9, 0.9, 0.5)),
                () => system.JointImportance(Typical),
                () =>
                    system.JointImportance(Typical, 0, 1),
                () => system.ExactReliability(Typical),
                () => system.BarlowProschanImportance(),
                () => system.Reliability(ComponentModel.Beta(9, 1)),
                () => system.ExactReliability(ComponentModel.Beta(9, 1)),
                () => system.PathCounts(),
            },
            question => Assert.Throws<LimitExceededException>(question));
    }

    [Theory]
    [InlineData("k-out-of-n(k=2147483640)")]
    [InlineData("m-consecutive(m=50000,k=50000)")]
    public void AnEndlessRuleLongerThanTheLongestLineIsRefused(string text) =>
        Assert.Equal(
            "rule length",
            Assert.Throws<LimitExceededException>(
                () => EndlessRule.Table(EndlessRule.Of(SystemTemplate.Parse(text).Call), default)).Limit);

    [Fact]
    public void NestingStopsAtSixtyFour()
    {
        static string Nested(int depth) =>
            $"{string.Concat(Enumerable.Repeat("series(", depth - 1))}consecutive(n=3,k=2){new string(')', depth - 1)}";
        Assert.Equal(0.625, SystemStructure.Parse(Nested(64)).Reliability(ComponentModel.Iid(0.5)).Value);
        Assert.Equal("nesting", Assert.Throws<LimitExceededException>(() => SystemStructure.Parse(Nested(65))).Limit);
        Assert.Throws<LimitExceededException>(() => SystemStructure.Parse(Nested(200_000)));
        Assert.Throws<LimitExceededException>(() => ComponentModel.Parse("cycle(p=" + new string('[', 200_000)));
        Assert.Throws<LimitExceededException>(
            () => Enumerable.Range(0, 100)
                .Aggregate(SystemStructure.Parse(Nested(1)), (inner, _) => SystemStructure.Series(inner)));
        Assert.Throws<LimitExceededException>(
            () => SystemTemplate.Parse("consecutive(n=1..2000000000,k=1..2000000000)").ExpandRanges());
    }

    [Theory]
    [InlineData("reliability")]
    [InlineData("exact")]
    [InlineData("importance")]
    [InlineData("joint")]
    [InlineData("curve")]
    public void CancellingAtTheFirstProgressStopsTheWorkAndLeavesTheSystemUsable(string question)
    {
        var system = SystemStructure.Parse("nfk(n=1500,f=300,k=8)");
        var model = ComponentModel.Markov(0.5, 0.75, 0.5);
        using var source = new CancellationTokenSource();
        using (new ComputationScope(progress: new Receiver(_ => source.Cancel())))
        {
            Assert.ThrowsAny<OperationCanceledException>(() => question switch
            {
                "reliability" => system.Reliability(model, source.Token),
                "exact" => system.ExactReliability(model, source.Token),
                "importance" => system.Importance(model, source.Token),
                "joint" => system.JointImportance(model, source.Token),
                _ => (object)system.ReliabilityCurve(Enumerable.Repeat(0.8, 5000), source.Token),
            });
        }

        Assert.Equal(SystemStructure.Parse(system.ToString()).Reliability(model), system.Reliability(model));
    }

    [Fact]
    public void OneSystemGivesEveryThreadTheSameDigits()
    {
        static object Ask(SystemStructure system) =>
            (
                system.Reliability(Typical),
                system.Importance(Typical)[7].Birnbaum,
                system.PathCounts()[50],
                system.ToString());
        const string Text = "within(n=60,r=3,window=6,circular)";
        var shared = SystemStructure.Parse(Text);
        var answers = new object[8];
        Parallel.For(0, answers.Length, thread => answers[thread] = Ask(shared));
        Assert.All(answers, answer => Assert.Equal(Ask(SystemStructure.Parse(Text)), answer));
    }

    private sealed class Receiver(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
