namespace ConsecutiveReliability.Tests;

public class HiddenChainTests
{
    // A chain that loses all in its bad state and nothing in its good one is not hidden.
    private static readonly ComponentModel Seen = ComponentModel.GilbertElliott(0.01m, 0.19m, 0, 1);
    private static readonly ComponentModel Markov = ComponentModel.Markov(0.95m, 0.99m, 0.19m);

    [Theory]
    [InlineData("consecutive(n=3000,k=4)")]
    [InlineData("consecutive(n=4000,k=900)")]
    [InlineData("consecutive(n=4000,k=3800)")]
    [InlineData("consecutive(n=20000,k=700,G)")]
    [InlineData("consecutive(n=300,k=60,circular)")]
    [InlineData("consecutive(n=1000000000,k=12)")]
    [InlineData("k-out-of-n(n=255,k=33)")]
    [InlineData("within(n=500,r=5,window=8,circular)")]
    public void AChainThatShowsItselfIsTheMarkovModel(string text)
    {
        var system = SystemStructure.Parse(text);
        Close.To(system.Reliability(Markov), system.Reliability(Seen), Math.Max(2e-12, system.ComponentCount * 1e-20));
    }

    [Fact]
    public void ItGivesTheSameAnswersToOtherQuestions()
    {
        var (line, rule) = (SystemStructure.Parse("consecutive(n=600,k=3)"), SystemTemplate.Parse("consecutive(k=3)"));
        Assert.All(
            line.LongestRunDistribution(Markov).Zip(line.LongestRunDistribution(Seen)),
            length => Close.To(length.First, length.Second));
        Assert.Equal(WaitingTime.Until(rule, Markov).ExactVariance(), WaitingTime.Until(rule, Seen).ExactVariance());
        Assert.Equal<Rational>(rule.RecurrenceUnder(Markov).Denominator, rule.RecurrenceUnder(Seen).Denominator);
        Assert.Equal<Rational>(rule.RecurrenceUnder(Markov).Numerator, rule.RecurrenceUnder(Seen).Numerator);
    }

    [Theory]
    [InlineData("gilbert-elliott(to-bad=0.003,to-good=0.07,q-good=1e-3,q-bad=0.3)", 4100)]
    [InlineData("gilbert-elliott(to-bad=1/3,to-good=1/7,q-good=1e-9,q-bad=1e-3)", 4100)]
    [InlineData("hidden-markov(moves=[[0.7,0.2,0.1],[0.3,0.3,0.4],[1/3,1/3,1/3]],q=[0.01,0.1,0.7])", 3300)]
    public void LongSweepsInDoublesKeepThePromisedAccuracy(string text, int n)
    {
        var (model, routes) = (ComponentModel.Parse(text), ReliabilityQuestion.Planner);
        foreach (int k in new[] { 2, 9 })
        {
            var system = SystemStructure.Parse($"consecutive(n={n},k={k})").Structure;
            var (fails, works) = PreciseReliabilityQuestion.Planner.Answer(system, model, default);
            var input = ReliabilityInput.Promised(model, n);
            Assert.True(input.AllowsDoubles(n));
            new ForcedRoutes<ReliabilityInput, Probability>(routes).Check(
                system, input, found => Close.To(Probability.Share(works.ToWideDouble(), fails.ToWideDouble()), found));
        }
    }

