using System.Text.Json;

namespace ConsecutiveReliability.Tests;

/// <summary>Rules and models of any number of states, against enumeration and their old counterparts.</summary>
public class StateRuleTests
{
    private static readonly ComponentModel Three = ComponentModel.Categorical([0.7m, 0.2m, 0.1m]);

    public static TheoryData<string> Families => StateSample.Families;

    [Theory]
    [MemberData(nameof(Families))]
    public void TheAutomatonAndTheDirectTestDecideEveryRowAsTheDefinitionDoes(string family)
    {
        foreach (var (sample, states) in StateSample.Draw(family, 45))
        {
            // The text that the parts give it must read back too.
            var system = SystemStructure.Parse(new SystemStructure(sample.System.Definition.Named(null)).ToString());
            var automaton = system.Definition.Over(states).Compile(default);
            foreach (int[] x in StateSample.Rows(sample.N, states))
            {
                int end =
                    x.Index().Aggregate(automaton.Start, (at, one) => automaton[one.Index].Next(at, one.Item - 1));
                bool fails = sample.Fails(x);
                if (fails != (end == Automaton.Fails) || fails == system.WorksInStates(x))
                {
                    Assert.Fail($"{sample} in {string.Concat(x)} should {(fails ? "fail" : "work")}.");
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void EveryRouteGivesTheEnumeratedReliability(string family)
    {
        var random = new Random(1);
        foreach (var (sample, states) in StateSample.Draw(family, 9, largestN: 5))
        {
            foreach (string kind in StateModelSample.Kinds)
            {
                var drawn = StateModelSample.Draw(kind, sample.N, states, random);
                var (model, expected) = (drawn.Model, drawn.Of(sample.N, x => !sample.Fails(x)));
                Assert.Equal((sample, drawn, expected), (sample, drawn, sample.System.ExactReliability(model)));
                Close.To(expected, sample.System.Reliability(model), 1e-14);
                Assert.All(ByEveryRoute(sample.System, model), found => Close.To(expected, found.Value, 1e-14));
            }
        }
    }

    [Theory]
    [InlineData("pattern(n=300,word=[3,[2,3],3,1])")]
    [InlineData("sliding-window(n=300,window=4,demand=3,levels=[3,1,0],circular)")]
    [InlineData("connected(n=300,levels=[3,1,0])")]
    [InlineData("on(within(n=300,r=3,window=5),states=[2,3])")]
    public void TheRoutesOfLongLinesKeepATinyRisk(string text)
    {
        var system = SystemStructure.Parse(text);
        HashSet<string> reached = [];
        string[] models =
        [
            "categorical(p=[0.999999999999,9e-13,1e-13])",
            "chain(moves=[[0.999999999,9e-10,1e-10],[0.5,0.25,0.25],[0.9,0,0.1]])",
        ];
        foreach (var model in models.Select(ComponentModel.Parse))
        {
            Rational exact = system.ExactReliability(model);
            foreach (var (route, found) in ByEveryRoute(system, model))
            {
                Close.To(exact, found, 1e-12);
                reached.Add(route);
            }
        }

        Assert.Superset(new HashSet<string> { "matrix-power", "wide-sweep", "precise-sweep" }, reached);
        Assert.True(system.IsCircular || reached.Contains("steady-decay"));
    }

    [Theory]
    [InlineData("on(consecutive(n=40,k=3,circular),states=[2])", "consecutive(n=40,k=3,circular)")]
    [InlineData("pattern(n=40,word=[2,2,2])", "consecutive(n=40,k=3)")]
    [InlineData("pattern(n=40,word=[1,1,1],G)", "consecutive(n=40,k=3,G)")]
    [InlineData("dual(pattern(n=40,word=[2,2,2]))", "consecutive(n=40,k=3,G)")]
    [InlineData("pattern(n=40,word=[2,[1,2],2])", "motifs(n=40,shapes=[[1,3]])")]
    [InlineData("sliding-window(n=40,window=7,demand=5,levels=[1,0])", "within(n=40,r=3,window=7)")]
    [InlineData("sliding-window(n=40,window=7,demand=5,levels=[1,0],circular)", "within(n=40,r=3,window=7,circular)")]
    [InlineData("connected(n=40,levels=[3,0])", "series(consecutive(n=40,k=3),cuts(n=40,sets=[[1]]))")]
    public void WithTwoStatesEachRuleIsItsOldCounterpart(string text, string old)
    {
        var random = new Random(2);
        foreach (var model in ModelSample.Kinds.Except(["failed"]).Select(kind => ModelSample.Draw(kind, 40, random)))
        {
            Assert.Equal(
                SystemStructure.Parse(old).ExactReliability(model.Model),
                SystemStructure.Parse(text).ExactReliability(model.Model));
        }
    }

    // The third state never occurs, but sends the model down the general routes.
    [Theory]
    [InlineData("categorical(p=[0.9,0.1])", "categorical(p=[0.9,0.1,0])", "iid(p=0.9)")]
    [InlineData(
        "categorical(p=[[0.9,0.1],[0.5,0.5],[0.3,0.7]])",
        "categorical(p=[[0.9,0.1,0],[0.5,0.5,0],[0.3,0.7,0]])",
        "independent(p=[0.9,0.5,0.3])")]
    [InlineData(
        "chain(moves=[[0.9,0.1],[0.4,0.6]])",
        "chain(moves=[[0.9,0.1,0],[0.4,0.6,0],[1,0,0]])",
        "markov(first=0.8,after-working=0.9,after-failed=0.4)")]
    public void WithTwoStatesEachModelIsItsOldCounterpart(string two, string three, string old)
    {
        var (system, model) = (SystemStructure.Parse("consecutive(n=3,k=2)"), ComponentModel.Parse(two));
        Rational expected = system.ExactReliability(ComponentModel.Parse(old));
        Assert.Equal((two, 2, expected), (model.ToString(), model.StateCount, system.ExactReliability(model)));
        Assert.Equal(
            expected, SystemStructure.Parse("pattern(n=3,word=[2,2])").ExactReliability(ComponentModel.Parse(three)));
        Assert.Equal(
            system.ExactImportance(ComponentModel.Parse(old)).Select(one => one.Birnbaum),
            system.ExactImportance(model).Select(one => one.Birnbaum));
    }

    [Fact]
    public void EachCSharpFormHasItsTextAndItsJson()
    {
        var line = SystemStructure.Linear(5);
        SystemRule low = SystemRule.Pattern([2, 1]), high = SystemRule.Pattern([[3], [3, 2]]);
        (SystemStructure System, string Text)[] systems =
        [
            (line.FailsWhen(high), "pattern(n=5,word=[3,[2,3]])"),
            (line.WorksWhen(low), "pattern(n=5,word=[2,1],G)"),
            (line.FailsWhen(low | high), "series(pattern(n=5,word=[2,1]),pattern(n=5,word=[3,[2,3]]))"),
            (line.WorksWhen(low | high), "parallel(pattern(n=5,word=[2,1],G),pattern(n=5,word=[3,[2,3]],G))"),
            (line.FailsWhen(SystemRule.Consecutive(2).On([3, 2])), "on(consecutive(n=5,k=2),states=[2,3])"),
            (
                line.FailsWhen(SystemRule.AtLeast(2).On([2]) & high),
                "parallel(on(k-out-of-n(n=5,k=2),states=[2]),pattern(n=5,word=[3,[2,3]]))"),
            (
                SystemStructure.On(line.WorksWhen(SystemRule.Consecutive(2)), [3]),
                "on(consecutive(n=5,k=2,G),states=[3])"),
            (line.FailsWhen(SystemRule.Connected([2, 1, 0])), "connected(n=5,levels=[2,1,0])"),
            (
                SystemStructure.Circular(5).FailsWhen(SystemRule.SlidingWindow(2, 2.5m, [2, 1.5m, 0])),
                "sliding-window(n=5,window=2,demand=2.5,levels=[2,1.5,0],circular)"),
        ];
        foreach (var (system, text) in systems)
        {
            var again = JsonSerializer.Deserialize<SystemStructure>(JsonSerializer.Serialize(system));
            Assert.Equal((text, system.ExactReliability(Three)), (again.ToString(), again.ExactReliability(Three)));
            Assert.All(StateSample.Rows(5, 3), x => Assert.Equal(again.WorksInStates(x), system.WorksInStates(x)));
        }

        Rational[][] rows = [[0.5m, 0.5m, 0], [0, new(1, 3), new(2, 3)], [1, 0, 0]];
        const string Rows = "[[0.5,0.5,0],[0,1/3,2/3],[1,0,0]]";
        (ComponentModel Model, string Text)[] models =
        [
            (Three, "categorical(p=[0.7,0.2,0.1])"),
            (ComponentModel.Categorical(rows), $"categorical(p={Rows})"),
            (ComponentModel.Chain(rows), $"chain(moves={Rows})"),
            (ComponentModel.Chain(rows, first: [0, 0, 1]), $"chain(first=[0,0,1],moves={Rows})"),
        ];
        Assert.All(models, each => Assert.Equal(
            each.Text,
            JsonSerializer.Deserialize<ComponentModel>(JsonSerializer.Serialize<object>(each.Model)).ToString()));
    }

    [Fact]
    public void AChainWithoutAFirstLawIsStationary()
    {
        // Balance gives 4/9, 1/3 and 2/9.
        var chain = ComponentModel.Parse("chain(moves=[[1/2,1/2,0],[0,1/3,2/3],[1,0,0]])");
        Assert.Equal(
            new Rational[] { new(4, 9), new(1, 3), new(2, 9) },
            Enumerable.Range(1, 3)
                .Select(state => SystemStructure.Parse($"pattern(n=1,word=[{state}],G)").ExactReliability(chain)));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void ACustomRuleReadsAnyAlphabet(int states)
    {
        var rises = SystemRule.CustomOnStates(
            (Last: int.MaxValue, Rises: 0),
            (seen, state) => (state, seen.Rises + (state > seen.Last ? 1 : 0)),
            seen => seen.Rises >= 2);
        static bool IsMet(int[] x) => x.Zip(x.Skip(1)).Count(pair => pair.Second > pair.First) >= 2;
        var model = StateModelSample.Draw("chain", 5, states, new Random(states));
        var line = SystemStructure.Linear(5);
        Assert.Equal(model.Of(5, x => !IsMet(x)), line.FailsWhen(rises).ExactReliability(model.Model));
        Assert.Equal(model.Of(5, IsMet), line.WorksWhen(rises).ExactReliability(model.Model));
        Assert.All(StateSample.Rows(5, states), x => Assert.NotEqual(IsMet(x), line.FailsWhen(rises).WorksInStates(x)));
    }

    [Theory]
    [InlineData("categorical(p=[0.5,0.3,0.1])", "p sums to 0.9, but must sum to exactly 1")]
    [InlineData("categorical(p=[[0.5,0.5],[0.333,0.666]])", "row 2 of p sums to 0.999")]
    [InlineData("categorical(p=[[0.5,0.5],[0.5,0.25,0.25]])", "row 2 of p has 3 values, but must have 2")]
    [InlineData("categorical(p=[1.5,-0.5,0])", "a probability from 0 to 1")]
    [InlineData("categorical(p=[1])", "at least 2 states")]
    [InlineData("chain(moves=[[1]])", "at least 2 states")]
    [InlineData("chain(moves=[[1,0,0],[0,1,0],[0.5,0.5,0]])", "no single stationary law")]
    public void AModelThatIsNoLawIsRefused(string text, string words) =>
        Assert.Contains(words, Assert.Throws<FormatException>(() => ComponentModel.Parse(text)).Message);

    [Theory]
    [InlineData("pattern(n=5,word=[0,1])", "entry 1 of word is 0")]
    [InlineData("pattern(n=5,word=[1,[]])", "at least one entry")]
    [InlineData("pattern(n=5,word=[1],circular)", "does not take 'circular'")]
    [InlineData("on(consecutive(n=5,k=2),states=[2],G)", "does not take 'g'")]
    [InlineData("on(consecutive(n=5,k=2))", "needs a value for states")]
    [InlineData("on(pattern(n=5,word=[3]),states=[2])", "names state 3")]
    [InlineData("connected(n=5,levels=[2])", "at least 2")]
    [InlineData("sliding-window(n=3,window=4,demand=1,levels=[1,0],circular)", "window is 4")]
    [InlineData("dual(pattern(n=5,word=[3]))", "only 2 states")]
    [InlineData("series(pattern(n=5,word=[3]),pattern(n=5,word=[1]),G)", "only 2 states")]
    [InlineData("blocks(series,pattern(n=5,word=[3]),part)", "only 2 states")]
    [InlineData("compose(pattern(n=1,word=[3]),pattern(n=5,word=[3]))", "only 2 states")]
    [InlineData("series(pattern(n=5,word=[3]),consecutive(n=5,k=2))", "on(SYSTEM,states=")]
    [InlineData("series(pattern(n=5,word=[4]),connected(n=5,levels=[2,1,0]))", "a level for each of 3 states")]
    public void ASystemThatCannotReadItsStatesIsRefused(string text, string words) =>
        Assert.Contains(words, Assert.Throws<FormatException>(() => SystemStructure.Parse(text)).Message);

    [Theory]
    [InlineData("pattern(n=5,word=[2000000000])", "names state 2000000000, but here the components have only 3")]
    [InlineData("on(consecutive(n=5,k=2),states=[4])", "names state 4")]
    [InlineData("connected(n=5,levels=[2,0])", "needs components with two states, but here they have 3")]
    [InlineData("sliding-window(n=5,window=2,demand=1,levels=[3,2,1,0])", "a level for each of 4 states")]
    [InlineData("consecutive(n=5,k=2)", "on(SYSTEM,states=")]
    [InlineData("dual(pattern(n=5,word=[1]))", "needs components with two states")]
    public void ASystemRefusesAModelWithOtherStates(string text, string words) => Assert.Contains(
        words, Assert.Throws<ArgumentException>(() => SystemStructure.Parse(text).Reliability(Three)).Message);

    private static Dictionary<string, Probability> ByEveryRoute(SystemStructure system, ComponentModel model)
    {
        var planner = ReliabilityQuestion.Planner;
        var (structure, input) =
            (system.Definition.Reading(model), ReliabilityInput.Promised(model, system.ComponentCount));
        return planner.Routes.Select(route => (route.Name, Outcome: planner.Force(route, structure, input, default)))
            .Where(forced => forced.Outcome.Obstacle is null)
            .ToDictionary(forced => forced.Name, forced => forced.Outcome.Answer);
    }
}
