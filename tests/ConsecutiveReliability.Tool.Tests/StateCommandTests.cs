namespace ConsecutiveReliability.Tool.Tests;

public class StateCommandTests
{
    private const string Three = "--model categorical(p=[0.5,0.25,0.25])";

    // Each form of each command that needs two states. SYSTEM has its n, and RULE leaves it open.
    public static TheoryData<string> OfTwoStates =>
    [
        "survival SYSTEM LIFE --t 1", "mttf SYSTEM LIFE", "replace SYSTEM LIFE --planned-cost 1 --failure-cost 5",
        "failures SYSTEM MODEL", "failures SYSTEM LIFE", "failures SYSTEM LIFE --t 1",
        "availability SYSTEM LIFE --maintenance repair(mttr=1)", "mttf SYSTEM LIFE --maintenance repair(mttr=1)",
        "importance SYSTEM MODEL --cut-sets", "importance SYSTEM LIFE", "importance SYSTEM LIFE --t 1",
        "joint SYSTEM MODEL", "bounds SYSTEM MODEL", "bounds SYSTEM LIFE --t 1",
        "solve SYSTEM --p ? --reliability 0.9", "solve RULE LIFE --mttf 0.5",
        "solve RULE LIFE --t 0.1 --reliability 0.9",
        "solve RULE LIFE --maintenance repair(mttr=0.1) --unavailability 0.05",
        "compare SYSTEM k-out-of-n(n=4,k=2)", "joint-signature SYSTEM k-out-of-n(n=4,k=2)",
        "simulate SYSTEM --samples 100", "simulate SYSTEM MODEL --samples 100",
        "signature SYSTEM", "signature SYSTEM --floating", "signature SYSTEM --after 1",
        "survival-signature SYSTEM --types 1,1,2,2", "ageing SYSTEM", "classes SYSTEM", "sets SYSTEM",
        "sets SYSTEM --paths", "polynomial SYSTEM", "recurrence RULE",
    ];

    [Theory]
    [MemberData(nameof(OfTwoStates))]
    public void AQuestionOfTwoStatesSaysSo(string form)
    {
        Assert.Matches("two states|only 2 states", Run.Refused(Typed(form, "on(consecutive(n=4,k=2),states=[3])")));
        if (form.Contains("MODEL"))
        {
            Assert.Contains("two states", Run.Refused(Typed(form.Replace("MODEL", Three), "pattern(n=4,word=[2,2])")));
        }
    }

    [Theory]
    [MemberData(nameof(OfTwoStates))]
    public void WithTwoStatesAPatternGetsTheAnswersOfItsCounterpart(string form)
    {
        // Only the old rule has published bounds, beside the exact row that ends the table.
        var (old, pattern) =
            (Run.Rows(Typed(form, "consecutive(n=4,k=2)") + " --digits 8"),
                Run.Rows(Typed(form, "pattern(n=4,word=[2,2])") + " --digits 8"));
        Assert.Equal(Cells(form.StartsWith("bounds", StringComparison.Ordinal) ? old[^1..] : old), Cells(pattern));

        static string[] Cells(Dictionary<string, string>[] rows) =>
        [
            .. rows.SelectMany(row => row).Where(cell => cell.Key is not ("system" or "error"))
                .Select(cell => $"{cell}"),
        ];
    }

    [Theory]
    [InlineData("signature SYSTEM")]
    [InlineData("mttf SYSTEM LIFE")]
    [InlineData("sets SYSTEM")]
    [InlineData("joint SYSTEM MODEL")]
    [InlineData("simulate SYSTEM")]
    [InlineData("solve RULE LIFE --mttf 0.5")]
    public void APatternThatARepairCanCompleteIsNotMonotone(string form) =>
        Assert.Contains("not monotone", Run.Refused(Typed(form, "pattern(n=4,word=[2,1])")));

    [Fact]
    public void ImportanceHasARowForEachState()
    {
        var rows = Run.Rows($"importance connected(n=2,levels=[2,1,0]) {Three} --exact");
        Assert.Equal(
            ["1 1 1 0", "1 2 3/4 1/4", "1 3 0 1", "2 1 3/4 1/4", "2 2 3/4 1/4", "2 3 1/2 1/2"],
            rows.Select(row => $"{row["component"]} {row["state"]} {row["reliability"]} {row["unreliability"]}"));
        Assert.Equal(
            ["1", "", ""],
            Run.Column(
                "importance pattern(n=1,word=[3]) --model chain(first=[1,0,0],moves=[[0,1,0],[0,0,1],[1,0,0]])",
                "reliability"));
    }

    [Fact]
    public void APlotOfManyStatesNeedsARangeToDrawAgainst()
    {
        using Folder folder = new();
        string plot = $"--plot \"{folder.Path("states.svg")}\"";
        Assert.Contains("range", Run.Refused($"reliability pattern(n=4,word=[2,2]) {Three} {plot}"));
        Assert.Equal(
            ["15/16", "57/64"],
            Run.Column($"reliability pattern(n=2..3,word=[2,2]) {Three} {plot} --exact", "reliability"));
    }

    [Theory]
    [InlineData("pattern(n=4,word=[3])")]
    [InlineData("pattern(n=4,word=[2,2])")]
    public void AReportNeedsTwoStates(string system)
    {
        using Folder folder = new();
        Assert.Contains("two states", Run.Refused($"report {system} {Three} -o \"{folder.Path("states.html")}\""));
        Assert.Empty(folder.Names);
    }

    private static string Typed(string form, string system) => form
        .Replace("SYSTEM", system)
        .Replace("RULE", system.Replace("n=4,", ""))
        .Replace("MODEL", "--p 0.9")
        .Replace("LIFE", "--life exponential(rate=1)");
}
