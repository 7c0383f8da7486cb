using ConsecutiveReliability.Questions.Estimating;

namespace ConsecutiveReliability.Tests;

public class SamplingTests
{
    private const string Wide = "within(n=300,r=30,window=100)";

    [Fact]
    public void PlainSamplingIsHonestOnEveryFamilyAndModel()
    {
        ErrorLedger ledger = new();
        var samples = SystemFamily.All.SelectMany(family => SystemSample.Draw(family.Name, 8, largestN: 6));
        foreach (var (seed, sample) in samples.Index())
        {
            foreach (string kind in ModelSample.Kinds)
            {
                var model = ModelSample.Draw(kind, sample.N, new Random(seed)).Model;
                var truth = sample.System.Reliability(model);
                if (truth.SmallerTail > 0.03)
                {
                    ledger.Add((sample, model), truth, By<PlainSamplingRoute>(sample.System, model, 0.3, seed));
                }
            }
        }

        ledger.AssertHonest(1000);
    }

    [Theory]
    [InlineData("pattern(n=12,word=[1,3,[2,3]])", "categorical(p=[0.5,0.3,0.2])")]
    [InlineData("on(consecutive(n=9,k=2),states=[3])", "chain(moves=[[0.6,0.2,0.2],[0.1,0.8,0.1],[0.3,0.3,0.4]])")]
    public void PlainSamplingReadsMoreStates(string text, string components)
    {
        var (system, model) = (SystemStructure.Parse(text), ComponentModel.Parse(components));
        var found = By<PlainSamplingRoute>(system, model, 0.03, seed: 1);
        Assert.InRange(Math.Abs(found.Value.Value - system.Reliability(model).Value), 0, found.Error.ToDouble());
    }

    [Fact]
    public void SamplingGivenAFailureIsHonestHoweverRareItIs()
    {
        ErrorLedger ledger = new();
        Random random = new(17);
        var samples = SystemFamily.All.SelectMany(family => SystemSample.Draw(family.Name, 24, largestN: 14))
            .Select(sample => sample.System)
            .Concat(Enumerable.Range(0, 120).Select(i => SystemStructure.Parse(
                $"within(n={random.Next(12, 60)},r={random.Next(2, 7)},window={random.Next(7, 11)}"
                + $"{(i % 2 == 0 ? ",circular" : "")}{(i % 3 == 0 ? ",G" : "")})")));
        foreach (var system in samples.Where(system => system.Structure.Windows is { Sets.IsEmpty: false }))
        {
            foreach (double depth in new[] { 0.7, 2, 30 })
            {
                Probability Chance() => new Probability(0.4 * Math.Pow(10, -depth * random.NextDouble())) is var rare
                    && system.Structure.Windows.IsDual ? rare : rare.Complement;
                var model = random.Next(3) == 0
                    ? ComponentModel.Iid(Chance())
                    : ComponentModel.Independent([.. Enumerable.Range(0, system.ComponentCount).Select(_ => Chance())]);
                var truth = system.Reliability(model);
                if ((system.Structure.Windows.IsDual ? truth : truth.Complement).Value < 0.8)
                {
                    ledger.Add((system, model), truth, By<GivenFailureRoute>(system, model, 0.2, random.Next()));
                }
            }
        }

        ledger.AssertHonest(1000);
    }

    [Fact]
    public void SamplingGivenAFailureIsHonestUnderDependence()
    {
        ErrorLedger ledger = new();
        Random random = new(18);
        string[] rare =
        [
            "markov(first=0.9,after-working=0.99999,after-failed=0.999)", "beta(alpha=4000,beta=1)", "failed(count=4)",
            "gilbert-elliott(to-bad=1e-7,to-good=0.3,q-good=1e-6,q-bad=0.05)",
        ];
        LifetimeModel[] shocks =
        [
            LifetimeModel.Exponential(1e-3).WithShocks(1e-7, width: 2),
            LifetimeModel.Parse("shocks(exponential(rate=1e-4),rate=1e-9,sets=[[1,2,5],[2,3,4]])"),
        ];
        var systems = SystemFamily.All.SelectMany(family => SystemSample.Draw(family.Name, 6, largestN: 10))
            .Select(sample => sample.System)
            .Concat(Enumerable.Range(0, 20).Select(i => SystemStructure.Parse(
                $"within(n={8 + (i % 5)},r={2 + (i % 3)},window={4 + (i / 10)}{(i % 2 == 0 ? ",circular" : "")})")))
            .Where(system => system.ComponentCount > 4 && system.Structure.Windows is { Sets.IsEmpty: false });
        foreach (var system in systems.Where(system => system.Structure.FixedOutcome(default) is null))
        {
            var models = ModelSample.Kinds[3..]
                .Select(kind => ModelSample.Draw(kind, system.ComponentCount, random).Model)
                .Concat(rare.Select(ComponentModel.Parse))
                .Concat(shocks.Select(lives => lives.At(1)));
            bool hasWeights = system.Structure.Windows.Sets.Any(set => set.Weights is not null);
            foreach (var model in models.Where(model => !hasWeights || model is not ExchangeableModel))
            {
                var truth = system.Reliability(model);
                if ((system.Structure.Windows.IsDual ? truth : truth.Complement).Value < 0.7)
                {
                    ledger.Add((system, model), truth, By<GivenFailureRoute>(system, model, 0.3, random.Next()));
                }
            }
        }

        ledger.AssertHonest(500);
    }

