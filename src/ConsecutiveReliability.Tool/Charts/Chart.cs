namespace ConsecutiveReliability.Tool;

/// <summary>A drawing of results: panels side by side, under the text that all their curves share.</summary>
internal sealed record Chart(string Title, IReadOnlyList<Panel> Panels)
{
    /// <summary>
    /// A panel for each of the columns <paramref name="y"/>, with a curve for each combination of the other keys.
    /// The column <c>components</c> as <paramref name="x"/> stands for p, and <c>system</c> for the swept parameter.
    /// </summary>
    public static Chart Of(Table table, string x, params string[] y)
    {
        int across = table.IndexOf(x);
        int[] others = [.. Enumerable.Range(0, table.KeyCount).Where(column => column != across && table.Columns[column] != "name")];
        int[] varying = Array.FindAll(others, column => table.Rows.Any(row => row[column] != table.Rows[0][column]));
        IGrouping<string, Cell[]>[] curves = [.. table.Rows.GroupBy(row => Label(row, varying))];
        string title = table.Rows is [var first, ..]
            ? string.Join(" · ", Enumerable.Range(0, table.KeyCount).Select(column => Shared(first, column)).OfType<string>())
            : "";
        return new(title, [.. y.Select(PanelOf)]);

        string? Shared(Cell[] row, int column) => row[column].Value is Subject { Point: { } point } ? point.Sweep.Text
            : others.Except(varying).Contains(column) && !row[column].IsEmpty ? Label(row, [column])
            : null;

        string Label(Cell[] row, int[] columns) => string.Join(", ", columns.Select(column => row[column] switch
        {
            { Value: Subject subject } => subject.ShortName,
            { IsNumber: true } cell => $"{table.Columns[column]}={cell.Text(6)}",
            var cell => cell.Text(),
        }));

        Panel PanelOf(string name)
        {
            int up = table.IndexOf(name);
            bool isRisk = name == "unreliability";
            Cell sample = table.Rows is [var row, ..] ? row[across] : Cell.Empty;
            string axis = sample.Value switch
            {
                Model => isRisk ? "q, the failure probability of a component" : "p, the reliability of a component",
                Subject { Point: { } point } => point.Sweep.Parameter,
                _ => x,
            };
            return new(axis, name, [.. curves.Select(curve => new Curve(curve.Key, [.. Points(curve, across, up, isRisk)]))])
            {
                IsDiscrete = sample.Value is long,
                IsWhole = sample.Value is long or Subject,
            };
        }
    }

    private static IEnumerable<Point> Points(IEnumerable<Cell[]> rows, int across, int up, bool isRisk) =>
        from row in rows
        let x = row[across].Value switch
        {
            Model { P: { } p } => isRisk ? p.Complement.WideValue : p.WideValue,
            Subject { Point: { } point } => (WideDouble)point.Value,
            _ => row[across].Size,
        }
        where x is { IsFinite: true } && row[up].Size is { IsFinite: true }
        orderby x
        select new Point(x.Value, row[up].Size!.Value);
}

internal sealed record Panel(string X, string Y, IReadOnlyList<Curve> Curves)
{
    /// <summary>Whether x is a position or a count, which is drawn as bars.</summary>
    public bool IsDiscrete { get; init; }

    /// <summary>Whether x takes whole numbers only.</summary>
    public bool IsWhole { get; init; }
}

internal sealed record Curve(string Label, IReadOnlyList<Point> Points);

internal sealed record Point(WideDouble X, WideDouble Y);
