namespace ConsecutiveReliability.Tool.Tests;

/// <summary>Files that look fine and would give a wrong number. A slash ends a line.</summary>
public sealed class SuspectCellTests : IDisposable
{
    private const string Two = "name,rate / A,0.001 / B,0.002";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("reliability", "name,q,note / Intake,0,01 / Pump,0,02", "line 2, column 2 ('q'): '0,01'")]
    [InlineData("reliability", "name,p,zone / A,1,0 / B,0,95", "line 3, column 2 ('p'): '0,95'")]
    [InlineData("reliability", "name,p (%),zone / A,99,5", "'99,5'")]
    [InlineData("reliability", "name,q,weight / A,0,5%", "'0,5%'")]
    [InlineData("mttf", "name,mttf,Remarks / A,12,5", "'12,5'")]
    [InlineData("mttf", "name,mttf,zone / A,12,000", "'12,000'")]
    [InlineData("mttf", "name,rate,comment / A,1,5E-06", "'1,5E-06'")]
    [InlineData("mttf", "name,shape,scale,note / A,2,5,1000", "'5,1000'")]
    public void ANumberCutAtItsCommaIsRefused(string command, string text, string cell) =>
        Assert.Contains($"{cell} may be one value or two", Run.Refused($"{command} consecutive(k=1) {File(text)}"));

    [Theory]
    [InlineData("reliability", "name,q,note / A,0.5,01 / B,0,02", "1/2")]
    [InlineData("reliability", "name,q,note / A,0.0,01", "1")]
    [InlineData("reliability", "name,q,note / A,\"0\",\"01\"", "1")]
    [InlineData("reliability", "name;q;note / A;0;01", "1")]
    [InlineData("reliability", "name,p,weight / A,1,2", "1")]
    [InlineData("reliability", "name,weight,note,p / A,2,05,0.5", "1/2")]
    [InlineData("mttf", "name,mttf,spares / A,100,2 / B,100,0", "50")]
    public void NeighboursThatCannotBeOneNumberAreRead(string command, string text, string expected) =>
        Assert.Equal([expected], Run.Column($"{command} consecutive(k=1) {File(text)} --exact", command));

    [Theory]
    [InlineData($"{Two} / Total failure rate,0.003")]
    [InlineData($"{Two} / System total,0.003")]
    [InlineData($"{Two} / Summe,0.0030000000000000001")]
    [InlineData($"{Two} / Gesamt,3E-3")]
    [InlineData($"{Two} / Avg,0.0015")]
    [InlineData($"{Two} / ,0.003")]
    [InlineData($"{Two} / ,0.0015")]
    [InlineData($"{Two} / Total:,7")]
    [InlineData($"{Two} / Total,")]
    [InlineData($"{Two} / Summe,0.003 / Avg,0.0015")]
    [InlineData("part,rate / A,0.001 / B,0.002 / System total,0.003")]
    [InlineData("rate;name / 0,001;A / 0,002;Total flow meter / 0,003;Summe")]
    public void AClosingSummaryIsLeftOutWithANote(string text)
    {
        string output = Run.Text($"mttf consecutive(k=1) {File(text)} --exact");
        Assert.Contains("1000/3", output);
        Assert.Matches(@"Line 4 of the file \(.*\) is a summary", output);
    }

    [Theory]
    [InlineData($"{Two} / Total flow meter,0.002", 3, true)]
    [InlineData($"{Two} / ,0.002", 3, true)]
    [InlineData($"{Two} / Summe,0.003 / C,0.002", 4, true)]
    [InlineData("name,rate / A,0.001 / B,0.001 / Avg,0.001", 3, true)]
    [InlineData("name,rate / A,0.001 / ,0.001", 2, true)]
    [InlineData("name,rate / A,0.001 / ,0.002 / Summe,0.003", 3, true)]
    [InlineData($"{Two} / Sump pump,0.003", 3, false)]
    [InlineData("rate / 1 / 2 / 3", 3, false)]
    public void AnyOtherRowIsKept(string text, int count, bool isSuspect)
    {
        string output = Run.Text($"describe consecutive(k=1) {File(text)}");
        Assert.StartsWith($"A line of {count} components", output);
        Assert.Equal(isSuspect, output.Contains("may be a summary"));
    }

    [Theory]
    [InlineData("name,FIT,Qty / Submodule,1000,212", "'Qty'.\nEach row is one component")]
    [InlineData("name,mttf,MTTR,,zone / A,1000000,8,x,", "'MTTR', column 4, 'zone'.")]
    [InlineData("shape,scale,location,weight / 1,1000000,50,2", "'location', 'weight'.")]
    public void ANoteNamesEachUnusedColumn(string text, string names)
    {
        string command = $"mttf consecutive(k=1) {File(text)}";
        Close.To(1e6, Run.Numbers(command, "mttf").Single(), 1e-9);
        Assert.Contains($"were not used: {names}", Run.Text(command));
    }

    [Fact]
    public void AColumnThatCountsGetsNoNote() =>
        Assert.DoesNotContain("not used", Run.Text($"reliability weighted(k=1) {File("name,weight,p, / A,2,0.5,")}"));

    [Fact]
    public void AWarningIsSeenWhenTheTableGoesToAFile() => Assert.Contains(
        "may be a summary",
        Run.Of($"mttf consecutive(k=1) {File($"{Two} / Summe,1")} -o \"{folder.Path("mttf.json")}\"").Error);

    private string File(string text) => folder.Components(text.Replace(" / ", "\n"));
}
