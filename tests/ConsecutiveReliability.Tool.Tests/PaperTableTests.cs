using System.Text.Json;

namespace ConsecutiveReliability.Tool.Tests;

/// <summary>Tables shaped for a paper, with what is needed to cite them.</summary>
public sealed class PaperTableTests : IDisposable
{
    private const string Pairs = "consecutive(n=4,k=2)";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    // Of four in a line, 3 pairs and all 4 triples of working components keep it working.
    [Theory]
    [InlineData("", "0 0 3 -2 0", "$R = 3 p^{2} - 2 p^{3}$")]
    [InlineData("--basis q", "1 0 -3 2 0", "$R = 1 - 3 q^{2} + 2 q^{3}$")]
    [InlineData("--basis pq", "0 0 3 4 1", "$R = 3 p^{2} q^{2} + 4 p^{3} q + p^{4}$")]
    public void ThePolynomialIsATableOrAFormula(string basis, string coefficients, string formula)
    {
        Assert.Equal(coefficients.Split(' '), Run.Column($"polynomial {Pairs} {basis}", "coefficient"));
        Assert.EndsWith($"\n{formula}\n", Run.Text($"polynomial {Pairs} {basis} --format latex"));
    }

    [Theory]
    [InlineData("csv", ",2,0,-p + p^2\n")]
    [InlineData("latex", "2 & 0 & $-p + p^{2}$")]
    public void AnOpenCoefficientStaysAFormula(string format, string expected) =>
        Assert.Contains(expected, Run.Text($"recurrence consecutive(k=2) --format {format}"));

    [Fact]
    public void SetsAreListedOrCounted()
    {
        Assert.Equal(["1 2", "2 3", "3 4"], Run.Column($"sets {Pairs}", "set"));
        Assert.Equal(["1 3", "2 3", "2 4"], Run.Column($"sets {Pairs} --paths", "set"));
        Assert.Equal(["137846528820"], Run.Column("sets k-out-of-n(n=40,k=20) --count", "count"));
        Assert.Contains("fewer rows", Run.Refused("sets k-out-of-n(n=40,k=20)", 3));
    }

    [Fact]
    public void ColumnsAreChosenInEveryFormat()
    {
        const string Ask = "signature consecutive(n=2,k=2) --exact --columns signature,i --format";
        Assert.Equal("signature,i\n0,0\n0,1\n1,2\n", Run.Text($"{Ask} csv"));
        Assert.Contains("{\"signature\": \"1\", \"i\": 2}", Run.Text($"{Ask} json"));
        Assert.Contains("| signature | i |", Run.Text($"{Ask} markdown"));
        Assert.Contains("system: consecutive(n=2,k=2)", Run.Text($"{Ask} table"));
        Assert.Contains("| 2 | 2 |", Run.Text("signature consecutive(n=2,k=1..2) --columns i --format markdown"));
    }

    [Fact]
    public void AWideSignatureHasAVectorOnEachRow()
    {
        const string Ask = "signature consecutive(n=2..3,k=2) --exact --wide";
        Assert.Contains("\"consecutive(n=2,k=2)\",signature,0,0,1,\n", Run.Text($"{Ask} --format csv"));
        Assert.Contains("| 3 | signature | 0 | 0 | 2/3 | 1/3 |", Run.Text($"{Ask} --format markdown"));
    }

    [Fact]
    public void AFileIsCitedByItsChecksum()
    {
        // From sha256sum.
        const string Checksum = "ed27016b358d553571dd1c21ac10856b8c819e117edf748321d8537be695b019";
        File.WriteAllText(folder.Path("two.csv"), "p\n0.9\n0.8\n");
        string ask = $"consecutive(k=2) --components \"{folder.Path("two.csv")}\"";
        Assert.All(["latex", "markdown"], format => Assert.Matches(
            $@"^(%|<!--) Made by conrel \d\S+ with: conrel reliability "".*\n+.*two.csv .* {Checksum}",
            Run.Text($"reliability {ask} --format {format}")));

        using var json = JsonDocument.Parse(Run.Text($"reliability {ask} --format json"));
        Assert.Equal(Checksum, json.RootElement.GetProperty("files")[0].GetProperty("sha256").GetString());
        Run.Text($"report {ask} -o \"{folder.Path("two.html")}\"");
        Assert.Contains($"<br>two.csv has the SHA-256 {Checksum}", File.ReadAllText(folder.Path("two.html")));
    }

    [Theory]
    [InlineData("--p 0.1..0.9:0.1 --with 2,5", 9, "p, the reliability of a component")]
    [InlineData("--p 0.9 --with 1", 9, ">j<")]
    public void JointImportanceIsDrawnAgainstPOrTheOtherPosition(string options, int rows, string axis)
    {
        string ask = $"joint m-consecutive(n=10,m=2,k=3,l=1..2) {options} --plot \"{folder.Path("joint.svg")}\"";
        Assert.Equal(2 * rows, Run.Column(ask, "joint").Length);
        Assert.Contains(axis, File.ReadAllText(folder.Path("joint.svg")));
    }

    [Theory]
    [InlineData("polynomial", "--basis x", "p, q or pq")]
    [InlineData("signature", "--columns i,size", "the columns here are system, i, paths")]
    [InlineData("report", "--columns i -o unwritten.html", "Leave out --columns")]
    [InlineData("joint", "--p 0.9 --with 2,2", "two different")]
    [InlineData("joint", "--p 0.9 --with 2,5", "from 1 to 4")]
    public void BadOptionsAreRefused(string command, string options, string reason) =>
        Assert.Contains(reason, Run.Refused($"{command} {Pairs} {options}"));
}
