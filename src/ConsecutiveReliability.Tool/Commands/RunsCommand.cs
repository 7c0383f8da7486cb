using System.CommandLine;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class RunsCommand
{
    private static readonly Option<bool> Longest =
        new("--longest") { Description = "Give the length of the longest run.", Arity = ArgumentArity.Zero };

    public static Question Question { get; } = new(
        "runs",
        "The distribution of the number of runs as the system counts them, or of the longest run.",
        "\"m-consecutive(n=20,m=2,k=3,l=1,circular)\" --p 0.7",
        Answer,
        [Input.Systems, .. Input.Model, Longest, Input.Plot]);

    private static Table Answer(Request request)
    {
        Table table = new(["system", "components", "count"], ["probability"]);
        IReadOnlyList<GivenModel> models = request.Models();
        foreach (GivenSystem subject in request.Systems())
        {
            foreach (GivenModel model in models)
            {
                foreach ((int count, Cell probability) in Distribution(subject.System, model.Value, request).Index())
                {
                    table.Add(subject, model, count, probability);
                }
            }
        }

        return table.Plot("count", "probability");
    }

    private static Cell[] Distribution(SystemStructure system, ComponentModel model, Request request) =>
        (request.Has(Longest), request.IsExact) switch
        {
            (true, true) => [.. system.ExactLongestRunDistribution(model, request.Token)],
            (true, false) => [.. system.LongestRunDistribution(model, request.Token)],
            (false, true) => [.. system.ExactRunCountDistribution(model, request.Token)],
            (false, false) => [.. system.RunCountDistribution(model, request.Token)],
        };
}
