using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability.Tests;

/// <summary>
/// Survival, density, hazard and quantiles far into both tails. The listed values are from mpmath at 80 digits or more.
/// </summary>
public class FarTailTests
{
    [Theory]
    [InlineData("weibull(shape=1,scale=1)", 1e-17, "0.99999999999999999", "1.0000000000000001e-17", "1.0")]
    [InlineData("weibull(shape=1,scale=1)", 40, "4.248354255291589e-18", "1.0", "1.0")]
    [InlineData("weibull(shape=1,scale=1)", 1e4, "1.1354838653147361e-4343", "1.0", "1.0")]
    [InlineData(
        "weibull(shape=40,scale=1e8)", 9e7, "0.9853278180840913", "0.014672181915908702", "6.5692813073042633e-9")]
    [InlineData("weibull(shape=100,scale=1e9)", 1e-3, "1.0", "1.0000000000000021e-1200", "1.0000000000000021e-1195")]
    [InlineData("weibull(shape=100,scale=1e9)", 1.08e9, "4.5271498125367454e-956", "1.0", "2.0368159780937827e-4")]
    [InlineData("weibull(shape=0.1,scale=1e-9)", 1e-300, "1.0", "7.9432823472427854e-30", "7.9432823472427857e269")]
    [InlineData("weibull(shape=0.1,scale=1e-9)", 1e25, "1.263524384618482e-1091", "1.0", "2.5118864315095811e-23")]
    [InlineData("gamma(shape=2,rate=1)", 1e-200, "1.0", "4.9999999999999998e-401", "9.9999999999999998e-201")]
    [InlineData("gamma(shape=2,rate=1)", 2.5, "0.28729749518364578", "0.71270250481635422", "0.71428571428571429")]
    [InlineData("gamma(shape=2,rate=1)", 1e4, "1.1355974137012676e-4339", "1.0", "0.9999000099990001")]
    [InlineData(
        "gamma(shape=1e-9,rate=1)", 1e-30, "6.8500334779594269e-8", "0.99999993149966522", "1.4598467798985964e28")]
    [InlineData("gamma(shape=1e-9,rate=1)", 0.7, "3.737688435181982e-10", "0.99999999962623116", "1.8979847820482774")]
    [InlineData("gamma(shape=1e-9,rate=1)", 5, "1.1482955939588719e-12", "0.9999999999988517", "1.1735561904560184")]
    [InlineData("gamma(shape=0.02,rate=1)", 0.9, "0.0053013702410151965", "0.9946986297589848", "1.7198528675501753")]
    [InlineData(
        "gamma(shape=14.9,rate=1e9)", 1e-8, "0.91218370429815702", "0.087816295701842981", "5.9232474570560091e7")]
    [InlineData(
        "gamma(shape=15.1,rate=1e-9)", 2e10, "0.10943680007175135", "0.89056319992824865", "3.6539854052320898e-10")]
    [InlineData("gamma(shape=1000,rate=1)", 10, "1.0", "1.1396495876372513e-1572", "1.1282645915227692e-1570")]
    [InlineData("gamma(shape=1000,rate=1)", 700, "1.0", "1.0158583345333216e-26", "4.386927123038404e-27")]
    [InlineData("gamma(shape=1000,rate=1)", 1001, "0.48318854707021378", "0.51681145292978622", "0.026067906993033543")]
    [InlineData("gamma(shape=1000,rate=1)", 5000, "1.9532370845691601e-1041", "1.0", "0.80024990635334837")]
    [InlineData(
        "gamma(shape=1e6,rate=1)", 0.999e6, "0.84134478642569635", "0.15865521357430365", "2.877918023775063e-4")]
    [InlineData(
        "gamma(shape=1e6,rate=1)", 1.0001e6, "0.46004117156827642", "0.53995882843172358", "8.6277702940505124e-4")]
    [InlineData("gamma(shape=1e6,rate=1)", 1.05e6, "2.9973163628704175e-528", "1.0", "0.047639031252888089")]
    [InlineData("lognormal(mu=0,sigma=1)", 1e-30, "1.0", "3.9645172171517545e-1039", "2.7391651558892263e-1007")]
    [InlineData("lognormal(mu=0,sigma=1)", 1e-12, "1.0", "2.3594970888128958e-168", "6.5280484685855843e-155")]
    [InlineData("lognormal(mu=0,sigma=1)", 2, "0.24410859578558273", "0.75589140421441727", "0.64264029201484681")]
    [InlineData("lognormal(mu=0,sigma=1)", 1e12, "2.3594970888128971e-168", "1.0", "2.7667118130965609e-11")]
    [InlineData("lognormal(mu=0,sigma=1)", 1e14, "2.7466941664897828e-228", "1.0", "3.2267152918208578e-13")]
    [InlineData(
        "lognormal(mu=20,sigma=0.001)", 4.86e8, "0.042790630965149972", "0.95720936903485003", "4.3765077230138896e-6")]
    [InlineData("lognormal(mu=-20,sigma=5)", 1e100, "8.1272491996034898e-547", "1.0", "1.0014333056354446e-99")]
    [InlineData(
        "pareto(scale=2,shape=3)", 2.0000000001, "0.99999999984999999", "1.5000001239605565e-10", "1.499999999925")]
    [InlineData("pareto(scale=2,shape=3)", 1e300, "7.9999999999999987e-900", "1.0", "2.9999999999999998e-300")]
    public void EachLawKeepsBothTails(string model, double t, string survival, string failure, string hazard) =>
        Check(Life.Single(model), t, survival, failure, hazard);

