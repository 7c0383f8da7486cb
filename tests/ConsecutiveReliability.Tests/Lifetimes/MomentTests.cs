using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability.Tests;

public class MomentTests
{
    private const double Infinite = double.PositiveInfinity;

    public static TheoryData<double, double> Weibulls =>
        new() { { 0.1, 1e-9 }, { 0.1, 1e9 }, { 0.5, 1 }, { 1, 1e-9 }, { 3.5, 1e9 }, { 100, 1e-9 }, { 100, 1e9 } };

    [Theory]
    [MemberData(nameof(Weibulls))]
    public void WeibullMomentsHoldAtAnyShapeAndScale(double shape, double scale)
    {
        // consecutive-2-out-of-4 has the reliability 3p² − 2p³.
        double Raw(int r) =>
            Math.Pow(scale, r)
            * SpecialFunctions.Gamma(1 + (r / shape))
            * ((3 * Math.Pow(2, -r / shape)) - (2 * Math.Pow(3, -r / shape)));
        var law = new Weibull(shape, scale);
        foreach (var model in new[] { LifetimeModel.Iid(law), LifetimeModel.Independent([law, law, law, law]) })
        {
            var life = Life.Of("consecutive(n=4,k=2)", model);
            Life.IsHonest(Raw(1), life.Mttf());
            Close.To(Raw(5), life.Moment(5).Value, 1e-11);
            Close.To(Raw(2) - (Raw(1) * Raw(1)), life.Variance().Value, 1e-9);
        }
    }

    [Theory]
    [InlineData("gamma(shape=0.01,rate=1e9)", 1e-11, 1e-20)]
    [InlineData("gamma(shape=1e6,rate=1e-3)", 1e9, 1e12)]
    [InlineData("lognormal(mu=-3,sigma=4)", 148.4131591025766, 195729587402.37296)]
    [InlineData("uniform(lower=2,upper=5)", 3.5, 0.75)]
    [InlineData("pareto(scale=2,shape=3)", 3, 3)]
    [InlineData("pareto(scale=1,shape=2)", 2, Infinite)]
    [InlineData("pareto(scale=1,shape=1.0009765625)", 1025, Infinite)]
    [InlineData("pareto(scale=1,shape=1)", Infinite, Infinite)]
    [InlineData("multivariate-pareto(a=3)", 1.5, 0.75)]
    [InlineData("multivariate-pareto(a=1.000001)", 1000001, Infinite)]
    [InlineData("multivariate-pareto(a=1)", Infinite, Infinite)]
    public void OneComponentHasItsLawsMeanAndVariance(string model, double mean, double variance)
    {
        Life.IsHonest(mean, Life.Single(model).Mttf());
        Life.IsHonest(variance, Life.Single(model).Variance());
    }

    [Theory]
    [InlineData("consecutive(n=4,k=2)", "pareto(scale=1,shape=0.5)", Infinite)]
    [InlineData("consecutive(n=4,k=2)", "pareto(scale=1,shape=0.75)", 5.4)]
    [InlineData("consecutive(n=10,k=1)", "pareto(scale=1,shape=0.1)", Infinite)]
    [InlineData("consecutive(n=2,k=1)", "pareto(scale=1,shape=[0.25,0.75])", Infinite)]
    [InlineData("consecutive(n=2,k=1)", "pareto(scale=1,shape=[0.25,0.8125])", 17)]
    [InlineData("consecutive(n=2,k=2)", "independent(pareto(scale=1,shape=1),exponential(rate=1))", Infinite)]
    [InlineData("consecutive(n=2,k=1)", "independent(pareto(scale=1,shape=0.5),uniform(lower=0,upper=1))", 0.5)]
    [InlineData("consecutive(n=50,k=1)", "multivariate-pareto(a=0.9)", Infinite)]
    [InlineData("consecutive(n=2,k=2)", "exponential(rate=[1e-9,1e9])", 1e9)]
    [InlineData("consecutive(n=1000000000,k=3)", "exponential(rate=1)", 8.9373280019267478e-4)]
    public void AHeavyTailDependsOnTheFewestWorkingComponents(string system, string model, double mean) =>
        Life.IsHonest(mean, Life.Of(system, model).Mttf());

