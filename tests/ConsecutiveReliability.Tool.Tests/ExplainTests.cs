namespace ConsecutiveReliability.Tool.Tests;

public class ExplainTests
{
    public static TheoryData<string> Examples =>
    [
        .. CommandGroup.Questions.Select(
            question => question.Example["conrel ".Length..].Replace("report.html", "explained.html")),
    ];

    [Theory]
    [MemberData(nameof(Examples))]
    public void EveryCommandExplainsItselfAndKeepsItsOutput(string example)
    {
        Run explained = Run.Of($"{example} --explain");
        Assert.Equal((0, Run.Text(example)), (explained.Code, explained.Output));
        Assert.Matches("\n  took |^No route had to be chosen", explained.Error);
    }

    [Fact]
    public void TheToolSaysWhatCSharpIsTold()
    {
        const string System = "consecutive(n=1000000,k=2)";
        using Explanation expected = new();
        SystemStructure.Parse(System).Reliability(ComponentModel.Parse("iid(p=0.9)"));
        expected.Dispose();

        Assert.Equal($"{expected}\n", Run.Of($"reliability {System} --p 0.9 --explain").Error);
        Assert.Empty(Run.Of($"reliability {System} --p 0.9").Error);
    }

    [Fact]
    public void ARefusalIsExplainedBeforeItsError()
    {
        Run run = Run.Of("reliability within(n=1000,r=30,window=100) --p 0.9 --explain");
        Assert.Equal(3, run.Code);
        Assert.Matches("(?s)^reliability of within.*passed over.*past the budget.*\nconrel: ", run.Error);
    }
}
