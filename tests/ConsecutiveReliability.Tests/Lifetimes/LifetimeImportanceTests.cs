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
        var model = LifetimeModel.Independent(shares.Select(share => new Weibull(shape, 1e-9 * Math.Pow(share, -1 / shape))));
        var importances = Life.Of("consecutive(n=4,k=1)", model).BarlowProschanImportance();
        Assert.All(shares.Zip(importances), pair => Close.To(pair.First / shares.Sum(), pair.Second, 1e-10));
    }

    [Fact]
    public void ANarrowLawFarFromTheBulkIsFound()
    {
        var importances = Life.Of("consecutive(n=2,k=1)", "independent(exponential(rate=1),uniform(lower=50,upper=50.0009765625))").BarlowProschanImportance();
        Close.To(Math.Exp(-50) * -1024 * Elementary.ExpMinusOne(-1.0 / 1024), importances[1], 1e-10);
        importances = Life.Of("consecutive(n=2,k=1)", "independent(exponential(rate=1),gamma(shape=1e6,rate=1e4))").BarlowProschanImportance();
        Close.To(Math.Exp(-1e6 * Elementary.LogOnePlus(1e-4)), importances[1], 1e-10);
    }

    [Theory]
    [InlineData("m-consecutive(n=70,m=2,k=3,l=1)")]
    [InlineData("m-consecutive(n=9,m=2,k=3,l=1,circular)")]
    [InlineData("k-out-of-n(n=9,k=4,G)")]
    public void IdenticalLivesHaveTheExactImportances(string text)
    {
        var system = SystemStructure.Parse(text);
        var importances = system.Lifetime(LifetimeModel.Parse("lognormal(mu=0,sigma=1)")).BarlowProschanImportance();
        Assert.All(system.BarlowProschanImportance().Zip(importances), pair => Close.To(pair.First.ToWideDouble(), pair.Second));
    }

    [Fact]
    public void ImportanceAtATimeIsThatOfTheStates()
    {
        Close.To(Math.Exp(-6), Life.Of("consecutive(n=2,k=1)", "exponential(rate=[1,3])").Importance(2)[0].Birnbaum);

        // P(both work)/P(the first works) at t = 2.
        Close.To(4.0 / 9, Life.Of("consecutive(n=2,k=1)", "multivariate-pareto(a=2)").Importance(2)[0].Birnbaum);
    }
}
