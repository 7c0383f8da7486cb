using ConsecutiveReliability.Questions.Estimating;
using ConsecutiveReliability.Questions.LifeEstimates;
using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability.Tests;

/// <summary>Estimates of the survival and the mean without repair, held to the exact routes.</summary>
public class LifeEstimateTests
{
    private const string Unequal = "weibull(shape=[1,2,3,0.7,1,2,3,1.5],scale=[1,2,3,4,4,3,2,1])";

    private static readonly string[] Systems =
    [
        "consecutive(n=8,k=2)", "consecutive(n=8,k=3,circular)", "within(n=8,r=3,window=5,G)", "k-out-of-n(n=8,k=7)",
        "lattice(rows=2,columns=4,r=2,s=2)",
    ];

    private static readonly string[] Independent =
    [
        "exponential(rate=1e-200)", "weibull(shape=0.5,scale=3)", "lognormal(mu=0,sigma=1)", Unequal,
        "weibull(shape=2,scale=100,location=50)", $"shocks({Unequal},rate=0.3)",
        "beta-factor(weibull(shape=2,scale=1),beta=0.2)",
    ];

    private static readonly string[] Tied =
    [
        "clayton(exponential(rate=1),theta=2)", $"clayton({Unequal},theta=0.1)",
        "clayton(exponential(rate=1),tau=0.95)",
        "gumbel(weibull(shape=2,scale=1),theta=3)", $"gumbel({Unequal},theta=1.2)", $"gaussian({Unequal},rho=0.6)",
        "gaussian(exponential(rate=1),rho=0.05)", $"shocks({Unequal},rate=0.2,width=3)",
        "shocks(exponential(rate=0.1),rate=[0.5,0.2],sets=[[1,2,8],[2,3,4,5]])",
    ];

    [Fact]
    public void ASampledMeanIsHonestUnderEveryKindOfLives()
    {
        ErrorLedger ledger = new();
        LifetimeModel[] mixed =
        [
            LifetimeModel.Parse("multivariate-pareto(a=1.5)"),
            LifetimeModel.Mixture([(1 - 1e-6, new Exponential(1)), (1e-6, new Exponential(1e-7))]),
        ];
        foreach (var life in Lifetimes([.. Independent.Concat(Tied).Select(LifetimeModel.Parse), .. mixed]))
        {
            double truth = life.Mttf().Value;
            foreach (int seed in Enumerable.Range(0, 3))
            {
                var found = Mean<SampledMeanRoute>(life, 0.2, seed);
                ledger.Add(life, truth, found.Value, found.Error);
            }
        }

        ledger.AssertHonest(250);
    }

    [Fact]
    public void ASampledSurvivalIsHonestWhereLivesAreTied()
    {
        ErrorLedger ledger = new();
        foreach (var (seed, life) in Lifetimes(Tied.Concat(Independent[^2..]).Select(LifetimeModel.Parse)).Index())
        {
            foreach (double t in new[] { 0.5, 1, 1.5 }.Select(share => share * life.Model.Lives.TypicalTime))
            {
                if (life.Survival(t) is var truth && truth.SmallerTail > 0.03)
                {
                    var found = SamplingTests.By<PlainSamplingRoute>(life.System, life.Model.At(t), 0.1, seed);
                    ledger.Add(life, truth, found);
                }
            }
        }

        ledger.AssertHonest(80);
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(1e-3)]
    [InlineData(1e-7)]
    public void AnIntegralOfEstimatesIsWithinItsError(double tolerance) =>
        Assert.All(Lifetimes(Independent.Select(LifetimeModel.Parse)), life =>
            AssertWithin(life.Mttf().Value, Mean<IntegratedMeanRoute>(life, tolerance, seed: 0)));

    [Fact]
    public void TheMeanOfAGridComesFromItsExtrapolatedSurvivals()
    {
        var life = SystemStructure.Parse("lattice(rows=40,columns=12,r=2,s=2)")
            .Lifetime(LifetimeModel.Parse("weibull(shape=2,scale=1)"));
        AssertWithin(life.Mttf().Value, Mean<IntegratedMeanRoute>(life, 1e-4, seed: 0));
    }

