using static ConsecutiveReliability.SystemRule;
using static ConsecutiveReliability.SystemStructure;

namespace ConsecutiveReliability.Tests;

public class SystemTextTests
{
    public static TheoryData<string> StoredLines =>
        [.. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "data", "text-format-1.txt"))];

    [Fact]
    public void RulesInCSharpPrintAsTheirRowOfTheCatalogue()
    {
        Rational[] weights = [1, 2.5m, new(1, 3)];
        SystemStructure a = Linear(3).FailsWhen(Consecutive(2)), b = Linear(3).WorksWhen(AtLeast(2));
        (SystemStructure System, string Text)[] cases =
        [
            (
                Circular(10).FailsWhen(Consecutive(3).Times(2).Overlapping(1)),
                "m-consecutive(n=10,m=2,k=3,l=1,circular)"),
            (Circular(9).WorksWhen(Consecutive(3)), "consecutive(n=9,k=3,circular,G)"),
            (Circular(9).FailsWhen(AtLeast(3)), "k-out-of-n(n=9,k=3)"),
            (Linear(9).FailsWhen(AtLeast(2).Within(4)), "within(n=9,r=2,window=4)"),
            (Linear(9).FailsWhen(Consecutive(2) | AtLeast(4)), "nfk(n=9,f=4,k=2)"),
            (
                Circular(9).FailsWhen(AtLeast(4) & Consecutive(2).Sparse(1).Between(7, 2)),
                "nfk(n=9,f=4,k=2,d=1,from=8,to=3,both,circular)"),
            (Linear(3).FailsWhen(TotalWeight(weights, 2)), "weighted(weights=[1,2.5,1/3],k=2)"),
            (
                Circular(3).FailsWhen(TotalWeight(weights, 3) | TotalWeight(weights, 2).InOneRun()),
                "weighted-nfk(weights=[1,2.5,1/3],f=3,k=2,circular)"),
            (Linear(5).FailsWhen(AtLeast(4) | Consecutive(2).OfModules([1, 2, 2])), "modules(sizes=[1,2,2],f=4,k=2)"),
            (Linear(9).FailsWhen(Consecutive(2).Times(3) | Consecutive(4)), "combined(n=9,m=3,k=2,kc=4)"),
            (
                Linear(9).FailsWhen(Consecutive(2).Times(3) | Consecutive(3).Times(2)),
                "two-runs(n=9,m1=3,k1=2,m2=2,k2=3)"),
            (Linear(9).FailsWhen(AtLeast(2).Within(4).InARow(3)), "m-windows(n=9,m=3,r=2,window=4)"),
            (
                Linear(9).FailsWhen(AtLeast(2).Within(3).TwiceCloserThan(2, disjoint: true)),
                "m-gap(n=9,m=2,r=2,window=3,disjoint)"),
            (Linear(9).FailsWhen(Consecutive(3).Sparse(1)), "sparse(n=9,k=3,d=1)"),
            (
                Circular(12).FailsWhen(Consecutive(3).InRowsOf(4).Stacked(2)),
                "lattice(rows=3,columns=4,r=2,s=3,circular)"),
            (
                Circular(12).FailsWhen(Consecutive(3).InRowsOf(4).Stacked(2).Turned().OnTorus()),
                "lattice(rows=3,columns=4,r=2,s=3,turned,torus)"),
            (
                Linear(12).FailsWhen(AtLeast(4).Within(3).InRowsOf(4).Stacked(2)),
                "grid-within(rows=3,columns=4,k=4,r=2,s=3)"),
            (Linear(3).FailsWhen(AllOfAnySet([[0, 1], [2]])), "cuts(n=3,sets=[[1,2],[3]])"),
            (
                Linear(4).FailsWhen(AtLeast(2).Within(3) & Consecutive(2)),
                "parallel(within(n=4,r=2,window=3),consecutive(n=4,k=2))"),
            (Dual(Series(a, b)), "series(consecutive(n=3,k=2),k-out-of-n(n=3,k=2,G),G)"),
            (Compose(b, a, b, a), $"compose({b},{a},{b},{a})"),
        ];
        Assert.All(cases, each => Assert.Equal((each.Text, Parse(each.Text)), (each.System.ToString(), each.System)));
    }

    [Fact]
    public void CanonicalTextOrdersArgumentsAndOmitsDefaults() =>
        Assert.Equal(
            "m-consecutive(n=1000,m=2,k=3,circular,G)",
            Parse(" M-Consecutive ( g, K=3, l=0, Circular, m = 2.0, n=1e3 ) ").ToString());

    // Text that a release printed must stay valid and mean the same. Lines may be added to the file, never changed.
    [Theory]
    [MemberData(nameof(StoredLines))]
    public void TextStoredWithTheFirstFormatStillOpens(string line)
    {
        string[] fields = line.Split(' ');
        var (system, model) = (Parse(fields[0]), ComponentModel.Parse(fields[1]));
        Assert.Equal(line, $"{system} {model} {system.ExactReliability(model)}");
    }

    [Theory]
    [InlineData("m-consecutive(n=10,m=2,k=3,l=3)", "l is 3, but must be a whole number from 0 to 2")]
    [InlineData("consecutive(n=0,k=3)", "n is 0, but must be a whole number from 1 to")]
    [InlineData("consecutive(n=2147483648,k=3)", "n is 2147483648")]
    [InlineData("consecutive(n=5,k=2.5)", "k is 2.5")]
    [InlineData("consecutive(n=5,k=?)", "k is ?")]
    [InlineData("consecutive(n=5,k=1..2)", "k is 1..2")]
    [InlineData("consecutive(n=5)", "needs a value for k")]
    [InlineData("consecutive(n=5,k=2,k=3)", "k is given twice")]
    [InlineData("consecutive(n=5,k=2,circular=0)", "circular is 0")]
    [InlineData("consecutive(n=5,k=2,m=2)", "does not take 'm'")]
    [InlineData("consecutive(5,2)", "at character 13")]
    [InlineData("consecutive(n=5,k=2", "but the text ends")]
    [InlineData("consecutive(n=5,k=2) G", "the end of the text")]
    [InlineData("consecutve(n=5,k=2)", "nearest names are consecutive")]
    [InlineData("k-out-of-n(n=5,k=2,circular)", "does not take 'circular'")]
    [InlineData("within(n=5,r=2,window=6)", "window is 6, but must be a whole number from 1 to 5")]
    [InlineData("nfk(n=5,f=2,k=2,from=4,to=2)", "to is 2")]
    [InlineData("nfk(n=5,f=2,k=2,from=4)", "needs a value for to")]
    [InlineData("weighted(weights=[1,-2],k=1)", "entry 2 of weights is -2")]
    [InlineData("cuts(n=3,sets=[[1],[2,4]])", "entry 2 of entry 2 of sets is 4")]
    [InlineData("lattice(rows=100000,columns=100000,r=2,s=2)", "rows times columns is 10000000000")]
    [InlineData("series(consecutive(n=3,k=2),consecutive(n=4,k=2))", "is 4, but must be that of the first system, 3")]
    [InlineData("compose(k-out-of-n(n=3,k=2),consecutive(n=4,k=2))", "n of the outer system is 3")]
    public void BadSystemTextNamesItsFault(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<FormatException>(() => Parse(text)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("iid(p=1.5)", "p is 1.5, but must be a probability from 0 to 1")]
    [InlineData("iid(p=NaN)", "a number")]
    [InlineData("iid(p=0.9,q=0.1)", "either p or q")]
    [InlineData("iid(q=1e999999)", "q is 1e999999")]
    [InlineData("markov(first=1,after-working=[1,1],after-failed=[1])", "the length of after-failed is 1")]
    [InlineData("exchangeable(all-working=[0.9,0.5])", "negative probability to exactly 0 of 2")]
    [InlineData("beta(alpha=0,beta=1)", "alpha is 0")]
    public void BadModelTextNamesItsFault(string text, string expected) =>
        Assert.Contains(
            expected,
            Assert.Throws<FormatException>(() => ComponentModel.Parse(text)).Message,
            StringComparison.Ordinal);

    [Fact]
    public void ModelsInCSharpPrintAsText()
    {
        Assert.Equal("iid(p=0.9)", ComponentModel.Iid(0.9).ToString());
        Assert.Equal("iid(q=1e-200)", ComponentModel.Iid(Probability.OneMinus(1e-200)).ToString());
        Assert.Equal(
            "markov(first=1,after-working=0.9,after-failed=1/3)",
            ComponentModel.Markov(1, 0.9m, new Rational(1, 3)).ToString());
        Assert.Equal(
            "markov(first=0.5,after-working=[0.1,0.2],after-failed=[0.3,0.4])",
            ComponentModel.Markov(0.5, [0.1, 0.2], [0.3, 0.4]).ToString());
        Assert.Equal(
            "exchangeable(all-working=[0.6,0.5])", ComponentModel.NumberWorking([0.3m, 0.2m, 0.5m]).ToString());
        Assert.Equal("beta(alpha=4,beta=6)", ComponentModel.Beta(4, 6).ToString());
    }

    [Fact]
    public void AModelOfAnotherSizeIsRefused() => Assert.All(
        [
            ComponentModel.Independent([0.9, 0.8]),
            ComponentModel.Markov(0.9, [0.8], [0.7]),
            ComponentModel.Failed(4),
            ComponentModel.Exchangeable([1]),
        ],
        model =>
            Assert.Contains(
                "3",
                Assert.ThrowsAny<ArgumentException>(() => Parse("consecutive(n=3,k=2)").Reliability(model)).Message,
                StringComparison.Ordinal));

    [Fact]
    public void ATemplateFillsWhatIsOpenAndExpandsRanges()
    {
        var template =
            SystemTemplate.Parse("compose(k-out-of-n(k=2),consecutive(k=?),m-consecutive(m=2,k=3,l=0..2:2))");
        Assert.Equal(["k", "n"], template.OpenArguments.AsEnumerable());
        Assert.Equal(
            [
                "compose(k-out-of-n(n=2,k=2),consecutive(n=9,k=4),m-consecutive(n=9,m=2,k=3))",
                "compose(k-out-of-n(n=2,k=2),consecutive(n=9,k=4),m-consecutive(n=9,m=2,k=3,l=2))",
            ],
            template.With("n", 9).With("K", 4).ExpandRanges().Select(each => each.Build().ToString()));
        Assert.Throws<ArgumentException>("name", () => template.With("window", 3));
    }

    [Fact]
    public void ADescriptionTellsFFromG()
    {
        Assert.Equal(
            "A ring of 10 components that fails when it has 3 failed components in a row.",
            Parse("consecutive(n=10,k=3,circular)").Describe());
        Assert.Equal(
            "A line of 5 components that works when it has at least 2 working components.",
            Parse("k-out-of-n(n=5,k=2,G)").Describe());
    }

    [Fact]
    public void MutatedTextGivesAResultOrOneOfOurErrors()
    {
        var random = new Random(1);
        string[] pieces =
        [
            "(", ")", "[", "]", ",", "=", "?", "..", ":", "-", "0", "1", "7", "/", "%", "e", "1e-999999999",
            "2147483647", "G", "circular", " ", "\0", "é", "dual(",
        ];
        string[] seeds = [.. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "data", "text-format-1.txt"))];
        int answered = 0;
        using var scope = new ComputationScope(memoryBudget: 1 << 20);
        for (int i = 0; i < 12_000; i++)
        {
            string[] fields = seeds[random.Next(seeds.Length)].Split(' ');
            for (int edits = random.Next(1, 3); edits > 0; edits--)
            {
                ref string text = ref fields[random.Next(3) / 2];
                int at = random.Next(text.Length + 1), cut = Math.Min(random.Next(3), text.Length - at);
                text = text.Remove(at, cut).Insert(at, random.Next(4) == 0 ? "" : pieces[random.Next(pieces.Length)]);
            }

            Exception error = Record.Exception(() =>
            {
                var (system, model) = (Parse(fields[0]), ComponentModel.Parse(fields[1]));
                Assert.Equal(system, Parse(system.ToString()));
                Assert.Equal(model.ToString(), ComponentModel.Parse(model.ToString()).ToString());
                Assert.NotEmpty(system.Describe());
                Assert.InRange(system.ComponentCount > 5000 ? 0 : system.Reliability(model).Value, 0, 1);
                answered++;
            });
            Assert.True(
                error is null or FormatException or LimitExceededException
                    || (error is ArgumentException && error.Message.Contains("but must", StringComparison.Ordinal)),
                $"{fields[0]} {fields[1]}: {error}");
        }

        Assert.True(answered > 300);
    }
}
