using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability.Tests;

public class LifetimeModelTests
{
    [Theory]
    [InlineData(" Exponential( mean = 3 )", "exponential(rate=1/3)")]
    [InlineData("exponential(rate=[0.1,1e-9])", "exponential(rate=[0.1,1e-9])")]
    [InlineData("weibull(scale=[10,20],shape=1.5)", "weibull(shape=[1.5,1.5],scale=[10,20])")]
    [InlineData("gamma(shape=2,rate=1/3)", "gamma(shape=2,rate=1/3)")]
    [InlineData("lognormal(mu=-1,sigma=0.5)", "lognormal(mu=-1,sigma=0.5)")]
    [InlineData(
        "independent(pareto(scale=1,shape=2),uniform(lower=0,upper=1))",
        "independent(pareto(scale=1,shape=2),uniform(lower=0,upper=1))")]
    [InlineData("independent(exponential(rate=1),exponential(mean=2))", "exponential(rate=[1,0.5])")]
    [InlineData("multivariate-pareto(a=3/2)", "multivariate-pareto(a=1.5)")]
    public void TextIsCanonical(string text, string canonical)
    {
        Assert.Equal(canonical, LifetimeModel.Parse(text).ToString());
        Assert.Equal(canonical, LifetimeModel.Parse(canonical).ToString());
    }

    [Fact]
    public void MathNetsCommonLawsAreRecognised()
    {
        IContinuousDistribution[] laws =
        [
            new Exponential(0.1), new Weibull(2, 3), new Rayleigh(2), new Gamma(2, 3), new Erlang(3, 2),
            new ChiSquared(5),
            new LogNormal(0.5, 2), new Pareto(1, 2), new ContinuousUniform(1, 4),
        ];
        foreach (var law in laws)
        {
            var life = Life.Single(LifetimeModel.Iid(law).ToString());
            Close.To(law.CumulativeDistribution(1.5), life.Survival(1.5).Complement.WideValue);
            Close.To(law.Density(1.5), life.Density(1.5));
        }
    }

    [Theory]
    [InlineData("exponential(rate=3)")]
    [InlineData("weibull(shape=2.5,scale=7)")]
    [InlineData("gamma(shape=3.5,rate=2)")]
    [InlineData("uniform(lower=0,upper=4)")]
    public void TheOnsetIsTheEarlyFailureProbability(string model)
    {
        var (rate, power) = LifetimeModel.Parse(model).Lives.Traits.CommonLaw.Onset.Value;
        Close.To(Life.Single(model).Survival(1e-20).Complement.WideValue, Math.Pow(rate.ToDouble() * 1e-20, power));
    }

    [Theory]
    [InlineData("weibul(shape=1,scale=1)", "'weibul' is not a known lifetime model. The nearest names are weibull")]
    [InlineData("weibull(shape=1)", "weibull needs a value for scale")]
    [InlineData("weibull(shape=0,scale=1)", "In weibull, shape is 0, but must be a number from 1e-300 to 1e300")]
    [InlineData("weibull(shape=[1,2],scale=[1,2,3])", "the length of scale is 3, but must be that of shape, 2")]
    [InlineData("exponential(rate=1,mean=1)", "either rate or mean")]
    [InlineData("exponential(rate=[1,-1])", "entry 2 of rate is -1")]
    [InlineData("exponential(rate=[])", "rate is []")]
    [InlineData("exponential(rate=1e-999999999)", "rate is 1e-999999999")]
    [InlineData("uniform(lower=2,upper=1)", "upper is 1, but must be above lower, 2")]
    [InlineData("multivariate-pareto(a=1e11)", "a is 100000000000")]
    [InlineData("independent()", "needs a law for each component")]
    [InlineData("independent(multivariate-pareto(a=2))", "part 1 is multivariate-pareto(a=2)")]
    public void BadTextIsExplained(string text, string message) =>
        Assert.Contains(message, Assert.Throws<FormatException>(() => LifetimeModel.Parse(text)).Message);

