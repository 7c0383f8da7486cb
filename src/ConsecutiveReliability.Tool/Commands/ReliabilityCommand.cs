using ConsecutiveReliability.Tool.Charts;
using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class ReliabilityCommand
{
    public static Question Question { get; } = new(
        "reliability",
        "The probability that the system works, and that it fails.",
        "\"consecutive(n=100,k=3)\" --p 0.9..0.99:0.03",
        Answer,
        [Input.Systems, .. Input.Model, .. Input.Estimating, Input.Plot]);

    private static Table Answer(Request request)
    {
        IReadOnlyList<GivenModel> models = request.Models();
        Table table = Tabulate(request.Systems(), models, request.EstimateColumns, Cells);
        table.Chart = () => Draw(table, request);
        return table;

        Cell[] Cells(SystemStructure system, ComponentModel model)
        {
            if (request.Tolerance is not { } tolerance)
            {
                return request.IsExact
                    ? Cell.Tails(system.ExactReliability(model, request.Token))
                    : Cell.Tails(system.Reliability(model, request.Token));
            }

            Estimated<Probability> works = system.EstimateReliability(model, tolerance, request.Seed, request.Token);
            return [.. Cell.Tails(works), .. Cell.ErrorAndMethod(works)];
        }
    }

    // Against p if there is a list, else against the system's range, and else over all p.
    private static Chart Draw(Table table, Request request) => (request.Models(), table.Rows[0][0].Value) switch
    {
        ([{ P: not null }, _, ..], _) => TableChart.Of(table, "components", "reliability", "unreliability"),
        (_, GivenSystem { Point: not null }) => TableChart.Of(table, "system", "reliability", "unreliability"),
        var (models, _) when models.Any(model => model.Value.StateCount > 2) =>
            throw new RefusalException("--plot with more than two states needs a range in the system, as in n=5..50."),
        _ when request.Tolerance is not null =>
            throw new RefusalException("--plot with --tolerance needs a list in --p or --q, or a range in the system."),
        _ => Curves(request.Systems(), request.Token),
    };

    /// <summary>The reliability over all p, and the unreliability over small q, for identical components.</summary>
    public static Chart Curves(IEnumerable<GivenSystem> subjects, CancellationToken cancellationToken)
    {
        // A long system falls from 1 to 0 within a sliver of p, so the grid is dense near both ends.
        Probability[] small = [.. Enumerable.Range(0, 61).Select(i => Probability.OneMinus(Math.Pow(10, -i / 10.0)))];
        Probability[] even = [.. Enumerable.Range(0, 101).Select(i => new Probability(i / 100.0))];
        Chart whole = Over([.. even, .. small, .. small.Select(p => p.Complement)], "reliability");
        return new($"{whole.Title} · identical components", [.. whole.Panels, .. Over(small, "unreliability").Panels]);

        Chart Over(Probability[] grid, string column) => TableChart.Of(
            Tabulate(
                subjects,
                [.. grid.Select(p => new GivenModel(ComponentModel.Iid(p), "") { P = p })],
                moreColumns: [],
                (system, model) => Cell.Tails(system.Reliability(model, cancellationToken))),
            "components",
            column);
    }

    private static Table Tabulate(
        IEnumerable<GivenSystem> subjects,
        IReadOnlyList<GivenModel> models,
        string[] moreColumns,
        Func<SystemStructure, ComponentModel, Cell[]> cells)
    {
        Table table = new(["system", "components"], ["reliability", "unreliability", .. moreColumns]);
        foreach (GivenSystem subject in subjects)
        {
            foreach (GivenModel model in models)
            {
                table.Add([subject, model, .. cells(subject.System, model.Value)]);
            }
        }

        return table;
    }
}
