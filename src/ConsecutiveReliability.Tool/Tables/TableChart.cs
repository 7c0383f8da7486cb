using ConsecutiveReliability.Tool.Charts;
using ConsecutiveReliability.Tool.Given;

namespace ConsecutiveReliability.Tool.Tables;

/// <summary>
/// Turns a table into a chart, with a curve for each combination of the keys that are not on an axis.
/// </summary>
internal sealed class TableChart
{
    private readonly Table table;
    private readonly int across;

    // The keys that tell the curves apart.
    private readonly int[] varying;

    private TableChart(Table table, string x)
    {
        this.table = table;
        across = table.IndexOf(x);
        varying = [.. OtherKeys().Where(column => !table.IsConstant(column))];
    }

    /// <summary>
    /// A panel for each of the columns <paramref name="y"/>. The column <c>components</c> as <paramref name="x"/>
    /// stands for p, and <c>system</c> for the argument that has a range.
    /// </summary>
    public static Chart Of(Table table, string x, params string[] y)
    {
        if (table.Rows.Count == 0)
        {
            return new("", []);
        }

        TableChart chart = new(table, x);
        return new(chart.Title(), [.. y.Select(chart.PanelOf)]);
    }

    private IEnumerable<int> OtherKeys() =>
        Enumerable.Range(0, table.KeyCount).Where(column => column != across && table.Columns[column] != "name");

    private string Title()
    {
        Cell[] first = table.Rows[0];
        IEnumerable<string> shared = OtherKeys().Except(varying)
            .Where(column => !first[column].IsEmpty)
            .Select(column => Label(first, column));
        if (first[0].Value is GivenSystem { Point: { } point })
        {
            shared = shared.Prepend(point.Range.Text);
        }

        return string.Join(" · ", shared);
    }

    private string Label(Cell[] row, int column) => row[column] switch
    {
        { Value: GivenSystem subject } => subject.ShortName,
        { IsNumber: true } cell => $"{table.Columns[column]}={cell.Text(6)}",
        var cell => cell.Text(),
    };

    private Panel PanelOf(string y)
    {
        bool isRisk = y == "unreliability";
        object? sample = table.Rows[0][across].Value;
        string axis = sample switch
        {
            GivenModel => isRisk ? "q, the failure probability of a component" : "p, the reliability of a component",
            GivenSystem { Point: { } point } => point.Range.Parameter,
            _ => table.Columns[across],
        };
        IEnumerable<Curve> curves = table.Rows
            .GroupBy(row => string.Join(", ", varying.Select(column => Label(row, column))))
            .Select(rows => new Curve(rows.Key, [.. Points(rows, table.IndexOf(y), isRisk)]));
        return new(axis, y, [.. curves]) { IsDiscrete = sample is long, IsWhole = sample is long or GivenSystem };
    }

    private IEnumerable<Point> Points(IEnumerable<Cell[]> rows, int up, bool isRisk) =>
        from row in rows
        let x = row[across].Value switch
        {
            GivenModel { P: { } p } => isRisk ? p.Complement.WideValue : p.WideValue,
            GivenSystem { Point: { } point } => (WideDouble)point.Value,
            _ => row[across].Size,
        }
        where x is { IsFinite: true } && row[up].Size is { IsFinite: true }
        orderby x
        select new Point(x.Value, row[up].Size!.Value);
}
