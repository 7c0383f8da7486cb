namespace ConsecutiveReliability.Tool;

/// <summary>A table arranged for people: what all rows share moves above it, and a sweep gets a column for each value.</summary>
internal sealed class Layout
{
    private const int MostRules = 12;
    private const int MostSweptColumns = 12;

    private readonly Table table;
    private readonly int digits;

    public Layout(Table table, int? digits)
    {
        (this.table, this.digits) = (table, digits ?? table.Digits);
        Subject[] subjects = [.. SubjectsIn(0)];
        Sweep? sweep = subjects is [{ Point: { } point }, _, ..] ? point.Sweep : null;
        Headings = [.. Rules([.. subjects.Union(SubjectsIn(1))])];
        List<int> shown = [];
        for (int column = 0; column < table.Columns.Length; column++)
        {
            string name = table.Columns[column];
            if (column == 0 && sweep is not null)
            {
                Headings.Add($"{name}: {sweep.Text}");
            }
            else if (name is "system" or "components" or "life" && IsConstant(column))
            {
                Headings.Add($"{name}: {table.Rows[0][column].Text()}");
            }
            else if (!(name is "name" && IsBlank(column)) && !(name is "rule" && subjects.Length is > 0 and <= MostRules))
            {
                shown.Add(column);
            }
        }

        (Header, Rows) = sweep is null ? (Names(shown), table.Rows.Select(row => Pick(row, shown)))
            : Pivot(subjects, shown) ?? Numbered(sweep, shown);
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
    public static IEnumerable<string> Rules(Subject[] subjects) =>
        (subjects.Length <= MostRules ? subjects : [subjects[0], subjects[^1]]).Where(subject => subject.Rule is not null)
            .Select(subject => subjects.Length == 1 ? subject.Rule! : $"{subject.ShortName}: {subject.Rule}");

    public string Text(Cell cell) => cell.Display(digits);

    private static Subject SubjectOf(Cell[] row) => (Subject)row[0].Value!;

    private static Cell[] Pick(Cell[] row, List<int> columns)
    {
        Cell[] picked = new Cell[columns.Count];
        for (int i = 0; i < picked.Length; i++)
        {
            picked[i] = row[columns[i]];
        }

        return picked;
    }

    private IEnumerable<Subject> SubjectsIn(int column) => table.Rows.Select(row => row[column].Value).OfType<Subject>().Distinct();

    private string[] Names(List<int> columns) => [.. columns.Select(column => table.Columns[column])];

    private bool IsConstant(int column) => table.Rows is [var first, ..] && table.Rows.All(row => row[column] == first[column]);

    private bool IsBlank(int column) => table.Rows.All(row => row[column].IsEmpty);

    // The swept value stands for the system in each row.
    private (string[], IEnumerable<Cell[]>) Numbered(Sweep sweep, List<int> shown) =>
        ([sweep.Parameter, .. Names(shown)], table.Rows.Select(row => (Cell[])[SubjectOf(row).Point!.Value, .. Pick(row, shown)]));

    // Each result is a block of rows, and each system a column. Null where that would be too wide, or would merge two rows.
    private (string[], IEnumerable<Cell[]>)? Pivot(Subject[] subjects, List<int> shown)
    {
        if (subjects.Length > MostSweptColumns)
        {
            return null;
        }

        List<int> keys = shown.FindAll(column => column < table.KeyCount), values = shown.FindAll(column => column >= table.KeyCount);
        OrderedDictionary<Cell[], Cell[]?[]> lines = new(EqualityComparer<Cell[]>.Create(
            (left, right) => left!.SequenceEqual(right!), key => key.Aggregate(0, (hash, cell) => HashCode.Combine(hash, cell))));
        foreach (Cell[] row in table.Rows)
        {
            Cell[] key = Pick(row, keys);
            lines.TryAdd(key, new Cell[subjects.Length][]);
            ref Cell[]? slot = ref lines[key][Array.IndexOf(subjects, SubjectOf(row))];
            if (slot is not null)
            {
                return null;
            }

            slot = row;
        }

        return (
            ["quantity", .. Names(keys), .. subjects.Select(subject => subject.Point!.ToString())],
            values.SelectMany(column => lines.Select(line =>
                (Cell[])[table.Columns[column], .. line.Key, .. line.Value.Select(row => row?[column] ?? Cell.Empty)])));
    }
}
