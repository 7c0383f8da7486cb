using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability.Tests;

public class LifetimeImportanceTests
{
    [Theory]
    [InlineData(0.1)]
    [InlineData(1)]
    [InlineData(100)]
    public void InASeriesTheBlameGoesByTheHazard(double shape)
    {
        double[] shares = [1, 1e-18, 0.25, 1e-9];
        var model =
            LifetimeModel.Independent(shares.Select(share => new Weibull(shape, 1e-9 * Math.Pow(share, -1 / shape))));
        var importances = Life.Of("consecutive(n=4,k=1)", model).BarlowProschanImportance();
        Assert.All(shares.Zip(importances), pair => Close.To(pair.First / shares.Sum(), pair.Second, 1e-10));
    }

    [Theory]
    [InlineData(50, "1e6", "1e-300")]
    [InlineData(100, "1000", "1e-300")]
    [InlineData(100, "2000", "7.888609052210118e-331")]
    [InlineData(100, "1e9", "1e-900")]
    [InlineData(2, "1e200", "1e-400")]
    public void AFarTailIsBlamedByItsHazardToo(int shape, string scale, string expected)
    {
        // Of two Weibull lives with one shape, that with the scale s fails before that with the scale 1 with the chance
        // 1/(1 + s^shape).
        string model = $"weibull(shape={shape},scale=[{scale},1])";
        Close.To(
            WideDouble.Parse(expected), Life.Of("k-out-of-n(n=2,k=1)", model).BarlowProschanImportance()[0], 1e-10);
        var parallel = Life.Of("k-out-of-n(n=2,k=2)", model).BarlowProschanImportance();
        Close.To(WideDouble.Parse(expected), parallel[1], 1e-10);
        Assert.Equal(WideDouble.One, parallel[0]);
    }

    [Fact]
    public void EachImportanceMayPeakAtItsOwnTime()
    {
        // The third outlives the second with the chance E[(T₃/1e9)^100] = 200!/1e900,
        // and the other two have then all but surely failed.
        var life = Life.Of("consecutive(n=4,k=4)", "weibull(shape=[0.1,100,0.5,2],scale=[1e-9,1e9,1,1e3])");
        var importances = life.BarlowProschanImportance();
        Assert.All(importances, importance => Assert.True(importance.Sign > 0 && importance <= 1));
        Close.To(WideDouble.Parse("7.886578673647905e-526"), importances[2], 1e-9);
    }

    [Fact]
    public void OnlyAComponentThatCannotBeBlamedHasZero()
    {
        Assert.Equal(
            [1, 0],
            Life.Of("cuts(n=2,sets=[[1]])", "weibull(shape=[2,100],scale=1)").BarlowProschanImportance().ToArray());
        Assert.Equal(
            [1, 0],
            Life.Of("consecutive(n=2,k=1)", "uniform(lower=[0,2],upper=[1,3])").BarlowProschanImportance().ToArray());
        foreach (string start in new[] { "2", "1e4" })
        {
            var life = Life.Of(
                "consecutive(n=2,k=1)", $"independent(weibull(shape=100,scale=1),pareto(scale={start},shape=1))");
            Assert.Contains(
                "component 2", Assert.Throws<LimitExceededException>(() => life.BarlowProschanImportance()).Message);
        }
    }

    [Fact]
    public void ANarrowLawFarFromTheBulkIsFound()
    {
        var importances =
            Life.Of("consecutive(n=2,k=1)", "independent(exponential(rate=1),uniform(lower=50,upper=50.0009765625))")
                .BarlowProschanImportance();
        Close.To(Math.Exp(-50) * -1024 * Elementary.ExpMinusOne(-1.0 / 1024), importances[1], 1e-10);
        importances =
            Life.Of("consecutive(n=2,k=1)", "independent(exponential(rate=1),gamma(shape=1e6,rate=1e4))")
                .BarlowProschanImportance();
        Close.To(Math.Exp(-1e6 * Elementary.LogOnePlus(1e-4)), importances[1], 1e-10);
    }

    [Theory]
    [InlineData("m-consecutive(n=70,m=2,k=3,l=1)")]
    [InlineData("m-consecutive(n=9,m=2,k=3,l=1,circular)")]
    [InlineData("k-out-of-n(n=9,k=4,G)")]
    [InlineData("nfk(n=9,f=4,k=2,circular)")]
    [InlineData("nfk(n=9,f=4,k=2)")]
    [InlineData("within(n=9,r=3,window=5,circular,G)")]
    [InlineData("within(n=9,r=3,window=5)")]
    [InlineData("series(consecutive(n=8,k=3,circular),k-out-of-n(n=8,k=5))")]
    [InlineData("series(consecutive(n=8,k=3,circular),consecutive(n=8,k=2))")]
    public void IdenticalLivesHaveTheExactImportances(string text)
    {
        var system = SystemStructure.Parse(text);
        var importances = system.Lifetime(LifetimeModel.Parse("lognormal(mu=0,sigma=1)")).BarlowProschanImportance();
        Assert.All(
            system.BarlowProschanImportance().Zip(importances),
            pair => Close.To(pair.First.ToWideDouble(), pair.Second));
    }

    [Fact]
    public void ARingThatIsTheSameAllRoundNeedsNoIntegral() => Assert.All(
        Life.Of("nfk(n=10000,f=100,k=5,circular)", "weibull(shape=2,scale=1)").BarlowProschanImportance(),
        importance => Close.To(1e-4, importance));

    [Fact]
    public void ImportanceAtATimeIsThatOfTheStates()
    {
        Close.To(Math.Exp(-6), Life.Of("consecutive(n=2,k=1)", "exponential(rate=[1,3])").Importance(2)[0].Birnbaum);

        // P(both work)/P(the first works) at t = 2.
        Close.To(4.0 / 9, Life.Of("consecutive(n=2,k=1)", "multivariate-pareto(a=2)").Importance(2)[0].Birnbaum);
    }
}
