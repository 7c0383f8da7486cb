namespace ConsecutiveReliability.Tool.Tests;

public sealed class PaperCommandTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void BoundsGivesAPublishedRowOfATable()
    {
        // Eryilmaz, Kan and Akici, Table 3.
        var rows = Run.Rows("bounds within(n=5,r=2,window=3) --life multivariate-pareto(a=1.5) --t 1.1 --digits 4");
        Assert.Equal(["system", "life", "t", "method", "kind", "reliability", "unreliability"], rows[0].Keys);
        Assert.Equal(
            [
                "hunter-worsley-lower lower 0.8725",
                "disjoint-windows-upper upper 0.9329",
                "midpoint approximation 0.9027",
                "product-approximation approximation 0.8735",
                "exact exact 0.876",
            ],
            rows.Select(row => $"{row["method"]} {row["kind"]} {row["reliability"]}"));
    }

    [Fact]
    public void BoundsKeepsATinyRiskAndSaysWhatItLeavesOut()
    {
        var first = Run.Rows("bounds consecutive(n=10,k=3) --q 1e-200")[0];
        Assert.Equal(["system", "components", "method", "kind", "reliability", "unreliability"], first.Keys);
        Assert.Equal(
            ["8e-600"], Run.Column("bounds consecutive(n=10,k=3) --q 1e-200 --digits 12", "unreliability")[..1]);
        Assert.Contains("The exact row is left out", Run.Text("bounds within(n=300,r=15,window=50) --q 0.1"));
        Assert.Contains("no published bound applies", Run.Text("bounds nfk(n=10,f=4,k=2,both) --q 0.1"));
    }

    [Theory]
    [InlineData("within(n=30,r=3,window=6) --q 0.01..0.1:0.03")]
    [InlineData("within(n=30,r=3..5,window=6) --q 0.05")]
    [InlineData("within(n=30,r=3,window=6) --life exponential(rate=1) --t 0..0.3:0.1")]
    public void BoundsPlotsACurveForEachMethod(string arguments)
    {
        Run.Text($"bounds {arguments} --plot \"{folder.Path("bounds.svg")}\"");
        string svg = File.ReadAllText(folder.Path("bounds.svg"));
        Assert.Contains(">hunter-worsley-lower<", svg);
        Assert.Contains(">exact<", svg);
    }

    [Fact]
    public void SimulateGivesTheSignatureTheMttfOrTheSurvival()
    {
        // The second failure is always the fatal one, so the mean is 1/3 + 1/2 and the survival is 3p² − 2p³.
        const string Command = "simulate k-out-of-n(n=3,k=2) --samples 1000 --seed 5 --digits 6";
        Assert.Equal(["0", "1", "0"], Run.Column(Command, "signature"));
        Assert.All(Run.Numbers(Command, "standard_error"), error => Assert.InRange(error.ToDouble(), 0.0009, 0.0011));
        Assert.Equal(["0.833333"], Run.Column($"{Command} --life exponential(rate=1)", "mttf"));
        Assert.Equal(["1", "0.306432"], Run.Column($"{Command} --life exponential(rate=1) --t 0,1", "survival"));
        Assert.Contains("These are estimates, from 1000 random orders of failure with the seed 5.", Run.Text(Command));
    }

    [Fact]
    public void TheSeedDecidesTheSimulation()
    {
        static string[] With(int seed) =>
            Run.Column($"simulate consecutive(n=12,k=2) --samples 500 --seed {seed}", "signature");
        Assert.Equal(With(1), With(1));
        Assert.NotEqual(With(1), With(-1));
    }

    [Fact]
    public void ClassesListsWorkingAndFailingClassesAlike()
    {
        Assert.Equal(
            ["||1|0", "1|4|4|0", "1 2|1 3|4|3", "1 3|2 2|2|0", "1 2 3|1 1 2|4|4", "1 2 3 4|1 1 1 1|1|1"],
            Run.Rows("classes consecutive(n=4,k=2)")
                .Select(row => $"{row["failed"]}|{row["gaps"]}|{row["size"]}|{row["failing"]}"));
        Assert.Equal(50, Run.Rows("classes consecutive(n=100,k=2) --failures 2").Length);
    }

    [Fact]
    public void PerformanceGivesEachLevel()
    {
        string file = folder.Components("name,weight,probability\na,0,0.1\na,2.5,0.9\nb,0,0.5\nb,1,0.25\nb,2.5,0.25\n");
        Assert.Equal(["0", "1", "2.5", "3.5", "5"], Run.Column($"performance {file}", "level"));
        Assert.Equal(
            ["1", "0.95", "0.925", "0.45", "0.225"], Run.Column($"performance {file} --digits 12", "at_least"));
        Assert.Equal(["9/20", "9/40"], Run.Column($"performance {file} --k 2 --exact", "at_least"));
        Assert.Contains("from 0 to 2", Run.Refused($"performance {file} --k 3"));
    }

    [Fact]
    public void CompareGivesTheThreeOrdersAndTheCrossings() => Assert.Equal(
        [
            "st none 0.5", "hr none 0.5", "lr none 0.5", "st >=", "hr >=", "lr >=", "st =", "hr =", "lr =", "st <=",
            "hr <=", "lr <=",
        ],
        Run.Rows(
            "compare k-out-of-n(n=3,k=2) k-out-of-n(n=1,k=1) k-out-of-n(n=3,k=1) "
            + "k-out-of-n(n=3,k=2,G) consecutive(n=3,k=2)")
            .Select(row => $"{row["order"]} {row["relation"]} {row["crossings"]}".Trim()));

    [Fact]
    public void RecurrenceGivesBothPolynomials()
    {
        // (1 + qz) / (1 − pz − pqz²).
        Assert.Equal(["1", "0.1", "0"], Run.Column("recurrence consecutive(k=2) --p 0.9", "numerator"));
        Assert.Equal(
            ["1", "-9/10", "-9/100"], Run.Column("recurrence consecutive(k=2) --q 0.1 --exact", "denominator"));
        Assert.Equal(["1", "-p", "-p + p^2"], Run.Column("recurrence consecutive(k=2)", "denominator"));

        // A series of Markov components goes on working with the chance after-working.
        string chain = "--model markov(first=0.5,after-working=0.75,after-failed=0.1)";
        Assert.Equal("0.75", Run.Column($"recurrence consecutive(k=1,circular) {chain}", "decay")[0]);
    }

    [Theory]
    [InlineData("bounds consecutive(n=9,k=2) --p 0.9 --t 1", 2, "--t needs lifetimes")]
    [InlineData("bounds consecutive(n=9,k=2) --life exponential(rate=1)", 2, "needs --t")]
    [InlineData("bounds consecutive(n=9,k=2) --p 0.9 --exact", 2, "floating point")]
    [InlineData("bounds m-windows(n=1000,m=2,r=30,window=100) --p 0.9", 3, "use simulation")]
    [InlineData("simulate consecutive(n=9,k=2) --samples 0", 2, "--samples is")]
    [InlineData("simulate consecutive(n=9,k=2) --t 1", 2, "--life")]
    [InlineData("simulate consecutive(n=9,k=10)", 2, "no signature")]
    [InlineData(
        "simulate consecutive(n=2,k=2) --samples 9 --life exponential(rate=[1,2])", 2, "identical or exchangeable")]
    [InlineData("classes consecutive(n=9,k=2) --failures 10", 2, "from 0 to 9")]
    [InlineData("classes consecutive(n=2000,k=2)", 3, "fewer rows")]
    [InlineData("classes consecutive(n=2000,k=2) --failures 1000", 3, "fewer rows")]
    [InlineData("performance --k 1", 2, "needs --components")]
    [InlineData("compare consecutive(n=9,k=2)", 2, "needs two systems")]
    [InlineData("recurrence consecutive(n=9,k=2) --p 0.9", 2, "without")]
    [InlineData("recurrence consecutive(k=2) --model beta(alpha=1,beta=2)", 2, "beta")]
    [InlineData("recurrence consecutive(k=2) --p 1.5", 2, "from 0 to 1")]
    [InlineData("recurrence within(r=4,window=30) --p 0.9", 3, "states")]
    public void BadOrHugeInputIsRefused(string commandLine, int code, string reason) =>
        Assert.Contains(reason, Run.Refused(commandLine, code));
}
