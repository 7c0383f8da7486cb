using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class PerformanceCommand
{
    private static readonly TextOption MinWorking =
        new("--k", "K", "How many components must work, with a weight above 0. By default 0.");

    public static Question Question { get; } = new(
        "performance",
        "For components with random weights, the chance that k work and their total reaches each level.",
        "--components docs/samples/generators.csv --k 2",
        Answer,
        Input.Components, MinWorking, Input.Plot);

    private static Table Answer(Request request)
    {
        var components = request.File?.States(request.Token) ?? throw new RefusalException(
            "performance needs --components FILE, with a row for each state of a component: its name, "
            + "weight and probability.");
        MultiStateSystem system = new(
            components.Select(states => states.AsEnumerable()),
            request.Has(MinWorking) ? (int)request.Integer(MinWorking, 0, components.Length) : 0);
        IEnumerable<Cell[]> rows = request.IsExact
            ? system.ExactPerformance(request.Token).Select(row => new Cell[] { row.Level, row.AtLeast, row.Exactly })
            : system.Performance(request.Token)
                .Select(row => new Cell[] { row.Level.ToWideDouble(), row.AtLeast, row.Exactly });
        Table table = new(["level"], ["at_least", "exactly"]);
        foreach (Cell[] row in rows)
        {
            table.Add(row);
        }

        if (table.Rows.Count == 0)
        {
            table.Note($"There is no level, because {system.MinWorking} components never work together.");
        }

        return table.Plot("level", "at_least");
    }
}
