using System.CommandLine;

namespace ConsecutiveReliability.Tool;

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
        (Table table, IReadOnlyList<Model> models) = (new(["system", "components", "count"], ["probability"]), request.Models());
        foreach (Subject subject in request.Systems())
        {
            foreach (Model model in models)
            {
                foreach ((int count, Cell probability) in Distribution(subject.System, model.Value, request).Index())
                {
                    table.Add(subject, model, count, probability);
                }
            }
        }

        return table.Plot("count", "probability");
    }

    private static IEnumerable<Cell> Distribution(SystemStructure system, ComponentModel model, Request request) => request.IsExact
        ? (request.Has(Longest) ? system.ExactLongestRunDistribution(model, request.Token) : system.ExactRunCountDistribution(
            model, request.Token))
            .Select(probability => (Cell)probability)
        : (request.Has(Longest) ? system.LongestRunDistribution(model, request.Token) : system.RunCountDistribution(model, request.Token))
            .Select(probability => (Cell)probability);
}