    // Every length of run, so that the blocks of the renewal end at every place in the line.
    [Theory]
    [InlineData("gilbert-elliott(to-bad=1/3,to-good=1/7,q-good=0.1,q-bad=0.8)")]
    [InlineData("hidden-markov(first=[0,1],moves=[[0.5,0.5],[1,0]],q=[1e-40,0.25])")]
    [InlineData("hidden-markov(first=[0.5,0.5,0],moves=[[0.7,0.2,0.1],[0,0.6,0.4],[0.5,0,0.5]],q=[0.01,0.4,1])")]
    public void TheRenewalOfRunsGivesTheExactReliability(string text)
    {
        const int N = 13;
        var (model, planner) = (ComponentModel.Parse(text), ReliabilityQuestion.Planner);
        var route = planner.Routes.OfType<MatrixRenewalRoute>().Single();
        foreach (string flags in new[] { "", ",G", ",circular", ",circular,G" })
        {
            for (int k = 2; k < N; k++)
            {
                var system = SystemStructure.Parse($"consecutive(n={N},k={k}{flags})");
                var found = planner.Force(route, system.Structure, ReliabilityInput.Promised(model, N), default);
                Close.To(system.ExactReliability(model), found.Answer, 1e-14);
            }
        }
    }

    [Theory]
    [InlineData("[[0.9,0.1],[0.4,0.6]]", "4/5 1/5")]
    [InlineData("[[0,1,0],[0,0,1],[1,0,0]]", "1/3 1/3 1/3")]
    [InlineData("[[0.5,0.5,0],[0,0.25,0.75],[0,0.5,0.5]]", "0 2/5 3/5")]
    [InlineData("[[0,1,0,0],[1/3,0,2/3,0],[0,2/3,0,1/3],[0,0,1,0]]", "1/8 3/8 3/8 1/8")]
    public void TheStationaryLawIsExact(string moves, string law) => Assert.Equal(
        law,
        string.Join(' ', Transitions.Read(
            new(new("chain([first],moves)"), SyntaxParser.Parse($"chain(moves={moves})", ""))).First));

    [Theory]
    [InlineData("hidden-markov(moves=[[0.9,0.2],[0.5,0.5]],p=[1,0])", "row 1 of moves sums to 1.1, but must sum to")]
    [InlineData("hidden-markov(moves=[[1,0],[1]],p=[1,0])", "row 2 of moves has 1 value, but must have 2")]
    [InlineData("hidden-markov(first=[0.5,0.4],moves=[[1,0],[0,1]],p=[1,0])", "first sums to 0.9")]
    [InlineData("hidden-markov(moves=[[0,1],[1,0]],q=[1,0,1])", "the length of q is 3, but must be 2")]
    [InlineData("hidden-markov(moves=[[0,0.5,0.5],[0,1,0],[0,0,1]],p=[1,0,1])", "between states 2 and 3. Give first")]
    [InlineData("hidden-markov(moves=[0.5,0.5],p=[1,0])", "entry 1 of moves is 0.5, but must be a list")]
    [InlineData("gilbert-elliott(to-bad=0,to-good=0,q-good=0,q-bad=1)", "no single stationary law")]
    [InlineData("gilbert-elliott(to-bad=0.1,to-good=2,q-good=0,q-bad=1)", "to-good is 2")]
    public void BadChainsAreRefused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<FormatException>(() => ComponentModel.Parse(text)).Message);

    [Fact]
    public void CSharpBuildsTheSameModelsAndNamesItsOwnArguments()
    {
        Assert.Equal(
            "hidden-markov(first=[1,0],moves=[[0.9,0.1],[0.5,0.5]],p=[0.99,0.2])",
            ComponentModel.HiddenMarkov([[0.9m, 0.1m], [0.5m, 0.5m]], [0.99m, 0.2m], first: [1, 0]).ToString());
        Assert.Equal(
            "gilbert-elliott(to-bad=0.1,to-good=0.3,q-good=0.001,q-bad=0.7)",
            ComponentModel.GilbertElliott(0.1, 0.3, 0.001, 0.7).ToString());
        Assert.Throws<ArgumentException>("moves", () => ComponentModel.HiddenMarkov([[2, -1], [0, 1]], [1, 0]));
        Assert.Throws<ArgumentException>("p", () => ComponentModel.HiddenMarkov([[1]], [1, 0]));
        Assert.Throws<ArgumentOutOfRangeException>("qBad", () => ComponentModel.GilbertElliott(0.1, 0.1, 0.1, 1.5));
    }
}
