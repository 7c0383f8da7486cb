namespace ConsecutiveReliability.Tests;

public class PlannerTests
{
    [Theory]
    [InlineData("k-out-of-n(n=1000000,k=500000)", "iid(p=0.5)", "binomial-tail")]
    [InlineData("consecutive(n=2000000000,k=300,circular)", "iid(p=0.9)", "opened-ring")]
    [InlineData("within(n=1000000000,r=3,window=25)", "iid(q=0.001)", "steady-decay")]
    [InlineData("consecutive(n=1000000,k=3)", "markov(first=0.9,after-working=0.95,after-failed=0.5)", "matrix-power")]
    [InlineData("within(n=200,r=4,window=20)", "iid(q=0.01)", "sliding-sweep")]
    [InlineData("within(n=3650,r=4,window=20)", "iid(q=0.01)", "sliding-decay")]
    [InlineData("within(n=10,r=2,window=3)", "iid(p=0.9)", "plain-sweep")]
    [InlineData("consecutive(n=100,k=3)", "beta(alpha=9,beta=1)", "signature-mixture")]
    [InlineData("consecutive(n=2000000000,k=2000000001)", "cycle(p=[0.5,0.6])", "fixed-outcome")]
    public void ReliabilityTakesTheRouteThatWasMadeForIt(string system, string model, string route)
    {
        using Explanation how = new();
        SystemStructure.Parse(system).Reliability(ComponentModel.Parse(model));
        var plan = how.Plans[0];
        Assert.Equal(("reliability", system, route), (plan.Question, plan.System, plan.Taken.Route));
        Assert.Equal(ReliabilityQuestion.Planner.Routes.Count() - 1, plan.PassedOver.Length);
        Assert.All(plan.PassedOver, other => Assert.True(other.Obstacle is not null || other.Cost >= plan.Taken.Cost));
    }

    [Fact]
    public void AFormulaAnswersWhereTheAutomatonWouldPassTheBudget()
    {
        using ComputationScope scope = new(memoryBudget: 1 << 20);
        var system = SystemStructure.Parse("consecutive(n=100000,k=400,circular)");
        Assert.Throws<LimitExceededException>(() => system.Structure.Compile(default));

        // A run of 400 is so rare that two are negligible: each of the n places starts one with the chance p·q⁴⁰⁰.
        Close.To(100000 * Math.Pow(0.5, 401), system.Reliability(ComponentModel.Iid(0.5)).Complement.WideValue);
    }

    [Fact]
    public void QuotingCompilesNothing()
    {
        int steps = 0;
        var rule = SystemRule.Custom(
            0, (count, failed) => Math.Min(3, count + (failed ? 1 : 0) + (0 * steps++)), count => count == 3);
        var (system, model) = (SystemStructure.Linear(50).FailsWhen(rule), ComponentModel.Iid(0.5));
        Assert.True(ReliabilityQuestion.Planner.Estimate(system.Structure, ReliabilityInput.Promised(model, 50)) > 0);
        Assert.True(ImportanceQuestion.Planner.Estimate(system.Structure, model) > 0);
        Assert.Equal(0, steps);
        system.Reliability(model);
        Assert.NotEqual(0, steps);
    }

    [Fact]
    public void TheNextRouteTakesOverFromOneThatGivesUp()
    {
        // A rule that counts never settles, and nothing is known in advance about a custom one.
        using Explanation how = new();
        var rule =
            SystemRule.Custom(0, (count, failed) => Math.Min(60, count + (failed ? 1 : 0)), count => count == 60);
        SystemStructure.Linear(1_000_000).FailsWhen(rule).Reliability(ComponentModel.Iid(0.9999));
        Assert.Equal("matrix-power", how.Plans[0].Taken.Route);
        Assert.Contains("steady-decay: gave up: the values did not settle", how.ToString());
    }

    [Fact]
    public void AnExplanationCountsRepeatsAndEndsWhenDisposed()
    {
        var (system, how) = (SystemStructure.Parse("consecutive(n=10,k=3)"), new Explanation());
        Assert.Equal("No route had to be chosen.", how.ToString());
        Parallel.For(0, 5, _ => system.Reliability(ComponentModel.Iid(0.9)));
        how.Dispose();
        system.Reliability(ComponentModel.Iid(0.9));
        Assert.Equal(5, Assert.Single(how.Plans).Times);
    }

    [Fact]
    public void ARefusalIsExplainedToo()
    {
        using Explanation how = new();
        Assert.Throws<LimitExceededException>(
            () => SystemStructure.Parse("within(n=1000,r=30,window=100)").Reliability(ComponentModel.Iid(0.9)));
        Assert.Null(how.Plans[0].Taken);
        Assert.Contains("past the budget", how.ToString());
    }
}
