using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability.Tests;

/// <summary>Laws whose own formulas overflow, round or run out, and results at the edge of the doubles.</summary>
public class EdgeLawTests
{
    private const double Infinite = double.PositiveInfinity;
    private const string One = "consecutive(n=1,k=1)";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AnOverflowIsNotTheEndOfALife(bool isOwn)
    {
        Life.IsHonest(Infinite, Life.Single(As(isOwn, new Burr(1000, 20, 0.05))).Mttf());
        double mean = 1000 * 0.05 * SpecialFunctions.Beta(0.05 - (1.0 / 30), 1 + (1.0 / 30));
        Life.IsHonest(mean, Life.Single(As(isOwn, new Burr(1000, 30, 0.05))).Mttf());
        Life.IsHonest(Infinite, Life.Of(One, LifetimeModel.Independent([As(isOwn, new Burr(1000, 20, 0.05))])).Mttf());
        Close.To(0.1, Life.Single(As(isOwn, new Burr(1, 100, 0.001))).Survival(1e10).WideValue, 1e-10);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ACdfThatReachesOneEarlyLosesToTheDensity(bool isOwn)
    {
        // The survival is erf(√(0.25/t)), and the Laplace transform is exp(−√s).
        var levy = As(isOwn, new InverseGamma(0.5, 0.25));
        Close.To(1 / Math.Sqrt(Math.PI * 3e14), Life.Single(levy).Survival(3e14).WideValue, 1e-10);
        Life.IsHonest(1, Life.Of(One, LifetimeModel.Mixture(levy, z => new Weibull(2, 1 / Math.Sqrt(z)))).Mttf());
    }

    [Fact]
    public void ACdfThatLosesItsSmallValuesLosesToTheDensity()
    {
        var subtracted = Life.Single(new OwnLaw(t => 1 - Math.Exp(-t), t => Math.Exp(-t)));
        Close.To(1e-20, subtracted.Survival(1e-20).Complement.WideValue, 1e-10);
        Close.To(1e-20, subtracted.Quantile(1e-20), 1e-10);

        // Math.NET's gamma CDF is 0 up to about 1e-15.
        var late = Life.Of("consecutive(n=1000000000,k=1)", LifetimeModel.Iid(OwnLaw.Hiding(new Gamma(0.5, 1))));
        Close.To(Math.PI / 2 * 1e-18, late.Mttf().Value, 1e-8);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheHazardAtTheStartIsTheLimitFromTheRight(bool isOwn)
    {
        (IContinuousDistribution Law, double Hazard)[] cases =
        [
            (new Triangular(0, 10, 0), 0.2), (new Triangular(2, 6, 2), 0.5), (new Triangular(0, 10, 5), 0),
            (new Chi(1), Math.Sqrt(2 / Math.PI)), (new Chi(2), 0), (new Chi(0.5), Infinite),
            (new Beta(1, 3), 3), (new BetaScaled(1, 3, 5, 2), 1.5), (new Burr(4, 1, 2), 0.5),
            (new FisherSnedecor(2, 7), 1), (new FisherSnedecor(1, 7), Infinite), (new InverseGamma(2, 1), 0),
            (new InverseGaussian(1, 1), 0), (new TruncatedPareto(1, 1, 2), 2), (new Stable(0.5, 1, 1, 0), 0),
        ];
        Assert.All(cases, one => Close.To(one.Hazard, Life.Single(As(isOwn, one.Law)).Hazard(one.Law.Minimum)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TwoPolesAtTheStartCanMakeAFiniteHazard(bool isOwn)
    {
        // Each law has F(t) ~ √(ct), so a parallel pair has F(t) ~ ct.
        (IContinuousDistribution Law, double C)[] cases =
        [
            (new Burr(2, 0.5, 3), 4.5), (new Beta(0.5, 2), 2.25), (new FisherSnedecor(1, 2), 0.5),
            (new Chi(0.5), Math.Pow(SpecialFunctions.Gamma(1.25), -2) / Math.Sqrt(2)),
        ];
        Assert.All(cases, one => Close.To(
            one.C, Life.Of("consecutive(n=2,k=2)", LifetimeModel.Iid(As(isOwn, one.Law))).Hazard(0), 1e-9));
    }

    [Theory]
    [InlineData(1e-6, 8760)]
    [InlineData(1e-12, 8760)]
    [InlineData(1e-3, 1024)]
    public void ASurvivalThatRisesIsRefused(double rate, double period)
    {
        var renewed = LifetimeModel.FromStates(t => ComponentModel.Iid(Math.Exp(-rate * (t % period))));
        var life = Life.Of(One, renewed);
        Func<object>[] questions =
        [
            () => life.Mttf(), () => life.Variance(), () => life.MeanResidualLife(1), () => life.Quantile(0.9),
            () => life.Sample(20, seed: 1), () => life.SurvivalCurve([period + 1, period - 1]),
            () => life.ConditionalSurvival(period + 1, period - 1), () => renewed.ExpectedOrderStatistics(2),
        ];
        Assert.All(questions, ask => Assert.Contains("rises", Assert.Throws<InvalidOperationException>(ask).Message));
    }

    [Theory]
    [InlineData("consecutive(n=2147483647,k=1)", "weibull(shape=0.02,scale=1)")]
    [InlineData("consecutive(n=2147483647,k=1)", "exponential(rate=1e297)")]
    [InlineData(One, "lognormal(mu=0,sigma=25)")]
    [InlineData(One, "weibull(shape=0.008,scale=1e40)")]
    public void AMeanThatRestsOnTimesPastTheDoublesIsRefused(string system, string model) =>
        Assert.Equal("range", Assert.Throws<LimitExceededException>(() => Life.Of(system, model).Mttf()).Limit);

    [Fact]
    public void AMeanJustInsideTheDoublesIsGiven()
    {
        Life.IsHonest(Math.Exp(242), Life.Single("lognormal(mu=0,sigma=22)").Mttf());
        Life.IsHonest(1e-301, Life.Of("consecutive(n=10,k=1)", "exponential(rate=1e300)").Mttf());
        Life.IsHonest(1e300, Life.Single("exponential(rate=1e-300)").Mttf());
    }

    [Fact]
    public void AMeasuredTailThatHasNotSettledIsNotCalledInfinite()
    {
        // A lognormal life with σ = 36 has the mean exp(648).
        var states = LifetimeModel.FromStates(
            t => ComponentModel.Iid(SpecialFunctions.Erfc(Math.Log(t) / 36 / Constants.Sqrt2) / 2));
        Assert.Throws<LimitExceededException>(() => Life.Of(One, states).Mttf());

        // With σ = 8 the density underflows before the times that the fourth moment, exp(512), comes from.
        var life = Life.Single(OwnLaw.Hiding(new LogNormal(0, 8)));
        Life.IsHonest(Math.Exp(32), life.Mttf());
        Assert.Contains("underflows", Assert.Throws<InvalidOperationException>(() => life.Moment(4)).Message);
        Assert.Contains("underflows", Assert.Throws<InvalidOperationException>(() => life.Survival(1e150)).Message);
        var listed = Life.Of(One, LifetimeModel.Independent([OwnLaw.Hiding(new LogNormal(0, 8))]));
        Assert.Throws<InvalidOperationException>(() => listed.Moment(4));
    }

    [Theory]
    [InlineData(One, "pareto(scale=1,shape=1.001)", 1001)]
    [InlineData(One, "pareto(scale=1,shape=1.00000000000000001)", 1e17)]
    [InlineData(One, "pareto(scale=1,shape=1.0000000000000000000000000000000000000001)", 1e40)]
    [InlineData(One, "pareto(scale=1,shape=0.99999999999999999)", Infinite)]
    [InlineData("consecutive(n=3,k=1)", "pareto(scale=1,shape=0.33333333333333334)", 5e16)]
    [InlineData("consecutive(n=3,k=1)", "pareto(scale=1,shape=1/3)", Infinite)]
    [InlineData("consecutive(n=2,k=2)", "pareto(scale=1,shape=1.000000001)", 2000000001 - (1 / 1.000000002))]
    [InlineData("consecutive(n=2,k=1)", "pareto(scale=1,shape=[0.25,0.75000000000000001])", 1e17)]
    [InlineData("consecutive(n=2,k=2)", "pareto(scale=1,shape=[1.00000000000000001,3])", 1e17)]
    [InlineData("consecutive(n=3,k=1)", "pareto(scale=1,shape=[0.1,0.2,0.7])", Infinite)]
    public void AnExactShapeDecidesAMeanBeforeItIsRounded(string system, string model, double mean) =>
        Life.IsHonest(mean, Life.Of(system, model).Mttf());

    [Fact]
    public void TwoPowersThatNoDoubleCanTellApartAreRefused()
    {
        // The mean is 1e17 + 5e16, and nothing in the range of a double shows the second term to be smaller.
        var pair = Life.Of("consecutive(n=2,k=2)", "pareto(scale=1,shape=[1.00000000000000001,1.00000000000000002])");
        Assert.Throws<LimitExceededException>(() => pair.Mttf());
    }

    [Fact]
    public void ALongLifeThatComesToTheForeLateStillCounts()
    {
        var batches = LifetimeModel.Mixture([(1, new Pareto(1, 2)), (1e-100, new Exponential(1e-100))]);
        Life.IsHonest(3, Life.Of(One, batches).Mttf());
    }

    [Fact]
    public void AFrailtyMayActOnACallersOwnLaw()
    {
        // Given z the life is Gompertz's. Averaged over z, j components all survive with (1 + j(e²ᵗ − 1))^−½, whose
        // integral is arctan(√(j − 1))/√(j − 1). The system's reliability is 3p² − 2p³.
        var model = LifetimeModel.Mixture(new Gamma(0.5, 1), z => new OwnLaw(
            t => 1 - Math.Exp(-z * (Math.Exp(2 * t) - 1)),
            t => 2 * z * Math.Exp(2 * t) * Math.Exp(-z * (Math.Exp(2 * t) - 1))));
        double mean = (3 * Math.PI / 4) - (Math.Sqrt(2) * Math.Atan(Math.Sqrt(2)));
        Life.IsHonest(mean, Life.Of("consecutive(n=4,k=2)", model).Mttf());
    }

    [Fact]
    public void AFrailtyWithMassPastTheDoublesGivesNoInvalidLife()
    {
        var life = Life.Of(One, LifetimeModel.Mixture(new Gamma(0.01, 1), rate => new Exponential(rate / 1000)));
        Close.To(Math.Pow(2, -0.01), life.Survival(1000).WideValue, 1e-10);
    }

    [Fact]
    public void ATailThatRestsOnAFrailtyPastTheDoublesIsRefused()
    {
        // S(t) = (1 + t⁴⁰)^−½, which from t = 1e7 on is due to a z below 1e-280.
        var life = Life.Of(One, LifetimeModel.Mixture(new Gamma(0.5, 1), z => new Weibull(40, Math.Pow(z, -1.0 / 40))));
        Life.IsHonest(SpecialFunctions.Beta(0.025, 0.475) / 40, life.Mttf());
        Assert.Throws<InvalidOperationException>(() => life.Survival(1e9));
        Assert.Throws<InvalidOperationException>(() => life.Moment(20));
    }

    [Fact]
    public void AFrailtyWithAPoleWidensTheError()
    {
        // E[θ] for a law part of whose mass lies nearer to 1 than any double.
        var model = LifetimeModel.Mixture(new Beta(2, 0.6), scale => new Exponential(1 / scale));
        Life.IsHonest(2 / 2.6, Life.Of(One, model).Mttf(), 1e-6);
    }

    [Fact]
    public void ARoughCdfWidensTheErrorAndAWrongDensityIsRefused()
    {
        var rough = new OwnLaw(t => 1 - Math.Exp(-t * (1 + 1e-7)), t => Math.Exp(-t));
        Life.IsHonest(1, Life.Single(rough).Mttf(), 1e-5);
        var wrong = Life.Single(new OwnLaw(t => t / (1 + t), t => Math.Exp(-t)));
        Assert.Contains("disagree", Assert.Throws<InvalidOperationException>(() => wrong.Mttf()).Message);
    }

    [Fact]
    public void ALifeThatIsCutShortMustSaySoIfItsTailIsHeavy()
    {
        Life.IsHonest(
            1 - Math.Exp(-3),
            Life.Single(new OwnLaw(t => t < 3 ? 1 - Math.Exp(-t) : 1, t => t < 3 ? Math.Exp(-t) : 0)).Mttf());

        // This cannot be told from a formula that overflows at 1e6.
        static double Cdf(double t) => t < 1e6 ? t / (1 + t) : 1;
        static double Density(double t) => t < 1e6 ? 1 / ((1 + t) * (1 + t)) : 0;
        var refusal = Assert.Throws<InvalidOperationException>(() => Life.Single(new OwnLaw(Cdf, Density)).Mttf());
        Assert.Contains("Maximum", refusal.Message);
        Life.IsHonest(Math.Log(1 + 1e6), Life.Single(new OwnLaw(Cdf, Density) { Maximum = 1e6 }).Mttf());
    }

    [Fact]
    public void ALawWithoutACdfIsNamed()
    {
        static LifetimeModel Frail(IContinuousDistribution frailty) =>
            LifetimeModel.Mixture(frailty, rate => new Exponential(rate));
        (string Message, IContinuousDistribution Law)[] cases =
        [
            ("only for Lévy's", new Stable(0.7, 1, 1, 0)), ("mass below 0", new Stable(2, 1, 1, 5)),
            ("mass below 0", new Stable(0.5, -1, 1, 0)), ("mass below 0", new Stable(0.5, 1, 1, -1)),
            ("gives no CDF", new OwnLaw(_ => throw new NotSupportedException(), _ => 1)),
        ];
        Assert.All(cases, one =>
            Assert.Contains(one.Message, Assert.Throws<ArgumentException>("frailty", () => Frail(one.Law)).Message));

        // Lévy's law with the scale ½ has the Laplace transform exp(−√s).
        Life.IsHonest(2, Life.Of(One, Frail(new Stable(0.5, 1, 0.5, 0))).Mttf());
    }

    private static IContinuousDistribution As(bool isOwn, IContinuousDistribution law) =>
        isOwn ? OwnLaw.Hiding(law) : law;
}
