using ConsecutiveReliability.Tool.Commands;
using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Reports;

internal static class ReportCommand
{
    private static readonly TextOption Title = new("--title", "TEXT", "The title of the page.");

    public static Question Question { get; } = new(
        "report",
        "Write one self-contained HTML page: the rule, a drawing coloured by importance, the curves and the tables.",
        "\"consecutive(n=12,k=3,circular)\" --p 0.9 -o report.html",
        Answer,
        [Input.Systems, .. Input.Model, .. Input.Life, Input.Maintenance, Input.Times, Title])
    {
        Render = (overview, request, writer) => new Report(request, writer).Write(overview, request.Text(Title)),
    };

    private static Table Answer(Request request)
    {
        if (!request.Has(Input.Output))
        {
            throw new RefusalException($"report needs -o FILE.html.\nFor example: {Question.Example}");
        }

        if (request.Systems().FirstOrDefault(subject => subject.System.LeastStateCount > 2) is { } odd)
        {
            throw new RefusalException(
                $"{Failure.Quote(odd.Text)} reads {odd.System.LeastStateCount} states, "
                + "but a report needs components with two states.");
        }

        return request.Templates().Count <= Report.MostSystems
            ? DescribeCommand.Question.Answer(request)
            : throw new RefusalException(
                $"A report holds at most {Report.MostSystems} systems. Narrow the ranges, or write several.",
                ExitCode.PastLimit);
    }
}
