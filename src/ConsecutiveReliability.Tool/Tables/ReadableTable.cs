using ConsecutiveReliability.Tool.Given;

namespace ConsecutiveReliability.Tool.Tables;

/// <summary>
/// A table arranged for people: what all rows share moves above it, and a range gets a column for each value.
/// </summary>
internal sealed class ReadableTable
{
    private const int MostRules = 12;
    private const int MostSweptColumns = 12;

    private readonly Table table;
    private readonly int digits;

    public ReadableTable(Table table, int? digits)
    {
        this.table = table;
        this.digits = digits ?? table.Digits;
        GivenSystem[] subjects = [.. SystemsIn(0)];
        SystemRange? range = subjects is [{ Point: { } point }, _, ..] ? point.Range : null;
        Headings = [.. Rules([.. subjects.Union(SystemsIn(1))])];
        List<int> shown = MoveSharedToHeadings(range, hasRules: subjects.Length is > 0 and <= MostRules);
        shown = table.Chosen?.FindAll(column => column > 0 || range is null) ?? shown;
        (Header, Rows) = range is null
            ? (Names(shown), table.Rows.Select(row => Pick(row, shown)))
            : Pivot(subjects, shown) ?? Numbered(range, shown);
        IsNumeric = new bool[Header.Length];
        foreach (Cell[] row in Rows)
        {
            for (int column = 0; column < row.Length; column++)
            {
                IsNumeric[column] |= row[column].IsNumber;
            }
        }
    }

    /// <summary>The lines above the table, opening with the rule in words.</summary>
    public List<string> Headings { get; }

    public string[] Header { get; }

    public bool[] IsNumeric { get; }

    public IEnumerable<Cell[]> Rows { get; }

    public IReadOnlyList<string> Notes => [.. table.Notes, .. table.Captions];

    /// <summary>The rule of each system in words, or of the first and the last of many.</summary>
    public static IEnumerable<string> Rules(GivenSystem[] subjects) =>
        (subjects.Length <= MostRules ? subjects : [subjects[0], subjects[^1]])
            .Where(subject => subject.Rule is not null)
            .Select(subject => subjects.Length == 1 ? subject.Rule! : $"{subject.ShortName}: {subject.Rule}");

    public string Text(Cell cell) => cell.Display(digits);

    private static GivenSystem SystemOf(Cell[] row) => (GivenSystem)row[0].Value!;

    private static Cell[] Pick(Cell[] row, List<int> columns)
    {
        Cell[] picked = new Cell[columns.Count];
        for (int i = 0; i < picked.Length; i++)
        {
            picked[i] = row[columns[i]];
        }

        return picked;
    }

    /// <summary>Returns the columns that remain.</summary>
    private List<int> MoveSharedToHeadings(SystemRange? range, bool hasRules)
    {
        List<int> shown = [];
        foreach ((int column, string name) in table.Columns.Index())
        {
            bool isNeedless = (name is "name" && IsBlank(column)) || (name is "rule" && hasRules);
            if (column == 0 && range is not null)
            {
                Headings.Add($"{name}: {range.Text}");
            }
            else if (name is "system" or "components" or "life" or "rules" && table.IsConstant(column))
            {
                Headings.Add($"{name}: {table.Rows[0][column].Text()}");
            }
            else if (!isNeedless)
            {
                shown.Add(column);
            }
        }

        return shown;
    }

    private IEnumerable<GivenSystem> SystemsIn(int column) =>
        table.Rows.Select(row => row[column].Value).OfType<GivenSystem>().Distinct();

    private string[] Names(List<int> columns) => [.. columns.Select(column => table.Columns[column])];

    private bool IsBlank(int column) => table.Rows.All(row => row[column].IsEmpty);

    // The swept value stands for the system in each row.
    private (string[], IEnumerable<Cell[]>) Numbered(SystemRange range, List<int> shown) =>
        (
            [range.Parameter, .. Names(shown)],
            table.Rows.Select(row => (Cell[])[SystemOf(row).Point!.Value, .. Pick(row, shown)]));

    // Each result is a block of rows, and each system a column.
    // Null where that would be too wide, or would merge two rows.
    private (string[], IEnumerable<Cell[]>)? Pivot(GivenSystem[] subjects, List<int> shown)
    {
        if (subjects.Length > MostSweptColumns || table.IsWide || shown.TrueForAll(column => column < table.KeyCount))
        {
            return null;
        }

        List<int> keys = shown.FindAll(column => column < table.KeyCount);
        List<int> values = shown.FindAll(column => column >= table.KeyCount);
        OrderedDictionary<Cell[], Cell[]?[]> lines = new(EqualityComparer<Cell[]>.Create(
            (left, right) => left!.SequenceEqual(right!),
            key => key.Aggregate(0, (hash, cell) => HashCode.Combine(hash, cell))));
        foreach (Cell[] row in table.Rows)
        {
            Cell[] key = Pick(row, keys);
            lines.TryAdd(key, new Cell[subjects.Length][]);
            ref Cell[]? slot = ref lines[key][Array.IndexOf(subjects, SystemOf(row))];
            if (slot is not null)
            {
                return null;
            }

            slot = row;
        }

        IEnumerable<Cell[]> rows =
            from column in values
            from line in lines
            let cells = line.Value.Select(row => row?[column] ?? Cell.Empty)
            select (Cell[])[table.Columns[column], .. line.Key, .. cells];
        return (["quantity", .. Names(keys), .. subjects.Select(subject => subject.ShortName)], rows);
    }
}
