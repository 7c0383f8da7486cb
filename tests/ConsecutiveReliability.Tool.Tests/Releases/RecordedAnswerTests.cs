using System.Text.Json;

namespace ConsecutiveReliability.Tool.Tests;

/// <summary>What release 0.1.0 answered still holds. The head of the data file describes the record.</summary>
public class RecordedAnswerTests
{
    private static readonly ILookup<string, RecordedAnswer> Answers = File
        .ReadLines("data/release-0.1.0/answers.txt")
        .Where(line => !line.StartsWith('#'))
        .Select(line => JsonSerializer.Deserialize<RecordedAnswer>(line, JsonSerializerOptions.Web))
        .ToLookup(answer => answer.Command);

    public static TheoryData<string> Commands => [.. Answers.Select(answers => answers.Key)];

    [Theory]
    [MemberData(nameof(Commands))]
    public void TheAnswersOfTheFirstReleaseHold(string command)
    {
        string[] differences =
        [
            .. from answer in Answers[command]
               from difference in answer.Differences(Run.Of($"{answer.CommandLine} --format json")).Take(1)
               select $"conrel {answer.CommandLine}\n  {difference}",
        ];

        string firstFew = string.Join('\n', differences.Take(20));
        Assert.True(differences.Length == 0, $"{differences.Length} answers differ:\n{firstFew}");
    }

    [Theory]
    [InlineData(true, """["i", "reliability"]""", """{"i": 1, "reliability": 0.2500000000001}""")]
    [InlineData(true, """["i", "reliability", "new"]""", """{"i": 1, "reliability": 0.25, "new": 7}""")]
    [InlineData(false, """["i", "reliability"]""", """{"i": 1, "reliability": 0.250000000001}""")]
    [InlineData(false, """["i", "reliability"]""", """{"i": 1, "reliability": null}""")]
    [InlineData(false, """["i", "reliability"]""", """{"i": 1, "reliability": "1/4"}""")]
    [InlineData(false, """["i", "reliability"]""", """{"i": 2, "reliability": 0.25}""")]
    [InlineData(false, """["reliability", "i"]""", """{"i": 1, "reliability": 0.25}""")]
    [InlineData(false, """["i", "reliability"]""", "")]
    public void OnlyRoundingAndNewLastColumnsPass(bool passes, string columns, string row)
    {
        RecordedAnswer answer = JsonSerializer.Deserialize<RecordedAnswer>(
            """{"run": "reliability", "rows": 1, "at": [0], "columns": {"i": 1, "reliability": 0.25}}""",
            JsonSerializerOptions.Web);

        Run run = new(0, $$"""{"columns": {{columns}}, "rows": [{{row}}]}""", "");

        Assert.Equal(passes, !answer.Differences(run).Any());
    }
}
