using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class DescribeCommand
{
    public static Question Question { get; } = new(
        "describe",
        "The rule in words, the fewest failures that fail the system (n_f) and the most it survives (n_w).",
        "\"m-consecutive(n=10,m=2,k=3,l=1,circular)\"",
        Answer,
        Input.Systems, Input.Components);

    private static Table Answer(Request request)
    {
        Table table = new(["system"], ["rule", "n", "n_f", "n_w"]);
        foreach (GivenSystem subject in request.Systems())
        {
            SystemStructure system = subject.System;
            if (system.LeastStateCount > 2)
            {
                table.Add(subject, subject.Rule, system.ComponentCount, Cell.Empty, Cell.Empty);
                table.Note("n_f and n_w are empty where the system reads more than two states. They need two.");
                continue;
            }

            table.Add(
                subject,
                subject.Rule,
                system.ComponentCount,
                Extreme("n_f", "fail", () => system.MinFailuresToFail(request.Token)),
                Extreme("n_w", "work", () => system.MaxFailuresSurvived(request.Token)));
        }

        return table;

        // The rule in words is worth having even where the system is too large to search.
        int? Extreme(string column, string outcome, Func<int?> find)
        {
            try
            {
                int? found = find();
                if (found is null)
                {
                    table.Note($"{column} is empty where the system cannot {outcome}.");
                }

                return found;
            }
            catch (LimitExceededException)
            {
                table.Note($"{column} is empty where the system is too large to find it within the memory budget.");
                return null;
            }
        }
    }
}
