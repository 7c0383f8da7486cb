namespace ConsecutiveReliability.Tool.Tests;

public sealed class DependenceCommandTests : IDisposable
{
    private readonly string path = Path.GetTempFileName();

    public DependenceCommandTests() => File.WriteAllText(path, "name,rate,Feeder\nA,1,north\nB,2,\nC,3,North\n");

    private string PagePath => path + ".html";

    public void Dispose() => Array.ForEach([path, PagePath], File.Delete);

    [Fact]
    public void AFileGivesTheLawsAndTheSets()
    {
        // Three in series, with one set.
        string command = $"mttf consecutive(k=1) --components {path} --life shocks(rate=4,by=feeder)";
        Assert.Equal(0.1, Run.Numbers(command, "mttf")[0].ToDouble(), 1e-12);
        Assert.Equal(
            "shocks(exponential(rate=[1,2,3]),rate=4,sets=[[1,3]])",
            ComponentFile.Read(path).LifeWith("shocks(rate=4,by=feeder)").ToString());
        Assert.Contains("no column", Run.Refused(command.Replace("feeder", "supply")));
    }

    [Fact]
    public void LawsInBothPlacesAreRefused() => Assert.Contains(
        "both given",
        Run.Refused($"mttf consecutive(k=1) --components {path} --life shocks(exponential(rate=1),rate=4)"));

    [Fact]
    public void SolveFindsTheLongestLineUnderShocks()
    {
        // A series of n has n − 1 shocks, so its survival is exp(−0.001·(2n − 1)), and −ln 0.9 is 0.10536.
        const string Life = "shocks(exponential(rate=1),rate=1,width=2)";
        string command = $"solve consecutive(n=?,k=1) --life {Life} --t 0.001 --reliability 0.9";
        Assert.Equal(["53"], Run.Column(command, "value"));
    }

    [Fact]
    public void TheReportShowsBothRisks()
    {
        // 1 − e^−0.3 and 1 − e^−0.2.
        Run.Text($"report consecutive(n=2,k=1) --life shocks(exponential(rate=1),rate=1) --t 0.1 -o {PagePath}");
        string page = File.ReadAllText(PagePath);
        Assert.DoesNotContain("Left out", page);
        Assert.Matches(@"(?s)What failing together changes.*0\.259182.*0\.181269.*Which components matter", page);
    }
}