    [Theory]
    [InlineData(
        "consecutive(n=1000000000,k=20)", 0.4, "0.85708577956616307", "0.14291422043383693", "6.1170120403111605")]
    [InlineData("consecutive(n=1000000000,k=20)", 1e-3, "1.0", "9.8906108420143324e-52", "1.9770343660538552e-47")]
    [InlineData("consecutive(n=1000000000,k=3)", 0.01, "2.639655718067445e-424", "1.0", "290162.74452320596")]
    [InlineData("consecutive(n=5000,k=2)", 0.5, "1.4586957928263597e-282", "1.0", "1997.0749609559877")]
    public void HugeSystemsKeepBothTails(string system, double t, string survival, string failure, string hazard) =>
        Check(Life.Of(system, "exponential(rate=1)"), t, survival, failure, hazard);

    [Theory]
    [InlineData(1e-9)]
    [InlineData(0.3)]
    [InlineData(0.8)]
    public void ALongSurvivalInPlainDoublesMatchesThePreciseReliability(double t)
    {
        var life = Life.Of("m-consecutive(n=5000,m=20,k=5)", "uniform(lower=0,upper=1)");
        Close.To(life.System.Reliability(ComponentModel.Iid(Probability.OneMinus(t))), life.Survival(t), 1e-11);
    }

    [Fact]
    public void ASlopeThatCancelsToASubnormalStaysANumber()
    {
        // The slope is that of the survival, which takes no subtraction.
        const double Step = 1e-6;
        var life = Life.Of("m-consecutive(n=10001,m=300,k=3)", "exponential(rate=1)");
        Close.To((life.Survival(0.5 - Step).Log - life.Survival(0.5 + Step).Log) / (2 * Step), life.Hazard(0.5), 1e-7);
    }

    [Theory]
    [InlineData("consecutive(n=4000,k=2000)")]
    [InlineData("consecutive(n=4000,k=2000,G)")]
    public void LongRunsAreCountedRatherThanSwept(string system)
    {
        // With room for one run only, it starts at the first component or after one of the other kind.
        var life = Life.Of(system, "uniform(lower=0,upper=1)");
        var run = system.EndsWith("G)", StringComparison.Ordinal) ? life.Survival(0.5) : life.Survival(0.5).Complement;
        Close.To(WideDouble.Scaled(1 + (2000 / 2.0), -2000), run.WideValue, 1e-11);
    }

