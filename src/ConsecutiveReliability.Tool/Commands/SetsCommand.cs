using System.CommandLine;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class SetsCommand
{
    private static readonly Option<bool> Paths = new("--paths")
    {
        Description = "The minimal path sets, whose working keeps the system working.",
        Arity = ArgumentArity.Zero,
    };

    private static readonly Option<bool> Count =
        new("--count") { Description = "Count the sets without listing them.", Arity = ArgumentArity.Zero };

    public static Question Question { get; } = new(
        "sets",
        "The minimal cut sets: the least groups of components whose failure fails the system.",
        "\"within(n=6,r=2,window=3)\" --paths",
        Answer,
        Input.Systems, Paths, Count, Input.Components);

    private static Table Answer(Request request)
    {
        Table table = new(["system"], [request.Has(Count) ? "count" : "set"]);
        foreach (GivenSystem subject in request.Systems())
        {
            MinimalSets sets = request.Has(Paths)
                ? subject.System.MinimalPathSets(request.Token)
                : subject.System.MinimalCutSets(request.Token);
            if (request.Has(Count))
            {
                table.Add(subject, sets.Count);
                continue;
            }

            table.Expect((double)BigInteger.Min(sets.Count, long.MaxValue));
            foreach (ImmutableArray<int> set in sets)
            {
                table.Add(subject, string.Join(' ', set.Select(position => position + 1)));
            }

            if (sets.Count.IsZero || sets.First().IsEmpty)
            {
                table.Note($"The state of {subject.Text} does not depend on its components.");
            }
        }

        return table;
    }
}