    [Fact]
    public void ANarrowLifetimeKeepsItsVariance()
    {
        // The k-th of n uniform lives is Beta(k, n − k + 1).
        const double N = 1e8, K = 5e7;
        var life = Life.Of("k-out-of-n(n=100000000,k=50000000)", "uniform(lower=0,upper=1)");
        Life.IsHonest(K / (N + 1), life.Mttf());
        Life.IsHonest(K * (N - K + 1) / ((N + 1) * (N + 1) * (N + 2)), life.Variance(), 1e-9);
    }

    [Fact]
    public void UnrecognisedLawsHaveTheirMomentsOrNone()
    {
        Life.IsHonest(Math.Sqrt(Math.PI / 2), Life.Single(OwnLaw.Hiding(new Chi(2))).Mttf());
        Life.IsHonest(0.4, Life.Single(OwnLaw.Hiding(new Beta(2, 3))).Mttf());
        Life.IsHonest(0.5, Life.Single(OwnLaw.Hiding(new Beta(0.5, 0.5))).Mttf());
        Life.IsHonest(2, Life.Single(OwnLaw.Hiding(new Triangular(1, 3, 2))).Mttf());
        Life.IsHonest(12, Life.Single(OwnLaw.Hiding(new InverseGamma(1.25, 3))).Mttf());
        Life.IsHonest(Infinite, Life.Single(OwnLaw.Hiding(new InverseGamma(1.25, 3))).Variance());
        Life.IsHonest(Infinite, Life.Single(OwnLaw.Hiding(new FisherSnedecor(2, 2))).Mttf());
        Life.IsHonest(
            1, Life.Of("consecutive(n=2,k=1)", LifetimeModel.Iid(OwnLaw.Hiding(new FisherSnedecor(2, 2)))).Mttf());
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(1)]
    [InlineData(1.0625)]
    [InlineData(3)]
    public void ATailThatMustBeMeasuredIsFound(double a)
    {
        // Both are the multivariate Pareto law without its shift.
        double mean = a > 1 ? 5.0 / 6 / (a - 1) : Infinite;
        Life.IsHonest(
            mean,
            Life.Of("consecutive(n=4,k=2)", LifetimeModel.Mixture(new Gamma(a, 1), rate => new Exponential(rate)))
                .Mttf());
        var states = LifetimeModel.FromStates(t => ComponentModel.Iid(Math.Pow(1 + t, -a / 2)));
        Life.IsHonest(a > 1 ? 1 / (a - 1) : Infinite, Life.Of("consecutive(n=2,k=1)", states).Mttf());
    }

    [Fact]
    public void ARareLongLifeStillCounts()
    {
        var batches = LifetimeModel.Mixture([(1, new Exponential(1)), (1e-30, new Exponential(1e-30))]);
        Life.IsHonest(2, Life.Of("consecutive(n=1,k=1)", batches).Mttf());
        Life.IsHonest(
            Infinite,
            Life.Of(
                "consecutive(n=1,k=1)", LifetimeModel.FromStates(t => ComponentModel.Iid(0.01 + (0.9 * Math.Exp(-t)))))
                .Mttf());
        Life.IsHonest(
            Infinite, Life.Of("consecutive(n=1,k=1)", LifetimeModel.FromStates(_ => ComponentModel.Iid(0.9))).Mttf());
        Life.IsHonest(
            7.3,
            Life.Of("consecutive(n=1,k=1)", LifetimeModel.FromStates(t => ComponentModel.Iid(t < 7.3 ? 1 : 0))).Mttf());
    }

    [Theory]
    [InlineData("exponential(rate=2)", 0, 1.0 / 6)]
    [InlineData("exponential(rate=2)", 1000, 1.0 / 6)]
    [InlineData("exponential(rate=[1,2,3])", 1000, 1.0 / 6)]
    [InlineData("exponential(rate=2)", 1e30, 1.0 / 6)]
    [InlineData("pareto(scale=1,shape=0.5)", 1e20, 2e20)]
    [InlineData("pareto(scale=1,shape=0.25)", 5, Infinite)]
    [InlineData("uniform(lower=0,upper=1)", 0.75, 0.0625)]
    [InlineData("multivariate-pareto(a=1.5)", 3, 14.0 / 3)]
    [InlineData("weibull(shape=2,scale=1)", 1e6, 1 / 6e6)]
    public void TheResidualLifeOfASeriesHasItsClosedForm(string model, double age, double expected) =>
        Life.IsHonest(expected, Life.Of("consecutive(n=3,k=1)", model).MeanResidualLife(age), 1e-9);

