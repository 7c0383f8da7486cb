using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class DescribeCommand
{
    public static Question Question { get; } = new(
        "describe",
        "Say the rule in words, with the fewest failures that can fail the system (n_f) and the most it can survive (n_w).",
        "\"m-consecutive(n=10,m=2,k=3,l=1,circular)\"",
        Answer,
        Input.Systems, Input.Components);

    private static Table Answer(Request request)
    {
        Table table = new(["system"], ["rule", "n", "n_f", "n_w"]);
        foreach (GivenSystem subject in request.Systems())
        {
            SystemStructure system = subject.System;
            int? fewest = system.MinFailuresToFail(request.Token), most = system.MaxFailuresSurvived(request.Token);
            table.Add(subject, subject.Rule, system.ComponentCount, fewest, most);
            if (fewest is null || most is null)
            {
                table.Note(fewest is null ? "n_f is empty where the system cannot fail." : "n_w is empty where the system cannot work.");
            }
        }

        return table;
    }
}