    [Fact]
    public void BadArgumentsAreNamed()
    {
        var life = Life.Of("consecutive(n=3,k=2)", "exponential(rate=1)");
        (string Message, Func<object> Call)[] cases =
        [
            ("life is Normal", () => LifetimeModel.Iid(new Normal(1000, 1))),
            (
                "lives[1] is ContinuousUniform",
                () => LifetimeModel.Independent([new Exponential(1), new ContinuousUniform(-1, 1)])),
            ("all its mass at 2", () => LifetimeModel.Iid(new ContinuousUniform(2, 2))),
            ("The rate of life is 0", () => LifetimeModel.Iid(new Exponential(0))),
            ("The sigma of life is 0", () => LifetimeModel.Iid(new LogNormal(1, 0))),
            ("lives is empty", () => LifetimeModel.Independent([])),
            ("rate is NaN", () => LifetimeModel.Exponential(double.NaN)),
            ("rates[1] is -1", () => LifetimeModel.Exponential([1, -1])),
            ("a is 0", () => LifetimeModel.MultivariatePareto(0)),
            ("cases[0].Weight is 0", () => LifetimeModel.Mixture([(0, new Exponential(1))])),
            (
                "describes 2 components, but must describe the system's 3",
                () => Life.Of("consecutive(n=3,k=2)", "exponential(rate=[1,2])")),
            ("t is -1", () => life.Survival(-1)),
            ("t is Infinity", () => life.Model.At(double.PositiveInfinity)),
            ("times[1] is NaN", () => life.SurvivalCurve([1, double.NaN])),
            ("t is 1, but must be at least 2", () => life.ConditionalSurvival(1, 2)),
            ("age is -1", () => life.MeanResidualLife(-1)),
            ("failed is 1, but must be above 0 and below 1", () => life.Quantile(1)),
            ("failed is 0", () => life.Quantile(default(Probability))),
            ("order is 0", () => life.Moment(0)),
            ("count is -1", () => life.Sample(-1, 1)),
            ("n is 0", () => life.Model.ExpectedOrderStatistics(0)),
        ];
        Assert.All(cases, one => Assert.Contains(one.Message, Assert.ThrowsAny<ArgumentException>(one.Call).Message));
    }

    [Fact]
    public void AQuestionWithoutAnAnswerSaysWhy()
    {
        var frail = LifetimeModel.Mixture(new Gamma(2, 1), theta => new Weibull(0.5, 1e-5 / theta));
        var wearing = Life.Of("consecutive(n=2,k=2)", LifetimeModel.FromStates(t => ComponentModel.Iid(Math.Exp(-t))));
        (string Message, Func<object> Call)[] cases =
        [
            ("never fails", () => Life.Of("consecutive(n=3,k=4)", "exponential(rate=1)")),
            ("no exact form", () => Life.Single("weibull(shape=2,scale=1)").ExactMttf()),
            ("no exact form", () => wearing.System.ExactReliability(LifetimeModel.MultivariatePareto(2).At(2))),
            ("did not converge", () => Life.Of("consecutive(n=1,k=1)", frail).Survival(1e303)),
            ("is infinite", () => Life.Single("multivariate-pareto(a=1)").ExactMttf()),
            ("certainly failed", () => Life.Single("uniform(lower=0,upper=1)").MeanResidualLife(2)),
            ("do not fix the order", () => wearing.BarlowProschanImportance()),
            ("rises with time", () => Life.Of(
                "consecutive(n=1,k=1)",
                LifetimeModel.FromStates(t => ComponentModel.Iid(Math.Abs(Math.Cos(t)) * Math.Exp(-t)))).Mttf()),
            ("no hazard", () => Life.Of(
                "consecutive(n=1,k=1)", LifetimeModel.FromStates(t => ComponentModel.Iid(Math.Exp(-Math.Sqrt(t)))))
                .Hazard(0)),
        ];
        Assert.All(
            cases, one => Assert.Contains(one.Message, Assert.Throws<InvalidOperationException>(one.Call).Message));
    }