    // The budget rules the exact routes out, which then give the truth.
    [Theory]
    [InlineData("exponential(rate=1)", 0.02)]
    [InlineData("exponential(rate=1)", 0.2)]
    [InlineData("exponential(rate=1)", 0.6)]
    [InlineData("beta-factor(weibull(shape=2,scale=1),beta=0.01)", 0.3)]
    [InlineData("clayton(exponential(rate=1),theta=0.5)", 0.4)]
    public void RenewalMultipliesOnePeriod(string lives, double period)
    {
        var (model, renewal) = (LifetimeModel.Parse(lives), Maintenance.Renew(period));
        SystemLifetime Life() =>
            SystemStructure.Parse("within(n=40,r=7,window=15)").Maintained(model, renewal).FirstOutage;
        var exact = Life();
        double mean = exact.Mttf().Value;
        double[] times = [0, period / 2, period, mean, 2 * mean];
        Probability[] truths = [.. exact.SurvivalCurve(times)];

        using ComputationScope scope = new(1 << 19);
        var found = Life().EstimateMttf(0.1);
        Assert.Contains("sampling", found.Method);
        AssertWithin(mean, found);
        Assert.All(times.Zip(truths), point =>
        {
            var lasts = Life().EstimateSurvival(point.First, 0.3);
            var distance = WideDouble.Abs(lasts.Value.Complement.WideValue - point.Second.Complement.WideValue);
            Assert.InRange(distance, 0, lasts.Error);
            Assert.InRange(lasts.Error, 0, lasts.Value.SmallerTail * 0.3);
        });
    }

    [Theory]
    [InlineData("multivariate-pareto(a=0.9)")]
    [InlineData("constant(q=0.1)")]
    public void AnInfiniteMeanIsNeverSampled(string lives)
    {
        var system = SystemStructure.Parse("within(n=300,r=30,window=100)").Structure;
        Assert.NotNull(LifeSampler.Obstacle(system, LifetimeModel.Parse(lives).Lives, double.PositiveInfinity));
    }

    [Fact]
    public void HeavyTailsAreSampledOnlyWhereTheSystemTamesThem()
    {
        var pareto = LifetimeModel.Iid(new Pareto(1, 1.5));
        var tamed = SystemStructure.Parse("consecutive(n=64,k=2)").Lifetime(pareto);
        AssertWithin(tamed.Mttf().Value, Mean<SampledMeanRoute>(tamed, 0.01, seed: 1));
        var wild = SystemStructure.Parse("k-out-of-n(n=64,k=64)").Structure;
        Assert.NotNull(LifeSampler.Obstacle(wild, pareto.Lives, double.PositiveInfinity));
    }

    // Nearly every life ends at once or soon, and the mean lies with the one in a million that does not.
    [Theory]
    [InlineData("consecutive(n=20,k=1)", "constant(q=0.5)", 1)]
    [InlineData("cuts(n=3,sets=[[1,2],[1,3]])",
        "independent(exponential(rate=1),constant(q=0.999999),exponential(rate=1e-9))", double.PositiveInfinity)]
    public void ARareLongLifeIsNotMissed(string system, string lives, double until)
    {
        using ComputationScope scope = new(1 << 20);
        var route = MeanEstimate.Planner.Routes.Single(route => route is SampledMeanRoute);
        MeanInput input = new(new(LifetimeModel.Parse(lives).Lives), new(0.2, 1), until);
        var outcome = MeanEstimate.Planner.Force(route, SystemStructure.Parse(system).Structure, input, default);
        Assert.True(outcome.Stop?.BestTolerance > 1, $"{outcome.Answer}");
    }