    [Theory]
    [InlineData("consecutive(n=240,k=120,circular)")]
    [InlineData("combined(n=240,m=1,k=120,kc=121,circular)")]
    public void ARingWithLongRunsNeedsNoAutomatonOfItsOwn(string system)
    {
        // With n ≤ 2k + 1 there is room for one run only, so the ring has failed with the chance n·p·qᵏ + qⁿ.
        var life = Life.Of(system, "uniform(lower=0,upper=1)");
        const double Q = 0.99;
        Close.To((240 * (1 - Q) * Math.Pow(Q, 120)) + Math.Pow(Q, 240), life.Survival(Q).Complement.WideValue);
        Close.To(240 * ((((120 * (1 - Q)) - Q) * Math.Pow(Q, 119)) + Math.Pow(Q, 239)), life.Density(Q), 1e-10);
    }

    [Theory]
    [InlineData(1e-200)]
    [InlineData(1e-9)]
    [InlineData(3)]
    [InlineData(5000)]
    public void UnequalRatesManyOrdersApart(double t)
    {
        // The first part is in series with a parallel pair, whose share of the density is tiny at first.
        const double A = 1e-30, B = 1, C = 1e-9;
        var life = Life.Of("cuts(n=3,sets=[[1],[2,3]])", "exponential(rate=[1e-30,1,1e-9])");
        WideDouble P(double rate) => WideDouble.Exp(-rate * t);
        WideDouble Q(double rate) => Elementary.ExpMinusOne(-rate * t) * -1;
        WideDouble pair = P(B) + (Q(B) * P(C));
        Close.To(new Probability(P(A) * pair, Q(A) + (P(A) * Q(B) * Q(C))), life.Survival(t));
        Close.To(A + (((B * P(B) * Q(C)) + (C * P(C) * Q(B))) / pair), life.Hazard(t));
    }

    [Theory]
    [InlineData("consecutive(n=4,k=2)", "weibull(shape=100,scale=1)", 2)]
    [InlineData("k-out-of-n(n=9,k=7)", "weibull(shape=100,scale=1)", 3)]
    [InlineData("consecutive(n=4,k=2)", "weibull(shape=100,scale=[1,1,1,1])", 2)]
    [InlineData("cuts(n=3,sets=[[1],[2,3]])", "weibull(shape=100,scale=[1,0.5,1])", 2)]
    public void TheHazardOutlastsTheDigitsOfTheSurvival(string system, string model, int fewestWorking)
    {
        foreach (double t in new[] { 1.2, 1.4, 1.45, 2, 50 })
        {
            Close.To(fewestWorking * 100 * Math.Pow(t, 99), Life.Of(system, model).Hazard(t), 1e-9);
            Close.To(-fewestWorking * Math.Pow(t, 100) / Math.Log(10), Life.Of(system, model).Survival(t).Log10, 1e-7);
        }
    }

    [Theory]
    [InlineData("weibull(shape=100,scale=1)", 1e4)]
    [InlineData("weibull(shape=100,scale=[1,2])", 1e4)]
    [InlineData("exponential(rate=1e300)", 1e300)]
    [InlineData("gamma(shape=3,rate=1)", 1e300)]
    [InlineData("lognormal(mu=0,sigma=1e-200)", 2)]
    [InlineData("lognormal(mu=0,sigma=1e-200)", 0.5)]
    public void ATailPastEveryExponentIsRefusedRatherThanZero(string model, double t)
    {
        var life = Life.Of("consecutive(n=2,k=2)", model);
        Assert.Throws<LimitExceededException>(() => life.Survival(t));
        Assert.Throws<LimitExceededException>(() => life.SurvivalCurve([1, 1, t]));
        Assert.Throws<LimitExceededException>(() => life.Density(t));
        Assert.Throws<LimitExceededException>(() => life.Hazard(t));
        Assert.Throws<LimitExceededException>(() => life.ConditionalSurvival(t, 0));
        Assert.Throws<LimitExceededException>(() => life.Model.At(t));
        Assert.Equal(t > 1 ? 1 : 0, life.AsDistribution().CumulativeDistribution(t));
        Assert.Equal(0, life.AsDistribution().Density(t));
    }