    [Theory]
    [InlineData("weighted-within(weights=[2,2,2,2,2,2,2,2],r=5,window=4)", "iid(q=1e-20)")]
    [InlineData("weighted-within(weights=[1.00001,2,1.3,1,2,1.5,1,1.7,1],r=4,window=5,circular)", "iid(q=0.02)")]
    public void WeightsMayBeLumpyOrFine(string text, string components) => AssertWithin(text, components);

    [Fact]
    public void PartsThatAreSureToWorkOrToFailAreDrawnSo() =>
        AssertWithin("within(n=30,r=5,window=9,circular)", "cycle(q=[1,0,1e-3,0.02,0,1e-9])");

    // The bounds are one window's binomial tail, and the sum of the chances that a window comes to be met.
    [Fact]
    public void AWideWindowGetsItsRiskToTwoPercent()
    {
        var found = SystemStructure.Parse("within(n=21600,r=476,window=2160)")
            .EstimateReliability(ComponentModel.Parse("iid(q=1/7)"), 0.02);
        Assert.Equal("sampling-given-failure", found.Method);
        Assert.InRange(found.Value.Complement.Value, 2.59e-21, 3.94e-19);
        Assert.InRange(found.Error.ToDouble(), 0, 0.02 * found.Value.Complement.Value);
    }

    // Listed one by one, the same parts have only bounds on the risks of their windows.
    [Fact]
    public void BoundsOnTheRisksOfLargeWindowsLeadToTheSameResult()
    {
        var system = SystemStructure.Parse("within(n=2000,r=260,window=900)");
        var alike = system.EstimateReliability(ComponentModel.Iid(0.8), 0.05);
        var listed = system.EstimateReliability(ComponentModel.Parse("cycle(p=[0.8,0.80000001])"), 0.25);
        var distance = alike.Value.Complement.WideValue - listed.Value.Complement.WideValue;
        Assert.InRange(WideDouble.Abs(distance), 0, alike.Error + listed.Error);
    }

    [Theory]
    [InlineData("iid(p=0)", 0)]
    [InlineData("iid(p=1)", 1)]
    [InlineData("cycle(p=[1,1,1,0.5])", 1)]
    [InlineData("cycle(p=[0,0.5])", 0)]
    public void ASureOutcomeHasNoError(string components, double works)
    {
        var found = SystemStructure.Parse(Wide).EstimateReliability(ComponentModel.Parse(components), 0.1);
        Assert.Equal((new Probability(works), WideDouble.Zero), (found.Value, found.Error));
    }

    [Fact]
    public void OneSeedGivesOneResultAndAnotherSeedAnother()
    {
        var (system, model) = (SystemStructure.Parse(Wide), ComponentModel.Iid(0.85));
        Assert.Equal(system.EstimateReliability(model, 0.1, seed: 5), system.EstimateReliability(model, 0.1, seed: 5));
        Assert.NotEqual(system.EstimateReliability(model, 0.1, seed: 5), system.EstimateReliability(model, 0.1, 6));
    }

    [Fact]
    public void StatesThatAreReadAlikeGetTheEstimatesOfTwo()
    {
        var found = SystemStructure.Parse("on(lattice(rows=64,columns=64,r=2,s=2),states=[2,3])")
            .EstimateReliability(ComponentModel.Parse("categorical(p=[0.9,0.06,0.04])"), 1e-8);
        Assert.Equal(0.677913245181, found.Value.Value, found.Error.ToDouble() + 1e-12);
    }

    [Fact]
    public void AnExactRouteWinsWhereItIsCheaper()
    {
        var found = SystemStructure.Parse("consecutive(n=3,k=2)").EstimateReliability(ComponentModel.Iid(0.5), 0.1);
        Assert.DoesNotContain("sampling", found.Method);
        Assert.InRange(Math.Abs(found.Value.Value - 0.625), 0, found.Error.ToDouble());
        Assert.InRange(found.Error.ToDouble(), 0, 1e-12);
    }

