using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class CompareCommand
{
    public static Question Question { get; } = new(
        "compare",
        "Whether the first system outlasts each other one, and the p at which their reliabilities cross.",
        "\"consecutive(n=10,k=2)\" \"k-out-of-n(n=10,k=3)\"",
        Answer,
        Input.Systems, Input.Components);

    private static Table Answer(Request request)
    {
        Table table = new(["system", "other", "order"], ["relation", "crossings"]);
        (GivenSystem GivenSystem, SystemStructure System)? first = null;
        foreach (GivenSystem other in request.Systems())
        {
            if (first is not var (subject, system))
            {
                first = (other, other.System);
                continue;
            }

            SystemComparison found = system.Compare(other.System, request.Token);
            string crossings = string.Join(' ', found.Crossings.Select(p => Show(p, request.Digits)));
            table.Add(subject, other, "st", Symbol(found.Stochastic), crossings);
            table.Add(subject, other, "hr", Symbol(found.HazardRate), crossings);
            table.Add(subject, other, "lr", Symbol(found.LikelihoodRatio), crossings);
        }

        return table.Rows.Count > 0
            ? table
            : throw new RefusalException($"compare needs two systems.\nFor example: {Question.Example}");
    }

    private static string Show(Cell p, int? digits) =>
        p.Text(digits) is not "1" and var text ? text : p.Display(digits ?? 17);

    private static string Symbol(OrderRelation relation) => relation switch
    {
        OrderRelation.Less => "<=",
        OrderRelation.Equal => "=",
        OrderRelation.Greater => ">=",
        _ => "none",
    };
}