    [Fact]
    public void ASpareHidesAComponentThatIsPastEveryExponent()
    {
        var life = Life.Of("consecutive(n=2,k=2)", "weibull(shape=[100,1],scale=[1,1e4])");
        Close.To(Math.Exp(-1), life.Survival(1e4).WideValue);
        Close.To(1e-4, life.Hazard(1e4));
    }

    [Fact]
    public void TheStatesOfAMixtureAreCancelledByTheQuestionThatUsesThem()
    {
        using CancellationTokenSource source = new();
        int calls = 0;
        var states = LifetimeModel.Mixture(new Gamma(2, 1), rate =>
        {
            Interlocked.Increment(ref calls);
            source.Cancel();
            return new Exponential(rate);
        }).At(1);
        var series = SystemStructure.Parse("consecutive(n=3,k=1)");
        Assert.ThrowsAny<OperationCanceledException>(() => series.Reliability(states, source.Token));
        int beforeStopping = calls;

        // E[exp(−3θ)] for a Gamma(2, 1) θ.
        Close.To(1.0 / 16, series.Reliability(states).WideValue, 1e-11);
        Assert.True(2 * beforeStopping < calls - beforeStopping);
    }

    [Theory]
    [InlineData("consecutive(n=5,k=1)", "exponential(rate=3)", 15)]
    [InlineData("consecutive(n=5,k=2)", "exponential(rate=3)", 0)]
    [InlineData("consecutive(n=5,k=1)", "weibull(shape=0.5,scale=2)", double.PositiveInfinity)]
    [InlineData("consecutive(n=5,k=2)", "weibull(shape=0.5,scale=2)", 2)]
    [InlineData("consecutive(n=5,k=3)", "weibull(shape=0.5,scale=2)", 0)]
    [InlineData("consecutive(n=2,k=2)", "weibull(shape=[0.25,0.75],scale=[16,1])", 0.5)]
    [InlineData("consecutive(n=3,k=3)", "weibull(shape=[0.01,0.29,0.7],scale=1)", 1)]
    [InlineData("consecutive(n=49,k=49)", "weibull(shape=1/49,scale=4)", 0.25)]
    [InlineData("consecutive(n=49,k=48)", "weibull(shape=1/49,scale=4)", double.PositiveInfinity)]
    [InlineData("consecutive(n=2,k=2)", "independent(weibull(shape=0.5,scale=1),lognormal(mu=0,sigma=1))", 0)]
    [InlineData("consecutive(n=2,k=2)", "independent(weibull(shape=0.5,scale=1),pareto(scale=1,shape=1))", 0)]
    [InlineData("consecutive(n=2,k=2)", "gamma(shape=0.5,rate=1)", 4 / Math.PI)]
    [InlineData("consecutive(n=2,k=1)", "gamma(shape=[1,2],rate=7)", 7)]
    [InlineData("consecutive(n=5,k=2)", "multivariate-pareto(a=2)", 0)]
    public void TheDensityAtZeroIsItsLimit(string system, string model, double expected)
    {
        var life = Life.Of(system, model);
        Close.To(expected, life.Density(0), 1e-11);
        Assert.Equal(new Probability(1), life.Survival(0));
    }

    [Theory]
    [InlineData(2, 1)]
    [InlineData(2, 1.000000000001)]
    [InlineData(0.01, 1.5)]
    [InlineData(2, 1e100)]
    [InlineData(1.5, 1e307)]
    [InlineData(1e-6, 1e307)]
    [InlineData(100, 1e290)]
    [InlineData(500, 30)]
    [InlineData(1e6, 1.0000001)]
    public void AParetoSeriesHasItsClosedForm(double a, double t)
    {
        var life = Life.Of("consecutive(n=7,k=1)", LifetimeModel.MultivariatePareto(a));
        double cumulative = a * Elementary.LogOnePlus(7 * (t - 1));
        Close.To(
            new Probability(WideDouble.Exp(-cumulative), -Elementary.ExpMinusOne(-cumulative)),
            life.Survival(t),
            1e-11);
        Close.To((WideDouble)a * 7 / (1 + (7 * (t - 1))), life.Hazard(t), 1e-11);
    }

