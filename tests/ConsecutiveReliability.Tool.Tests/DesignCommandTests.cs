namespace ConsecutiveReliability.Tool.Tests;

public class DesignCommandTests
{
    [Theory]
    [InlineData("consecutive(n=30,k=?) --q 0.5 --unreliability 1/1073741824 --exact", "k 30 1/1073741824 smallest")]
    [InlineData("k-out-of-n(n=?,k=1) --p 0.9 --reliability 0.81 --exact", "n 2 81/100 largest")]
    [InlineData("k-out-of-n(n=?,k=1,G) --life exponential(rate=1) --mttf 2 --exact", "n 4 25/12 smallest")]
    [InlineData("consecutive(n=?,k=3) --life exponential(rate=1) --mttf 100", "n 2 Infinity largest")]
    [InlineData("consecutive(n=2,k=2) --q ? --unreliability 0.25", "q 0.5 0.25 largest")]
    [InlineData("consecutive(n=3,k=?) --p 0.5 --reliability 0.9", "k   none")]
    [InlineData("consecutive(n=?,k=2) --p 0.5 --reliability 0.5 --up-to 4", "n 4 0.5 every")]
    public void SolveGivesTheValueAndWhatItAchieves(string arguments, string expected)
    {
        var row = Assert.Single(Run.Rows($"solve {arguments}"));
        Assert.Equal(expected, $"{row["parameter"]} {row["value"]} {row["achieved"]} {row["kind"]}");
    }

    [Fact]
    public void SolveTakesASurvivalAtEachTime() => Assert.Equal(
        ["105", "10"],
        Run.Column("solve k-out-of-n(n=?,k=1) --life exponential(rate=1) --t 0.001,0.01 --reliability 0.9", "value"));

    [Fact]
    public void SolveSaysInWordsThatNoValueWillDo() =>
        Assert.Contains(
            "No k from 1 to 3 meets the target.", Run.Text("solve consecutive(n=3,k=?) --p 0.5 --reliability 0.9"));

    [Fact]
    public void ArrangePutsTheBestComponentInTheMiddle()
    {
        using Folder folder = new();
        var rows = Run.Rows($"arrange consecutive(k=2) {folder.Components("name,p\nA,0.9\nB,0.5\nC,0.8\n")} --exact");
        Assert.Equal(
            ["1 2 B", "2 1 A", "3 3 C"], rows.Select(row => $"{row["position"]} {row["component"]} {row["name"]}"));

        // The middle fails with either end: 0.1·(1 − 0.4) against 0.5·(1 − 0.72) as given.
        Assert.All(
            rows,
            row => Assert.Equal(
                "47/50 3/50 2/25 true", $"{row["reliability"]} {row["unreliability"]} {row["gain"]} {row["proven"]}"));
    }

    [Theory]
    [InlineData("m-consecutive(n=3,m=1,k=2,l=1)", "5/8 1/4 1/8")]
    [InlineData("m-consecutive(n=3,m=1,k=2,l=1,circular)", "1/2 3/8 0 1/8")]
    [InlineData("consecutive(n=3,k=2) --longest", "1/8 1/2 1/4 1/8")]
    public void RunsCountsTheEightStatesOfThreeComponents(string arguments, string expected)
    {
        Assert.Equal(expected.Split(' '), Run.Column($"runs {arguments} --p 0.5 --exact", "probability"));
        Assert.Equal(
            expected.Split(' ').Select(WideDouble.Parse), Run.Numbers($"runs {arguments} --p 0.5", "probability"));
    }

    [Theory]
    [InlineData("consecutive(k=2) --p 0.5 --exact", "6 4.69041575982343 4 ")]
    [InlineData("k-out-of-n(k=1) --accept consecutive(k=2,G) --p 0.5 --exact", "3/2 0.5 1 1/4")]
    [InlineData("consecutive(k=2) --p 1 --exact", "Infinity Infinity Infinity ")]
    public void WaitGivesTheMomentsAndTheMedian(string arguments, string expected)
    {
        var row = Assert.Single(Run.Rows($"wait {arguments}"));
        Assert.Equal(expected, $"{row["mean"]} {row["sd"]} {row["median"]} {row["accept_probability"]}");
    }

    [Fact]
    public void TheSurvivalSignatureTakesTypesFromAListOrAFile()
    {
        string[] expected = ["0 0 0", "0 1 1", "1 0 0", "1 1 1", "2 0 1", "2 1 1"];
        using Folder folder = new();
        foreach (string arguments in new[]
        {
            "consecutive(n=3,k=2) --types 1,2,1",
            $"consecutive(k=2) {folder.Components("type,p\nend,1\ncentre,1\nend,1\n")}",
        })
        {
            Assert.Equal(
                expected,
                Run.Rows($"survival-signature {arguments} --exact")
                    .Select(row => $"{row["l1"]} {row["l2"]} {row["probability"]}"));
        }
    }

    [Theory]
    [InlineData("solve consecutive(n=9,k=?) --p 0.9", "--reliability")]
    [InlineData("solve consecutive(n=9,k=?) --p 0.9 --reliability 1.5", "--reliability")]
    [InlineData("solve consecutive(n=9,k=?) --p 0.9 --reliability 0.5 --t 3", "--t")]
    [InlineData("solve consecutive(n=9,k=?) --p 0.9 --mttf 3", "--life")]
    [InlineData("solve consecutive(n=9,k=2) --p ? --reliability 0.5 --exact", "root")]
    [InlineData("solve consecutive(n=9,k=2) --p 0.9 --reliability 0.5", "nothing open")]
    [InlineData("arrange consecutive(n=9,k=2) --p 0.9", "independent or cycle")]
    [InlineData("runs within(n=9,r=2,window=3) --p 0.9", "one kind of run")]
    [InlineData("wait consecutive(n=9,k=2) --p 0.9", "has an n")]
    [InlineData("wait consecutive(k=2) --accept consecutive(k=5) --p 0.9", "a G system")]
    [InlineData("survival-signature consecutive(n=3,k=2) --types 1,2", "must have 3")]
    [InlineData("survival-signature consecutive(n=3,k=2)", "--types")]
    public void BadInputNamesItsCause(string commandLine, string cause) =>
        Assert.Contains(cause, Run.Refused(commandLine));
}
