namespace ConsecutiveReliability.Tests;

/// <summary>
/// The routes for long runs and large counts against exact arithmetic, on chances that span the whole range.
/// </summary>
[Trait("Category", "Vector")]
public class LongRunAndCountTests
{
    private static readonly string[][] Spreads =
    [
        ["0.1", "0.5", "0.7"],
        ["0.97", "0.99", "0.999"],
        ["1e-3", "2e-5", "0.01"],
        ["1e-90", "1e-300", "0.5"],
        ["0", "0.3", "0.9", "1"],
        ["0.9999999999999999999999", "0.999999999999999999999999999999999999999999999999", "0.2"],
    ];

    [Theory]
    [InlineData("consecutive(n={0},k={1})", "run-renewal")]
    [InlineData("consecutive(n={0},k={1},G)", "run-renewal")]
    [InlineData("consecutive(n={0},k={1},circular)", "run-renewal")]
    [InlineData("consecutive(n={0},k={1},circular,G)", "run-renewal")]
    [InlineData("k-out-of-n(n={0},k={1})", "tilted-tree")]
    [InlineData("k-out-of-n(n={0},k={1},G)", "tilted-tree")]
    public void BothTailsAndEveryImportanceAreRight(string pattern, string route)
    {
        var (random, answered) = (new Random(pattern.Length), 0);
        foreach (var (n, k) in new[] { (3, 2), (5, 4), (7, 3), (9, 4), (12, 9), (19, 9), (20, 2), (33, 10), (70, 5) })
        {
            var system = SystemStructure.Parse(pattern.Replace("{0}", $"{n}").Replace("{1}", $"{k}"));
            foreach (string[] spread in Spreads)
            {
                var model = ComponentModel.Parse(
                    $"independent({(n % 2 == 0 ? 'p' : 'q')}=[{string.Join(',', random.GetItems(spread, n))}])");
                if (Force(ReliabilityQuestion.Planner, route, system, ReliabilityInput.Promised(model, n))
                    is not { Obstacle: null } reliability)
                {
                    continue;
                }

                Close.To(system.ExactReliability(model), reliability.Answer);
                var table = Force(ImportanceQuestion.Planner, route, system, model).Answer;
                var splits = ComponentSplits.Splits(
                    system.Structure.Compile(default), model.ExactSource(n, default).Weights, true, 0, default);
                foreach (var (found, (ifWorking, ifFailed)) in table.Sensitivities.Zip(splits))
                {
                    Close.To(
                        Rounding.Ratio(ifFailed.Fails.Value - ifWorking.Fails.Value, ifWorking.Total.Value),
                        found.Critical);
                    Close.To(Rounding.Ratio(ifWorking.Fails.Value, ifWorking.Total.Value), found.RiskIfWorking, 1e-10);
                }

                answered++;
            }
        }

        Assert.InRange(answered, 45, 54);
    }

    [Theory]
    [InlineData("k-out-of-n(n=3000,k=1700)", 0.3, 0.4, "tilted-tree")]
    [InlineData("k-out-of-n(n=3000,k=2000)", 0.01, 0.02, "tilted-tree")]
    [InlineData("k-out-of-n(n=2049,k=1500,G)", 0.5, 0.45, "tilted-tree")]
    [InlineData("consecutive(n=700,k=60,circular)", 0.9, 0.09, "run-renewal")]
    [InlineData("consecutive(n=500,k=100,circular)", 1e-7, 1e-6, "rare-runs")]
    [InlineData("consecutive(n=3000,k=300)", 0.985, 0.01, "run-renewal")]
    public void LargeSystemsTakeTheseRoutesAndAgreeWithThePlainSweep(
        string text, double leastRisk, double spread, string route)
    {
        var (system, random) = (SystemStructure.Parse(text), new Random(7));
        Probability[] chances =
        [
            .. Enumerable.Range(0, system.ComponentCount)
                .Select(_ => Probability.OneMinus(leastRisk + (spread * random.NextDouble()))),
        ];
        Probability Swept(IEnumerable<Probability> p) =>
            Force(ReliabilityQuestion.Planner, "wide-sweep", system, new(ComponentModel.Independent(p), 1)).Answer;

        using Explanation how = new();
        Close.To(Swept(chances), system.Reliability(ComponentModel.Independent(chances)));
        Assert.Equal(route, how.Plans[0].Taken.Route);

        int position = random.Next(chances.Length);
        Probability Given(int works) => Swept(chances.Select((p, i) => i == position ? new Probability(works) : p));
        Close.To(
            Closeness.Excess(Given(1), Given(0)),
            system.Importance(ComponentModel.Independent(chances))[position].Birnbaum,
            1e-9);
    }

    [Theory]
    [InlineData("iid(p=0.5)")]
    [InlineData("iid(q=1e-4)")]
    [InlineData("iid(p=1e-30)")]
    [InlineData("cycle(q=[0.01,0.002,0.03])")]
    [InlineData("cycle(q=[0.01,0,0.999,1,0.4])")]
    [InlineData("markov(first=0.5,after-working=0.9999,after-failed=0.99)")]
    [InlineData("markov(first=0.1,after-working=0.001,after-failed=0.0002)")]
    [InlineData("run-dependent(q=[0.001,0.02,0.0003,0.01])")]
    [InlineData("gilbert-elliott(to-bad=1e-3,to-good=0.9,q-good=1e-4,q-bad=0.05)")]
    [InlineData("hidden-markov(first=[0,1,0],moves=[[0.9,0.1,0],[0,0.5,0.5],[1,0,0]],q=[1e-3,0.02,1])")]
    public void RareLongRunsGiveTheExactLawOfTheLongest(string text)
    {
        var model = ComponentModel.Parse(text);
        foreach (string flags in new[] { "", ",G", ",circular", ",circular,G" })
        {
            foreach (int n in new[] { 1, 2, 3, 8, 37 })
            {
                var system = SystemStructure.Parse($"consecutive(n={n},k=2{flags})");
                Assert.All(
                    system.ExactLongestRunDistribution(model).Zip(system.LongestRunDistribution(model)),
                    length => Close.To(length.First, length.Second));
            }
        }
    }

    [Fact]
    public void TheTreeLeavesChancesWhoseExponentsItCannotAddToOtherRoutes()
    {
        var model = ComponentModel.Independent([new Probability(WideDouble.Exp(-1e30)), new Probability(0.5)]);
        Assert.NotNull(Force(
            ImportanceQuestion.Planner, "tilted-tree", SystemStructure.Parse("k-out-of-n(n=2,k=1)"), model).Obstacle);
    }

    private static Outcome<TAnswer> Force<TInput, TAnswer>(
        Planner<TInput, TAnswer> planner, string name, SystemStructure system, TInput input) =>
        planner.Force(planner.Routes.Single(route => route.Name == name), system.Structure, input, default);
}