    [Fact]
    public void WhatIsTooLargeIsRefused()
    {
        var unrelated = LifetimeModel.Exponential(Enumerable.Range(0, 60).Select(i => new Rational(1, 1000 + i)));
        (string Limit, Func<object> Call)[] cases =
        [
            ("exact size", () => Life.Of("consecutive(n=60,k=2)", unrelated).ExactMttf()),
            ("exact size", () => Life.Of("consecutive(n=1000000000,k=2)", "exponential(rate=1)").ExactMttf()),
            (
                "memory",
                () => Life.Of("consecutive(n=1000000000,k=2)", "exponential(rate=1)").BarlowProschanImportance()),
            ("memory", () => Life.Single("exponential(rate=1)").Sample(int.MaxValue, 1)),
            ("range", () => Life.Single("exponential(rate=1e9)").Moment(50)),
            ("range", () => Life.Single("lognormal(mu=0,sigma=36)").Mttf()),
            ("range", () => Life.Single("weibull(shape=0.1,scale=1)").Quantile(1e-40)),
        ];
        Assert.All(cases, one => Assert.Equal(one.Limit, Assert.Throws<LimitExceededException>(one.Call).Limit));
    }

    [Fact]
    public void CancellationStopsEachQuestionAndLeavesTheLifetimeUsable()
    {
        Func<SystemLifetime, CancellationToken, object>[] questions =
        [
            (life, token) => life.Mttf(token),
            (life, token) => life.Variance(token),
            (life, token) => life.Quantile(0.1, token),
            (life, token) => life.Sample(10, 1, token),
            (life, token) => life.MeanResidualLife(1, token),
            (life, token) => life.Hazard(1, token),
            (life, token) => life.SurvivalCurve([1, 2, 3], token),
            (life, token) => life.Importance(1, token),
        ];
        foreach (var question in questions)
        {
            // The first call of the user's function cancels, so the question is already under way.
            using var source = new CancellationTokenSource();
            var life = Life.Of("consecutive(n=4,k=2)", LifetimeModel.Mixture(new Gamma(3, 1), rate =>
            {
                source.Cancel();
                return new Exponential(rate);
            }));
            Assert.ThrowsAny<OperationCanceledException>(() => question(life, source.Token));
            Close.To((3.0 / 27) - (2.0 / 64), life.Survival(1).WideValue);
        }
    }

    [Theory]
    [InlineData("weibull(shape=0.5,scale=1e6)")]
    [InlineData("exponential(rate=[1,2,3,4,5])")]
    [InlineData("multivariate-pareto(a=0.8)")]
    public void SamplesAreSeededAndFollowTheSurvival(string model)
    {
        const int Count = 2000;
        var life = Life.Of("consecutive(n=5,k=2,circular)", model);
        var sample = life.Sample(Count, seed: 7);
        Assert.Equal(sample.Take(50), life.Sample(50, seed: 7));
        Assert.NotEqual(sample.Take(50), life.Sample(50, seed: 8));

        // Kolmogorov's statistic passes 1.95/√n once in a thousand times.
        double[] sorted = [.. sample.Order()];
        Assert.All(
            Enumerable.Range(1, 39),
            i => Assert.InRange(life.Survival(sorted[i * 50]).Complement.Value - (i / 40.0), -0.044, 0.044));
    }

    [Fact]
    public void MarkovStatesGiveALifetime()
    {
        // Both components fail with the chance (1 − e^−t)·(1 − e^−2t).
        var life = Life.Of(
            "consecutive(n=2,k=2)",
            LifetimeModel.FromStates(t => ComponentModel.Markov(Math.Exp(-t), Math.Exp(-t), Math.Exp(-2 * t))));
        Life.IsHonest(7.0 / 6, life.Mttf());
        Close.To(Math.Exp(-1) + (2 * Math.Exp(-2)) - (3 * Math.Exp(-3)), life.Density(1), 1e-9);
        Assert.Equal(0, life.Density(0));
    }

    [Fact]
    public void AFrailtyMayBeBoundedOrActOnAnyParameter()
    {
        var bounded = Life.Of(
            "consecutive(n=2,k=1)", LifetimeModel.Mixture(new ContinuousUniform(1, 2), rate => new Exponential(rate)));
        Close.To(WideDouble.Exp(-2000) / 2000, bounded.Survival(1000).WideValue, 1e-10);
        Life.IsHonest(Math.Log(2) / 2, bounded.Mttf());
        var scaled = Life.Of(
            "consecutive(n=2,k=1)", LifetimeModel.Mixture(new LogNormal(10, 0.5), scale => new Weibull(2, scale)));
        Life.IsHonest(Math.Exp(10.125) * Math.Sqrt(Math.PI / 8), scaled.Mttf());
    }
}
