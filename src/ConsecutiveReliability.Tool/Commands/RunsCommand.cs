using System.CommandLine;
using ConsecutiveReliability.Tool.Errors;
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
        IReadOnlyList<GivenModel> models = request.Models();
        Table? table = null;
        foreach (GivenSystem subject in request.Systems())
        {
            bool isJoint = subject.System.CountsTwoKindsOfRun && !request.Has(Longest);
            string[] keys = isJoint ? ["system", "components", "count", "count2"] : ["system", "components", "count"];
            table ??= new(keys, ["probability"]);
            if (table.KeyCount != keys.Length)
            {
                throw new RefusalException("two-runs has a column of its own, count2. Ask for it apart from the rest.");
            }

            foreach (GivenModel model in models)
            {
                foreach (Cell[] row in isJoint ? JointRows(subject.System, model.Value, request) : Rows(model))
                {
                    table.Add([subject, model, .. row]);
                }
            }

            IEnumerable<Cell[]> Rows(GivenModel model) => Distribution(subject.System, model.Value, request)
                .Select((probability, count) => new Cell[] { count, probability });
        }

        return table!.Plot("count", "probability");
    }

    private static IEnumerable<Cell[]> JointRows(SystemStructure system, ComponentModel model, Request request)
    {
        IEnumerable<Cell[]> law = request.IsExact
            ? system.ExactJointRunCountDistribution(model, request.Token).Select(row => (Cell[])[.. row])
            : system.JointRunCountDistribution(model, request.Token).Select(row => (Cell[])[.. row]);
        return law.SelectMany((row, count) => row.Select((chance, count2) => new Cell[] { count, count2, chance }));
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
