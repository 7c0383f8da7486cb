namespace ConsecutiveReliability.Tool.Tests;

/// <summary>
/// The expected values are worked by hand for consecutive-2-out-of-3, whose reliability is p + p² − p³.
/// </summary>
public class CommandTests
{
    private const string Three = "consecutive(n=3,k=2)";

    public static TheoryData<string> Names => [.. CommandGroup.Questions.Select(question => question.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void TheHelpShowsAnExampleThatRuns(string name)
    {
        string example = Run.Text($"{name} --help").Split("Example:")[1].Trim();
        Assert.StartsWith($"conrel {name}", example);
        Run.Text(example["conrel ".Length..]);
    }

    [Fact]
    public void TheHelpListsEveryCommandOnceInAGroup()
    {
        string help = Run.Text("--help");
        Assert.Matches(@"How reliable it is:\n  reliability .*\n  survival .*\n  mttf .*\n(  .*\n)*\n", help);
        IEnumerable<string> commands = typeof(Conrel).Assembly.GetTypes()
            .Select(
                type => type.Name.EndsWith("Command", StringComparison.Ordinal) ? type.GetProperty("Question") : null)
            .Where(property => property is not null)
            .Select(property => ((System.CommandLine.Command)property.GetValue(null)).Name);
        Assert.NotEmpty(commands);
        Assert.All(commands, name => Assert.Equal(2, help.Split($"\n  {name} ").Length));
    }

    [Fact]
    public void ASignaturePastTheBudgetComesInFloatingPoint()
    {
        // Two failures are neighbours in n − 1 of the C(n, 2) ways.
        const string Command = "signature consecutive(n=6000,k=2) --budget 4MiB";
        Assert.Contains("--floating", Run.Refused(Command, 3));
        Assert.Equal(2.0 / 6000, Run.Numbers($"{Command} --floating", "signature")[2].ToDouble(), 1e-15);
    }

    [Theory]
    [InlineData($"describe {Three}", "system,rule,n,n_f,n_w")]
    [InlineData($"signature {Three}", "system,i,paths,signature,minimal,maximal")]
    [InlineData($"reliability {Three} --p 0.9", "system,components,reliability,unreliability")]
    [InlineData($"survival {Three} --life exponential(rate=1) --t 1", "system,life,t,survival,failure,density,hazard")]
    [InlineData($"mttf {Three} --life exponential(rate=1)", "system,life,mttf,error,sd,median,b10")]
    [InlineData(
        $"importance {Three} --p 0.9", "system,components,component,name,birnbaum,criticality,diagnostic,raw,rrw")]
    [InlineData($"importance {Three} --life exponential(rate=1)", "system,life,component,name,barlow_proschan")]
    [InlineData($"joint {Three} --p 0.9", "system,components,i,j,joint")]
    public void TheColumnsNeverChange(string command, string header) =>
        Assert.Equal(header, Run.Text($"{command} --format csv").Split('\n')[0]);

    [Theory]
    [InlineData($"describe {Three} consecutive(n=3,k=4)", "n_f", "2 ")]
    [InlineData("describe consecutive(n=2147483647,k=2)", "n_w", "1073741824")]
    [InlineData("describe lattice(rows=30,columns=30,r=2,s=2)", "n_f", "4")]
    [InlineData(
        "describe lattice(rows=30,columns=31,r=2,s=2) lattice(rows=30,columns=31,r=2,s=2,circular)", "n_w", "705 690")]
    [InlineData($"signature {Three}", "paths", "0 1 3 1")]
    [InlineData($"signature {Three}", "minimal", "0 1 1 -1")]
    [InlineData($"signature {Three}", "maximal", "0 0 2 -1")]
    [InlineData($"signature {Three} --digits 3", "signature", "0 0 0.667 0.333")]
    [InlineData($"signature {Three} --exact", "signature", "0 0 2/3 1/3")]
    [InlineData($"mttf {Three} --life exponential(rate=1) --life exponential(mean=6) --exact", "mttf", "7/6 7")]
    [InlineData($"mttf {Three} --life multivariate-pareto(a=1)", "mttf", "Infinity")]
    [InlineData($"mttf {Three} --life multivariate-pareto(a=1) --exact", "mttf", "Infinity")]
    [InlineData("survival consecutive(n=1,k=1) --life exponential(rate=1) --t 1e10", "survival", "9.2786e-4342944820")]
    [InlineData("survival consecutive(n=2,k=1) --life multivariate-pareto(a=2) --t 1.000000001", "failure", "4e-9")]
    [InlineData($"importance {Three} --p 0.9 --exact", "birnbaum", "9/100 19/100 9/100")]
    [InlineData($"importance {Three} --p 0.9 --exact", "criticality", "9/19 1 9/19")]
    [InlineData($"importance {Three} --p 0.9 --exact", "diagnostic", "10/19 1 10/19")]
    [InlineData($"importance {Three} --p 0.9 --exact", "raw", "100/19 10 100/19")]
    [InlineData($"importance {Three} --p 0.9 --exact", "rrw", "19/10 Infinity 19/10")]
    [InlineData($"importance {Three} --p 0.9 --digits 4", "rrw", "1.9 Infinity 1.9")]
    [InlineData($"importance {Three} --p 0.9 --digits 4", "raw", "5.263 10 5.263")]
    [InlineData($"importance {Three} --life weibull(shape=2,scale=3) --exact", "barlow_proschan", "1/6 2/3 1/6")]
    [InlineData(
        $"importance {Three} --life exponential(rate=1) --t 0,0.6931471805599453 --digits 9",
        "birnbaum",
        "0 0 0 0.25 0.75 0.25")]
    [InlineData($"joint {Three} --p 0.9 --exact", "joint", "-9/10 1/10 -9/10")]
    [InlineData($"joint {Three} --p 0.9 --with 3 --digits 9", "joint", "0.1 -0.9")]
    [InlineData($"joint {Three} --p 0.9 --with 3", "j", "1 2")]
    public void GivesTheValues(string command, string column, string expected) =>
        Assert.Equal(expected, string.Join(' ', Run.Column(command, column)));

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1)]
    [InlineData(200)]
    public void SurvivalGivesAllFourFunctions(double t)
    {
        Dictionary<string, string> row =
            Run.Rows($"survival {Three} --life exponential(rate=1) --t {(WideDouble)t}").Single();
        double p = Math.Exp(-t);
        double q = 2 * Math.Exp(-t / 2) * Math.Sinh(t / 2);
        double survival = p + (p * p * q);
        double density = p * q * (1 + (3 * p));
        Close.To(survival, WideDouble.Parse(row["survival"]), 1e-10);
        Close.To(q * q * (1 + p), WideDouble.Parse(row["failure"]), 1e-10);
        Close.To(density, WideDouble.Parse(row["density"]), 1e-9);
        Close.To(density / survival, WideDouble.Parse(row["hazard"]), 1e-9);
    }