    [Theory]
    [InlineData("1.0000001")]
    [InlineData("1e9")]
    public void ParetoLivesAgreeWithTheirAlternatingSumInFractions(string time)
    {
        double t = Rational.Parse(time).ToDouble();
        string[] systems = ["consecutive(n=60,k=9,circular)", "consecutive(n=420,k=3)"];
        foreach (var system in systems.Select(SystemStructure.Parse))
        {
            var model = LifetimeModel.MultivariatePareto(2);
            var exact = system.Signature().Minimal
                .Select((a, j) => a * Rational.Pow(1 + (j * (Rational.FromDouble(t) - 1)), -2))
                .Aggregate((sum, term) => sum + term);
            Close.To(exact, system.Lifetime(model).Survival(t), 1e-11);
            Close.To(exact, system.Reliability(model.At(t)), 1e-11);
        }
    }

    [Theory]
    [InlineData(1e-12)]
    [InlineData(0.9)]
    [InlineData(1e4)]
    public void ConditionalSurvivalKeepsAShortMission(double age)
    {
        var life = Life.Of("consecutive(n=3,k=1)", "weibull(shape=2,scale=1)");
        foreach (double t in new[] { age, age * (1 + 1e-13), age * 1.001, age + 0.5 })
        {
            double between = 3 * (t - age) * (t + age);
            Close.To(
                new Probability(WideDouble.Exp(-between), -Elementary.ExpMinusOne(-between)),
                life.ConditionalSurvival(t, age),
                age > 1 ? 1e-6 : 1e-11);
        }
    }

    [Fact]
    public void ASystemKeepsBothTailsAsAComponent()
    {
        var pair = Life.Of("consecutive(n=2,k=2)", "weibull(shape=2,scale=3)").AsDistribution();
        var flat = Life.Of("cuts(n=6,sets=[[1,2,3,4],[3,4,5,6]])", "weibull(shape=2,scale=3)");
        foreach (var model in new[] { LifetimeModel.Iid(pair), LifetimeModel.Independent([pair, pair, pair]) })
        {
            var nested = Life.Of("consecutive(n=3,k=2)", model);
            foreach (double t in new[] { 1e-100, 2, 200 })
            {
                Close.To(flat.Survival(t), nested.Survival(t), 1e-11);
                Close.To(flat.Hazard(t), nested.Hazard(t), 1e-11);
            }

            Life.IsHonest(flat.Mttf().Value, nested.Mttf());
        }
    }

    [Fact]
    public void AnUnrecognisedLawGetsItsUpperTailFromItsDensity()
    {
        // Chi with two degrees of freedom is Rayleigh's law, and Fisher's F(2, 2) has the survival 1/(1 + t).
        Close.To(Math.Exp(-450), Life.Single(OwnLaw.Hiding(new Chi(2))).Survival(30).WideValue, 1e-10);
        Close.To(1 / (1 + 1e20), Life.Single(OwnLaw.Hiding(new FisherSnedecor(2, 2))).Survival(1e20).WideValue, 1e-10);
        Close.To(1e-250, Life.Single(OwnLaw.Hiding(new FisherSnedecor(2, 2))).Survival(1e250).WideValue, 1e-10);
        Close.To(1e-250, Life.Single(OwnLaw.Hiding(new FisherSnedecor(2, 2))).Hazard(1e250), 1e-10);
    }

    private static void Check(SystemLifetime life, double t, string survival, string failure, string hazard)
    {
        var expected = new Probability(WideDouble.Parse(survival), WideDouble.Parse(failure));
        Close.To(expected, life.Survival(t), 1e-10);
        Assert.All(life.SurvivalCurve([t, t, t]), point => Close.To(expected, point, 1e-10));
        Close.To(WideDouble.Parse(hazard), life.Hazard(t), 1e-10);
        Close.To(WideDouble.Parse(hazard) * expected.WideValue, life.Density(t), 1e-10);
        Close.To(t, life.Quantile(expected.Complement), 1e-11);
    }
}
