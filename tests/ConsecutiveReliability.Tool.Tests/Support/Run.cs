using System.CommandLine.Parsing;
using System.Text.Json;

namespace ConsecutiveReliability.Tool.Tests;

/// <summary>One run of the tool in this process. Command lines are split at spaces outside double quotes.</summary>
internal sealed record Run(int Code, string Output, string Error)
{
    public static Run Of(string commandLine, int? width = null, CancellationToken cancellationToken = default)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        int code = Conrel.Run(
            [.. CommandLineParser.SplitCommandLine(commandLine)],
            new(output, error) { Width = width },
            cancellationToken);
        return new(code, output.ToString(), error.ToString());
    }

    /// <summary>The output of a run that must succeed.</summary>
    public static string Text(string commandLine, int? width = null)
    {
        Run run = Of(commandLine, width);
        Assert.True(run.Code == 0, $"conrel {commandLine}\n{run.Error}");
        return run.Output;
    }

    /// <summary>
    /// The rows of a run that must succeed, each as the text of its cells by column. An empty cell is "".
    /// </summary>
    public static Dictionary<string, string>[] Rows(string commandLine)
    {
        using JsonDocument json = JsonDocument.Parse(Text($"{commandLine} --format json"));
        return [.. json.RootElement.GetProperty("rows")
            .EnumerateArray()
            .Select(row => row.EnumerateObject().ToDictionary(
                cell => cell.Name,
                cell => cell.Value.ValueKind is JsonValueKind.String or JsonValueKind.Null
                    ? cell.Value.ToString()
                    : cell.Value.GetRawText()))];
    }

    public static string[] Column(string commandLine, string column) =>
        [.. Rows(commandLine).Select(row => row[column])];

    public static WideDouble[] Numbers(string commandLine, string column) =>
        [.. Column(commandLine, column).Select(WideDouble.Parse)];

    /// <summary>
    /// The message of a run that must end with <paramref name="code"/>, no output and at most two lines of error.
    /// </summary>
    public static string Refused(string commandLine, int code = 2)
    {
        Run run = Of(commandLine);
        Assert.True(run.Code == code, $"conrel {commandLine}\nExit {run.Code}: {run.Error}");
        Assert.Empty(run.Output);
        Assert.InRange(run.Error.Count('\n'), 1, 2);
        Assert.DoesNotContain("(Parameter", run.Error);
        return run.Error;
    }
}