    [Fact]
    public void ASystemTooLargeToCompileIsStillDescribed()
    {
        Dictionary<string, string> row =
            Run.Rows("describe series(within(n=200,r=20,window=50),consecutive(n=200,k=9,G)) --budget 1MiB").Single();
        Assert.Contains("fails when", row["rule"]);
        Assert.Equal(("200", ""), (row["n"], row["n_w"]));
    }

    [Fact]
    public void ASimulationEstimatesTheReliability()
    {
        Dictionary<string, string> row = Run.Rows($"simulate {Three} --p 0.5").Single();
        double error = WideDouble.Parse(row["standard_error"]).ToDouble();
        Assert.InRange(error, 1e-4, 1e-3);
        Assert.Equal(0.625, WideDouble.Parse(row["reliability"]).ToDouble(), 4 * error);
    }

    [Fact]
    public void ASeriesOfExponentialsIsExponential()
    {
        Dictionary<string, string> row = Run.Rows("mttf consecutive(n=4,k=1) --life exponential(rate=1)").Single();
        Close.To(0.25, WideDouble.Parse(row["mttf"]), 1e-10);
        Close.To(0.25, WideDouble.Parse(row["sd"]), 1e-9);
        Close.To(Math.Log(2) / 4, WideDouble.Parse(row["median"]), 1e-9);
        Close.To(-Math.Log(0.9) / 4, WideDouble.Parse(row["b10"]), 1e-9);
    }

    [Fact]
    public void AColumnWithoutAValueSaysWhyAndKeepsTheOthers()
    {
        Run run = Run.Of($"importance {Three} --p 1 --format csv");
        Assert.EndsWith("iid(p=1),3,,0,,,,\n", run.Output);
        Assert.Contains("probability 0", run.Error);
    }

    [Fact]
    public void ImportanceNamesTheLeadersButNotPartOfATie()
    {
        Assert.Contains("Highest birnbaum: 2, 4, 3.", Run.Text("importance consecutive(n=5,k=2) --p 0.9 --exact"));
        Assert.DoesNotContain("Highest", Run.Text("importance consecutive(n=5,k=2,circular) --p 0.9"));
    }

    [Fact]
    public void EveryExampleOfTheCatalogueIsItsOwnCanonicalText()
    {
        string[] examples = Run.Column("systems", "example");
        Assert.Equal(SystemFamily.All.Length, examples.Length);
        Assert.Equal(examples, Run.Column($"describe {string.Join(' ', examples)}", "system"));
    }

    [Fact]
    public void ReproduceAgreesWithTheIndependentRecomputation()
    {
        string data = File.ReadAllText(Path.Join(AppContext.BaseDirectory, "data", "papers.csv"));
        Files.Cells.SheetRow[] reference = [.. Files.Cells.SheetRow.Split(data, ',').Skip(1)];
        Dictionary<string, string>[] rows = Run.Rows("reproduce");
        Assert.Equal(reference.Select(row => row[8]), rows.Select(row => row["status"]));
        Assert.All(reference.Zip(rows), pair =>
            Close.To(WideDouble.Parse(pair.First[7]), WideDouble.Parse(pair.Second["recomputed"]), 1e-9));
    }
}