    [Theory]
    [InlineData("exponential(mean=3)", 1, 0, 3)]
    [InlineData("exponential(mean=3)", 200, 0, 3)]
    [InlineData("exponential(mean=[3,3,3,3,3])", 5, 0, 3)]
    [InlineData("multivariate-pareto(a=1.5)", 12, 1, 2)]
    public void OrderStatisticsAreSumsOfSpacings(string model, int n, double start, double scale)
    {
        var means = LifetimeModel.Parse(model).ExpectedOrderStatistics(n);
        Assert.Equal((n + 1, 0), (means.Length, means[0].Value));
        for (int i = 1; i <= n; i++)
        {
            Life.IsHonest(start + (scale * Enumerable.Range(n - i + 1, i).Sum(j => 1.0 / j)), means[i]);
        }
    }

    [Fact]
    public void ExactMeansAreFractions()
    {
        Assert.Equal(
            new Rational(2500, 3),
            Life.Of("consecutive(n=4,k=2)", LifetimeModel.Exponential(new Rational(1, 1000))).ExactMttf());
        Assert.Equal(
            new Rational(10, 3), Life.Of("consecutive(n=4,k=2)", LifetimeModel.Iid(new Weibull(1, 4))).ExactMttf());
        Assert.Equal(new Rational(8, 3), Life.Of("consecutive(n=4,k=2)", "multivariate-pareto(a=1.5)").ExactMttf());
        Assert.Equal(
            new Rational(34, 3) - new Rational(20, 17),
            Life.Of("consecutive(n=2,k=2)", "exponential(rate=[0.1,3/4])").ExactMttf());
        var mixed = Life.Of(
            "consecutive(n=200,k=3)",
            LifetimeModel.Exponential(Enumerable.Range(0, 200).Select(i => new Rational(1 + (i % 3), 7))));
        Life.IsHonest(mixed.ExactMttf().ToDouble(), mixed.Mttf());
    }

    [Fact]
    public void TenThousandUnequalWeibullPartsInSeries()
    {
        double[] scales = [.. Enumerable.Range(0, 10_000).Select(i => 1000.0 + i)];
        var life = Life.Of(
            "consecutive(n=10000,k=1)", LifetimeModel.Independent(scales.Select(scale => new Weibull(2, scale))));
        Life.IsHonest(Math.Sqrt(Math.PI / 4 / scales.Sum(scale => 1 / (scale * scale))), life.Mttf());
    }

    [Fact]
    public void TheDistributionHasMathNetsMembers()
    {
        var law = Life.Of("consecutive(n=4,k=1)", "exponential(rate=0.5)").AsDistribution();
        Assert.All(
            new[]
            {
                (0.5, law.Mean),
                (0.5, law.StdDev),
                (2, law.Skewness),
                (Math.Log(2) / 2, law.Median),
                (2 / Math.E, law.Density(0.5)),
            },
            pair => Close.To(pair.Item1, pair.Item2, 1e-11));
        Close.To(2e-20, law.CumulativeDistribution(1e-20));
        Close.To(Math.Log(2) - 2000, law.DensityLn(1000));
        Assert.Equal(
            (0, 0, 1), (law.Density(-1), law.CumulativeDistribution(-1), law.CumulativeDistribution(Infinite)));
        law.RandomSource = new Random(1);
        Assert.InRange(law.Samples().Take(1000).Average(), 0.42, 0.58);
    }

    [Theory]
    [InlineData("nfk(n=1500,f=20,k=4,circular)")]
    [InlineData("combined(n=500,m=6,k=3,kc=8,circular,G)")]
    public void AMeanFromTheSignatureOfAWideRingIsHonest(string system)
    {
        var life = Life.Of(system, "exponential(rate=1)");
        Life.IsHonest(life.ExactMttf().ToDouble(), life.Mttf());
    }
}
