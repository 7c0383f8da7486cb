using System.Text.Json;

namespace ConsecutiveReliability.Tool.Tests;

public sealed class FormatTests : IDisposable
{
    private const string Tiny = "reliability consecutive(n=1000000,k=2) --p 0.9";
    private const string Swept = "reliability k-out-of-n(n=2,k=1..2) --p 0.5,0.9";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(null)]
    [InlineData(20)]
    [InlineData(100)]
    public void TheTableOpensWithTheRuleAndCutsNoNumber(int? width)
    {
        string text = Run.Text(Tiny, width);
        Assert.StartsWith("A line of 1000000 components that fails when", text);
        Assert.Contains("2.14206992596881e-4000", text);
        Assert.Equal(width == 100, text.Contains('│'));
    }

    [Fact]
    public void ALongNumberStaysOnOneLine() =>
        Assert.Contains($" {(Rational)Choose(1000, 500)} ", Run.Text("signature k-out-of-n(n=1000,k=1000)", width: 80));

    [Fact]
    public void AReliabilityThatRoundsToOneShowsItsUnreliability() =>
        Assert.EndsWith(" 1   7.999993e-18\n", Run.Text("reliability consecutive(n=10,k=3) --q 1e-6 --digits 7"));

    [Fact]
    public void AProbabilityAloneShowsItsDistanceFromOne()
    {
        Assert.Equal("1-1e-20", ((Cell)Probability.OneMinus(1e-20)).Display(15));
        Assert.Equal("0.999999999999999999985", ((Cell)Probability.OneMinus(1.5e-20)).Text());
        Assert.Equal("1", ((Cell)Probability.OneMinus(0)).Display(15));
    }

    [Fact]
    public void ASweepHasAColumnForEachValue() => Assert.EndsWith(
        """
        | quantity | components | k=1 | k=2 |
        | --- | --- | ---: | ---: |
        | reliability | iid(p=0.5) | 0.25 | 0.75 |
        | reliability | iid(p=0.9) | 0.81 | 0.99 |
        | unreliability | iid(p=0.5) | 0.75 | 0.25 |
        | unreliability | iid(p=0.9) | 0.19 | 0.01 |

        """,
        Run.Text($"{Swept} --format markdown"));

    [Fact]
    public void ASweepOverTheLengthLeavesGaps() =>
        Assert.Contains("| paths | 2 |  | 1 |", Run.Text("signature consecutive(n=1..2,k=1) --format markdown"));

    [Theory]
    [InlineData("consecutive(n=1..20,k=1) --p 1", "| n | reliability | unreliability |")]
    [InlineData("consecutive(n=1..2,k=1..2) --p 1", "| system | reliability | unreliability |")]
    public void ALongOrDoubleSweepKeepsItsRows(string arguments, string header) =>
        Assert.Contains(header, Run.Text($"reliability {arguments} --format markdown"));

    [Fact]
    public void LatexUsesBooktabs() => Assert.EndsWith(
        """
        \begin{tabular}{rr}
        \toprule
        reliability & unreliability \\
        \midrule
        $2.14 \times 10^{-4000}$ & 1 \\
        \bottomrule
        \end{tabular}

        """,
        Run.Text($"{Tiny} --format latex --digits 3"));

    [Fact]
    public void CsvIsNeverPivotedAndKeepsEveryDigit()
    {
        Assert.Equal(1 + 4, Run.Text($"{Swept} --format csv").Count('\n'));
        Assert.EndsWith(
            ",2.220446049250313e-16,0.9999999999999998\n",
            Run.Text("reliability consecutive(n=52,k=1) --p 0.5 --format csv"));
    }

    [Fact]
    public void JsonRecordsItsOriginAndQuotesWhatADoubleCannotHold()
    {
        JsonElement json = JsonElement.Parse(Run.Text($"{Tiny} --format json"));
        Assert.Equal(Run.Text("--version").Trim(), json.GetProperty("version").GetString());
        Assert.Equal("0.9", json.GetProperty("inputs").GetProperty("p").GetString());
        Assert.EndsWith("e-4000", json.GetProperty("rows")[0].GetProperty("reliability").GetString());
        Assert.Equal(1, json.GetProperty("rows")[0].GetProperty("unreliability").GetDouble());

        JsonElement middle =
            JsonElement.Parse(Run.Text("signature k-out-of-n(n=100,k=100) --format json")).GetProperty("rows")[50];
        Assert.Equal(50, middle.GetProperty("i").GetInt32());
        Assert.Equal("100891344545564193334812497256", middle.GetProperty("paths").GetString());
    }

    [Theory]
    [InlineData("csv", "=1+1", ",'=1+1,")]
    [InlineData("csv", "@SUM(A1)", ",'@SUM(A1),")]
    [InlineData("csv", "a;=1 \"b\"", ",\"a;=1 \"\"b\"\"\",")]
    [InlineData("csv", "-5", ",-5,")]
    [InlineData("json", "a\\\"b\nc", "\"a\\\\\\\"b\\u000ac\"")]
    [InlineData("markdown", "<b>|*x*", @"| &lt;b&gt;\|\*x\* |")]
    [InlineData("latex", @"50% & \x_1", @"& 50\% \& \textbackslash{}x\_1 &")]
    [InlineData("latex", "λ-pump ≥5", @"& $\lambda$-pump $\geq$5 &")]
    [InlineData("latex", "Müller þ", @"& Müller \ifdefined\Umathchar þ\else{\fontencoding{T1}\selectfont þ}\fi{} &")]
    [InlineData("latex", "泵", @"& \ifdefined\Umathchar 泵\else{[}U+6CF5{]}\fi{} &")]
    [InlineData("table", "\u001b[31mred\nline", " [31mred line")]
    [InlineData("table", "[bold]", "[bold]")]
    public void ANameStaysText(string format, string name, string expected)
    {
        string file = folder.Components($"name,p\n\"{name.Replace("\"", "\"\"")}\",0.9\n");
        Assert.Contains(expected, Run.Text($"importance consecutive(k=1) {file} --format {format}", width: 200));
    }

    private static BigInteger Choose(int n, int k) =>
        Enumerable.Range(1, k).Aggregate(BigInteger.One, (ways, i) => ways * (n + 1 - i) / i);
}
