using System.Diagnostics;
using static ConsecutiveReliability.Tool.Files.ComponentFileException;

namespace ConsecutiveReliability.Tool.Files;

/// <summary>The cells of a component file under its header. Each complaint gives a line and a column.</summary>
internal sealed class Sheet
{
    // Its text, its fraction and its place in a model.
    private const int BytesPerValue = 200;

    private readonly string path;
    private readonly SheetHeader header;
    private readonly List<RowLabel> labels = [];
    private readonly Dictionary<Field, List<string>> cells = [];
    private readonly Dictionary<Field, SplitNumber> splits = [];
    private readonly bool[] isFilled;
    private int? labelColumn;

    public Sheet(string path, string text, CancellationToken cancellationToken)
    {
        this.path = path;
        header = SheetHeader.Find(text) ?? throw new ComponentFileException(
            $"{path}, line 1: no header names a known column.\n"
            + "Start with a row such as name,p. The values may be p, q, rate, fit, mttf, or shape and scale.");
        isFilled = new bool[header.Width];
        foreach (SheetColumn column in Columns)
        {
            if (!cells.TryAdd(column.Field, []))
            {
                throw Competing(this[column.Field]!, column);
            }
        }

        CheckQuotes(header.Row);
        foreach (SheetRow row in SheetRow.Split(text, header.Separator, header.Row.Line).Skip(1))
        {
            cancellationToken.ThrowIfCancellationRequested();
            ThrowIfPastBudget((Count + 1.0) * Columns.Length * BytesPerValue, path, "Use fewer rows.");
            CheckQuotes(row);
            CheckWidth(row);
            Add(row);
        }

        if (Count == 0)
        {
            throw HeaderError("there are no rows under this header. Give one row for each component.");
        }
    }

    public int Count => labels.Count;

    /// <summary>The columns that the reader knows.</summary>
    public SheetColumn[] Columns => header.Columns;

    public IReadOnlyList<RowLabel> Labels => labels;

    /// <summary>Whether its form shows that a point is decimal: commas or nothing separate its cells.</summary>
    public bool ExpectsDecimalPoint => header.Separator == ',' || header.Width == 1;

    public SheetColumn? this[Field field] => Array.Find(Columns, column => column.Field == field);

    public IReadOnlyList<string> Texts(SheetColumn column) => cells[column.Field];

    /// <summary>What to call each column that has a title or a value, apart from <paramref name="used"/>.</summary>
    public IEnumerable<string> TitlesExcept(IEnumerable<SheetColumn> used) =>
        from column in Enumerable.Range(0, header.Width).Except(used.Select(column => column.Index))
        where header.Row[column].Length > 0 || isFilled[column]
        select header.Row[column].Length > 0 ? Quote(header.Row[column]) : $"column {column + 1}";

    public void RemoveLastRow()
    {
        Debug.Assert(Count > 1, "A sheet always has a row.");
        labels.RemoveAt(Count - 1);
        foreach (List<string> column in cells.Values)
        {
            column.RemoveAt(Count);
        }
    }

    /// <summary>Refuses a column of whole numbers whose decimals may have slipped into the next one.</summary>
    public void RequireUnsplit(SheetColumn column)
    {
        if (splits.TryGetValue(column.Field, out SplitNumber? split)
            && split.Line <= labels[^1].Line
            && Texts(column).All(SplitNumber.IsWhole))
        {
            throw ErrorAt(split.Line, column.Index, split.Problem);
        }
    }

    public ComponentFileException Error(int row, SheetColumn column, string problem) =>
        ErrorAt(labels[row].Line, column.Index, problem);

    public ComponentFileException ErrorAt(int line, int column, string problem)
    {
        string title = header.Row[column].Length > 0 ? $" ({Quote(header.Row[column])})" : "";
        return new($"{path}, line {line}, column {column + 1}{title}: {problem}");
    }

    public ComponentFileException HeaderError(string problem) => new($"{path}, line {header.Row.Line}: {problem}");

    public ComponentFileException Competing(SheetColumn first, SheetColumn second) => ErrorAt(
        header.Row.Line,
        second.Index,
        $"this column competes with column {first.Index + 1} ({Quote(first.Title)}). Remove or rename one of them.");

    private void Add(SheetRow row)
    {
        labels.Add(LabelOf(row));
        for (int column = 0; column < isFilled.Length; column++)
        {
            isFilled[column] |= row[column].Length > 0;
        }

        foreach (SheetColumn column in Columns)
        {
            cells[column.Field].Add(row[column.Index]);
            if (column.IsNumeric && SplitNumber.Find(header, row, column) is { } split)
            {
                splits.TryAdd(column.Field, split);
            }
        }
    }

    // Without a column of names, the first column of text stands in for it.
    private RowLabel LabelOf(SheetRow row)
    {
        labelColumn ??= this[Field.Name]?.Index
            ?? Array.FindIndex(row.Cells, cell => cell.Length > 0 && !SheetNumber.LooksLikeOne(cell));
        int first = Array.FindIndex(row.Cells, cell => cell.Length > 0);
        int column = SummaryRows.IsCertain(row[first]) ? first : labelColumn.Value;
        return new(row.Line, column, column < 0 ? "" : row[column], OpensRow: column == first);
    }

    private void CheckQuotes(SheetRow row)
    {
        if (row.Broken >= 0)
        {
            throw ErrorAt(row.Line, row.Broken, row[row.Broken].Contains('"')
                ? "a quote is not closed. Put the whole cell in quotes, and double each quote inside it."
                : "the row runs on for millions of letters. Shorten it, or save the sheet as CSV again.");
        }
    }

    // A row with more cells than the header has had one of them cut in two.
    private void CheckWidth(SheetRow row)
    {
        int last = Array.FindLastIndex(row.Cells, cell => cell.Length > 0);
        if (last >= header.Width)
        {
            throw ErrorAt(row.Line, last,
                $"{Quote(row[last])} has no header above it. Put a value that contains the separator in quotes.");
        }

        int lastTitled = Array.FindLastIndex(header.Row.Cells, cell => cell.Length > 0);
        bool isWider = row.Cells.Length > header.Width || last > lastTitled;
        foreach (SheetColumn column in header.Separator == ',' && isWider ? Columns : [])
        {
            (string left, string right) = (row[column.Index], row[column.Index + 1]);
            if (column.IsNumeric && SplitNumber.IsWhole(left) && right is [>= '0' and <= '9', ..])
            {
                throw ErrorAt(row.Line, column.Index, new SplitNumber(row.Line, left, right).Problem);
            }
        }
    }
}