    [Theory]
    [InlineData("iid(q=0.1)")]
    [InlineData("markov(first=0.9,after-working=0.85,after-failed=0.5)")]
    public void ARefusalNamesAToleranceThatCanBeMet(string components)
    {
        using ComputationScope scope = new(1 << 20);
        var (system, model) = (SystemStructure.Parse(Wide), ComponentModel.Parse(components));
        Assert.True(Assert.Throws<LimitExceededException>(() => system.Reliability(model))
            .Remedies.HasFlag(LimitRemedies.Tolerance));
        double offered = Assert.Throws<LimitExceededException>(() => system.EstimateReliability(model, 1e-6)).Allowed;
        Assert.InRange(offered, 1e-3, 0.5);
        Assert.All([1, 2, 3], seed => Assert.NotNull(system.EstimateReliability(model, offered, seed)));
    }

    // Two windows are met at once so seldom that the first samples are all the same.
    [Fact]
    public void AnOfferAllowsForValuesThatHaveNotComeYet()
    {
        using ComputationScope scope = new(1 << 18);
        var (system, model) = (SystemStructure.Parse(Wide), ComponentModel.Iid(1 - 1e-4));
        Assert.All([1, 2, 3, 4], seed => Assert.NotNull(system.EstimateReliability(
            model,
            Assert.Throws<LimitExceededException>(() => system.EstimateReliability(model, 1e-9, seed)).Allowed,
            seed)));
    }

    [Fact]
    public void ASystemThatIsSmallerThanItLooksIsNotSampledForLong()
    {
        var system = SystemStructure.Parse(
            "series(within(n=30,r=3,window=12),within(n=30,r=4,window=13),within(n=30,r=5,window=14))");
        Assert.True(system.Structure.EstimatedSize.States > 1e7);
        Assert.DoesNotContain("sampling", system.EstimateReliability(ComponentModel.Iid(0.9), 0.001).Method);
    }

    [Fact]
    public void ATailThatNoSampleReachesIsRefusedAndNeverZero()
    {
        using ComputationScope scope = new(1 << 20);
        var refusal = Assert.Throws<LimitExceededException>(
            () => SystemStructure.Parse(Wide).EstimateReliability(ComponentModel.Iid(0.1), 0.5));
        Assert.Equal(("tolerance", double.PositiveInfinity), (refusal.Limit, refusal.Allowed));
    }

    [Fact]
    public void ALongRunShowsProgressAndCanBeCancelled()
    {
        using CancellationTokenSource source = new();
        using ComputationScope scope = new(progress: new Canceller(source));
        Assert.ThrowsAny<OperationCanceledException>(() =>
            SystemStructure.Parse(Wide).EstimateReliability(ComponentModel.Iid(0.85), 0.002, seed: 1, source.Token));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.6)]
    [InlineData(double.NaN)]
    public void AToleranceOutOfRangeIsRefused(double tolerance) => Assert.Equal(
        "tolerance",
        Assert.Throws<ArgumentOutOfRangeException>(
            () => SystemStructure.Parse(Wide).EstimateReliability(ComponentModel.Iid(0.9), tolerance)).ParamName);

    internal static Estimated<Probability> By<TRoute>(
        SystemStructure system, ComponentModel model, double tolerance, long seed)
    {
        var outcome = EstimateQuestion.Planner.Force(
            EstimateQuestion.Planner.Routes.Single(route => route is TRoute),
            system.Definition.Reading(model),
            new(model, new(tolerance, seed)),
            default);
        Assert.True(outcome.Stop is null, $"{system} with {model}: {outcome.Obstacle}");
        Assert.InRange(outcome.Answer.Error, 0, outcome.Answer.Value.SmallerTail * tolerance);
        return outcome.Answer;
    }

    private static void AssertWithin(string text, string components)
    {
        var (system, model) = (SystemStructure.Parse(text), ComponentModel.Parse(components));
        var found = By<GivenFailureRoute>(system, model, 0.03, seed: 1);
        var distance = found.Value.Complement.WideValue - system.Reliability(model).Complement.WideValue;
        Assert.InRange(WideDouble.Abs(distance), 0, found.Error);
    }

    private sealed class Canceller(CancellationTokenSource source) : IProgress<double>
    {
        public void Report(double value)
        {
            if (value is > 0 and < 1)
            {
                source.Cancel();
            }
        }
    }
}
