namespace ConsecutiveReliability.Tests;

/// <summary>The questions about every length, on any number of states.</summary>
public class StateWaitTests
{
    private const int Heads = 1, Tails = 2, Longest = 5;

    private static readonly ComponentModel Coin = ComponentModel.Parse("categorical(p=[1/2,1/2])");

    // Each rule at every length, from its definition.
    private static readonly Dictionary<string, Func<int[], bool>> Rules = new()
    {
        ["pattern(word=[3,[1,3],2])"] = x => StateSample.Occurrences(x, [[3], [1, 3], [2]]) > 0,
        ["on(k-out-of-n(k=2),states=[1,3])"] = x => x.Count(state => state != 2) >= 2,
        ["sliding-window(window=3,demand=5,levels=[2,1,0])"] =
            x => Enumerable.Range(0, Math.Max(0, x.Length - 2)).Any(i => x[i..(i + 3)].Sum(state => 3 - state) < 5),
        ["connected(levels=[2,1,0])"] =
            x => x.Index().Any(at => at.Item == 3 && (at.Index == 0 || x[at.Index - 1] > 1)),
        ["series(on(consecutive(k=2),states=[2]),pattern(word=[3,1]))"] =
            x => StateSample.Occurrences(x, [[2], [2]]) + StateSample.Occurrences(x, [[3], [1]]) > 0,
    };

    public static TheoryData<string> Texts => [.. Rules.Keys];

    [Fact]
    public void WithAFairCoinThhComesBeforeHhtThreeTimesInFour()
    {
        var byText = WaitingTime.Until(
            SystemTemplate.Parse("pattern(word=[1,1,2])"), Coin, SystemTemplate.Parse("pattern(word=[2,1,1],G)"));
        var byRule = WaitingTime.Until(
            SystemRule.Pattern([Heads, Heads, Tails]), Coin, accept: SystemRule.Pattern([Tails, Heads, Heads]));
        Assert.All([byText, byRule], race => Assert.Equal(new Rational(3, 4), race.ExactAcceptProbability()));
        Close.To(new Rational(3, 4), byText.AcceptProbability(), 1e-15);
    }

    // A word of m equally likely letters takes the sum of mᵏ over the lengths k at which it overlaps itself.
    [Fact]
    public void AbracadabraTakesItsOverlaps()
    {
        var letters = ComponentModel.Categorical(Enumerable.Repeat(new Rational(1, 26), 26));
        var wait = WaitingTime.Until(SystemRule.Pattern("ABRACADABRA".Select(letter => letter - 'A' + 1)), letters);
        Rational expected = Rational.Pow(26, 11) + Rational.Pow(26, 4) + 26;
        Assert.Equal(expected, wait.ExactMean());
        Assert.Equal(1, (wait.Mean() / expected.ToWideDouble()).ToDouble(), 1e-13);
    }

    [Fact]
    public void ARaceOfSingleStatesGoesByTheirChances()
    {
        var race = WaitingTime.Until(
            SystemRule.Pattern([3]), ComponentModel.Categorical([0.7m, 0.2m, 0.1m]), SystemRule.AtLeast(1).On([2]));
        Assert.Equal(new Rational(2, 3), race.ExactAcceptProbability());
        Assert.Equal(new Rational(10, 3), race.ExactMean());
    }

    [Theory]
    [MemberData(nameof(Texts))]
    public void TheWaitAndTheRecurrenceGiveTheEnumeratedLaw(string text)
    {
        var (template, random) = (SystemTemplate.Parse(text), new Random(3));
        foreach (string kind in new[] { "categorical", "chain", "categorical", "chain" })
        {
            var model = StateModelSample.Draw(kind, 1, 3, random);
            Rational[] lasts = [.. Enumerable.Range(0, Longest + 1).Select(n => model.Of(n, x => !Rules[text](x)))];
            var (wait, function) = (WaitingTime.Until(template, model.Model), template.RecurrenceUnder(model.Model));
            for (int n = 0; n <= Longest; n++)
            {
                Close.To(1 - lasts[n], wait.EndsBy(n), 1e-14);
                Assert.Equal(
                    function.Numerator.ElementAtOrDefault(n),
                    function.Denominator.Take(n + 1).Select((factor, j) => factor * lasts[n - j]).Aggregate(Add));
            }

            // The mean is the generating function at 1.
            Rational below = function.Denominator.Aggregate(Add);
            Assert.Equal(below == 0 ? default(Rational?) : function.Numerator.Aggregate(Add) / below, wait.ExactMean());
        }

        static Rational Add(Rational left, Rational right) => left + right;
    }

    [Fact]
    public void TheRecurrenceOfARingGivesItsReliabilities()
    {
        var template = SystemTemplate.Parse("sliding-window(window=3,demand=3,levels=[2,1,0],circular)");
        var model = ComponentModel.Parse("categorical(p=[1/2,1/3,1/6])");
        var function = template.RecurrenceUnder(model);
        List<Rational> terms = [];
        for (int n = 0; n < 20; n++)
        {
            terms.Add(function.Denominator.Index().Skip(1).Take(n).Aggregate(
                function.Numerator.ElementAtOrDefault(n), (sum, at) => sum - (at.Item * terms[n - at.Index])));
            Assert.True(n < 3 || terms[n] == template.With("n", n).Build().ExactReliability(model));
        }
    }

    [Theory]
    [InlineData("pattern(n=?,word=[3,1])", true)]
    [InlineData("pattern(n=?,word=[3,1],G)", false)]
    [InlineData("connected(n=?,levels=[3,1,0])", true)]
    [InlineData("on(consecutive(n=?,k=2,circular),states=[2,3])", true)]
    [InlineData("on(consecutive(n=12,k=?),states=[1,3])", false)]
    [InlineData("sliding-window(n=?,window=3,demand=3,levels=[2,1,0],circular)", true)]
    [InlineData("sliding-window(n=12,window=?,demand=3,levels=[2,1,0])", false)]
    [InlineData("sliding-window(n=12,window=4,demand=?,levels=[2,1,0])", true)]
    [InlineData("series(pattern(n=?,word=[3,3]),pattern(n=?,word=[1],G))", true)]
    public void SolveAgreesWithTryingEveryValue(string text, bool isLargest)
    {
        const int Tied = 5, Most = 12;
        var template = SystemTemplate.Parse(text);
        string[] models = ["categorical(p=[0.7,0.2,0.1])", "chain(moves=[[0.8,0.1,0.1],[0.5,0.3,0.2],[0.4,0.3,0.3]])"];
        foreach (var model in models.Select(ComponentModel.Parse))
        {
            Rational At(int value) => template.With(template.OpenArguments[0], value).Build().ExactReliability(model);
            int[] meeting = [.. Enumerable.Range(3, Most - 2).Where(value => At(value) >= At(Tied))];
            Assert.Equal(isLargest ? meeting[^1] : meeting[0], template.Solve(model, At(Tied), Most).Value);
        }
    }
}