    // A search first asks for an absolute error. This rule leaves only plain sampling within the budget.
    [Theory]
    [InlineData(0.1)]
    [InlineData(0.3)]
    [InlineData(1)]
    [InlineData(3)]
    public void RenewalIsHonestAboutAnAbsoluteError(double period)
    {
        const string Text = "m-windows(n=30,m=2,r=7,window=14)";
        var (model, renewal) = (LifetimeModel.Parse("exponential(rate=1)"), Maintenance.Renew(period));
        var exact = SystemStructure.Parse(Text).Maintained(model, renewal).FirstOutage;
        (double mean, double t) = (exact.Mttf().Value, 20.9 * period);
        Probability lasts = exact.Survival(t);

        using ComputationScope scope = new(1 << 19);
        var (system, upkeep) = (SystemStructure.Parse(Text).Structure, renewal.Closed(model).Fitted(30));
        var survival = SurvivalEstimate.Of(system, new(upkeep, t, new(0.25, 1) { Floor = 0.1 }), default).Answer;
        Assert.Equal("plain-sampling", survival.Method);
        Assert.InRange(WideDouble.Abs(survival.Value.WideValue - lasts.WideValue), 0, survival.Error);

        var found = MeanEstimate.Of(system, new(upkeep, new(0.25, 1) { Floor = mean / 10 }), default);
        if (period < 0.2)
        {
            // So small a risk is out of reach, which does not make the mean infinite.
            Assert.NotNull(found.Stop);
        }
        else
        {
            AssertWithin(mean, found.Answer!);
        }
    }

    [Theory]
    [InlineData("exponential(rate=1)", "repair(mttr=0.01,crews=2)", 0)]
    [InlineData("weibull(shape=2,scale=1,location=1)", "repair(mttr=0.1)", 0.5)]
    public void NoOutageComesBeforeAnyPartCanFail(string lives, string upkeep, double t)
    {
        var found = SystemStructure.Parse("consecutive(n=100,k=3)")
            .Maintained(LifetimeModel.Parse(lives), Maintenance.Parse(upkeep)).FirstOutage.EstimateSurvival(t, 0.1);
        Assert.Equal((new Probability(1), WideDouble.Zero), (found.Value, found.Error));
    }

    [Fact]
    public void AnIntegralThatIsOutOfReachOffersItsOwnTolerance()
    {
        using ComputationScope scope = new(1 << 22);
        var life = SystemStructure.Parse("lattice(rows=1000,columns=1000,r=2,s=2)")
            .Lifetime(LifetimeModel.Parse("exponential(rate=1)"));
        double offered = Assert.Throws<LimitExceededException>(() => life.EstimateMttf(1e-11)).Allowed;
        Assert.Equal("integral-of-estimates", life.EstimateMttf(offered).Method);
    }

    [Fact]
    public void AQuestionThatNoEstimateServesSaysSo()
    {
        var life = SystemStructure.Parse("within(n=300,r=30,window=100)")
            .Lifetime(LifetimeModel.FromStates(t => ComponentModel.Iid(Math.Exp(-t))));
        var refusal = Assert.Throws<LimitExceededException>(() => life.EstimateMttf(0.1));
        Assert.DoesNotContain("Raise the budget", refusal.Message);
    }

    [Fact]
    public void ASmallSystemGetsItsExactMean()
    {
        // R = p + p² − p³, which integrates to 1 + 1/2 − 1/3.
        var life = SystemStructure.Parse("consecutive(n=3,k=2)").Lifetime(LifetimeModel.Parse("exponential(rate=1)"));
        Assert.Equal("identical-lives", life.EstimateMttf(0.1).Method);
        AssertWithin(7.0 / 6, life.EstimateMttf(1e-9));
    }

    private static IEnumerable<SystemLifetime> Lifetimes(IEnumerable<LifetimeModel> models) =>
        from model in models from system in Systems select SystemStructure.Parse(system).Lifetime(model);

    private static void AssertWithin(double truth, Estimated<double> found) =>
        Assert.InRange(Math.Abs(found.Value - truth), 0, found.Error.ToDouble());

    private static Estimated<double> Mean<TRoute>(SystemLifetime life, double tolerance, long seed)
    {
        var route = MeanEstimate.Planner.Routes.Single(route => route is TRoute);
        MeanInput input = new(new(life.Model.Lives), new(tolerance, seed));
        var outcome = MeanEstimate.Planner.Force(route, life.System.Structure, input, default);
        Assert.True(outcome.Stop is null, $"{life}: {outcome.Obstacle}");
        Assert.InRange(outcome.Answer.Error, 0, outcome.Answer.Value * tolerance);
        return outcome.Answer;
    }
}
