using System.Diagnostics;
using ConsecutiveReliability.Files.Cells;
using ConsecutiveReliability.Files.Headers;
using static ConsecutiveReliability.ComponentFileException;

namespace ConsecutiveReliability.Files.Sheets;

/// <summary>The cells of a component file under its header. Each complaint gives a line and a column.</summary>
internal sealed class Sheet
{
    // Its text, its fraction and its place in a model.
    private const int BytesPerValue = 200;

    // A short text in a column that the reader does not know.
    private const int BytesPerLabel = 48;

    private readonly SheetSource source;
    private readonly SheetHeader header;
    private readonly List<RowLabel> labels = [];
    private readonly Dictionary<int, (List<string> Texts, List<CellKind> Kinds)> cells = [];
    private readonly Dictionary<int, SplitNumber> splits = [];
    private readonly Dictionary<int, List<string>> unknownCells = [];
    private readonly bool[] isFilled;
    private int? labelColumn;

    /// <param name="source">Where it is from.</param>
    /// <param name="header">Its header.</param>
    /// <param name="rows">The rows below that.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    public Sheet(
        SheetSource source, SheetHeader header, IEnumerable<SheetRow> rows, CancellationToken cancellationToken)
    {
        (this.source, this.header) = (source, header);
        isFilled = new bool[header.Width];
        foreach (SheetColumn column in Columns)
        {
            cells[column.Index] = ([], []);
        }

        foreach (int column in Enumerable.Range(0, header.Width).Except(cells.Keys))
        {
            if (header.Row[column].Length > 0)
            {
                unknownCells[column] = [];
            }
        }

        // Columns of values may share the rows between them. Any other stands once.
        foreach (SheetColumn column in Columns.Where(
            column => !column.IsSecondary && (column.IsWeibull || !column.IsValue)))
        {
            _ = this[column.Field];
        }

        CheckQuotes(header.Row);
        int bytesPerRow = BytesPerValue * Math.Max(1, Columns.Count(column => !column.IsSecondary));
        bytesPerRow += BytesPerLabel * unknownCells.Count;
        foreach (SheetRow row in rows)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ThrowIfPastBudget((Count + 1.0) * bytesPerRow, source.Path, "Use fewer rows.");
            CheckQuotes(row);
            CheckWidth(row);
            Add(row);
        }

        if (Count == 0)
        {
            throw HeaderError($"there are no rows under this header. Give one row for each {Subject.Noun}.");
        }
    }

    public int Count => labels.Count;

    /// <summary>The columns that the reader knows.</summary>
    public SheetColumn[] Columns => header.Columns;

    /// <summary>The first line between the header and the last row on which no row starts, if there is one.</summary>
    public int? FirstGap => labels.Select((row, index) => (row.Line, Expected: header.Row.Line + 1 + index))
        .FirstOrDefault(row => row.Line > row.Expected) is { Line: > 0, Expected: var line } ? line : null;

    public RowSubject Subject => header.Subject;

    public IReadOnlyList<RowLabel> Labels => labels;

    /// <summary>Whether its form shows that a point is decimal: commas or nothing separate its cells.</summary>
    public bool ExpectsDecimalPoint => header is { Separator: ',' } or { Separator: not null, Width: 1 };

    /// <summary>The titles of the columns that the reader does not know.</summary>
    public IEnumerable<string> UnknownTitles => header.Row.Cells
        .Where((title, index) => title.Length > 0 && !cells.ContainsKey(index));

    /// <summary>The one column of the best standing that holds a field, if any does.</summary>
    public SheetColumn? this[Field field] => Best(Columns.Where(column => column.Field == field));

    /// <summary>The column of the best standing, which must have no equal.</summary>
    public SheetColumn? Best(IEnumerable<SheetColumn> columns) =>
        columns.OrderBy(column => column.Standing).ToArray() switch
        {
            [] => null,
            [var first, var second, ..] when first.Standing == second.Standing => throw Competing(first, second),
            [var first, ..] => first,
        };

    public IReadOnlyList<string> Texts(SheetColumn column) => cells[column.Index].Texts;

    /// <summary>The texts under any title, known or not, and that column's place.</summary>
    public (int Index, IReadOnlyList<string> Texts) Titled(string title)
    {
        string[] titles = header.Row.Cells;
        int[] found =
        [
            .. Enumerable.Range(0, titles.Length)
                .Where(i => titles[i].Length > 0 && titles[i].Equals(title, StringComparison.OrdinalIgnoreCase)),
        ];
        return found switch
        {
            [var only] => (only, unknownCells.TryGetValue(only, out List<string>? texts)
                ? texts[..Count]
                : cells[only].Texts),
            [] => throw HeaderError(
                $"the header has no column {Quote(title)}. The nearest titles are "
                + $"{Spelling.Nearest([title], titles.Where(cell => cell.Length > 0).Select(Quote))}."),
            _ => throw HeaderError($"more than one column is called {Quote(title)}. Rename all but one."),
        };
    }

    public IReadOnlyList<CellKind> Kinds(SheetColumn column) => cells[column.Index].Kinds;

    /// <summary>"Line 5", as a sentence begins.</summary>
    public string Line(int line) => $"{(source.SheetName is null ? "Line" : "Row")} {line}";

    /// <summary>What to call each column that has a title or a value, apart from <paramref name="used"/>.</summary>
    public IEnumerable<string> TitlesExcept(IEnumerable<SheetColumn> used) =>
        from column in Enumerable.Range(0, header.Width).Except(used.Select(column => column.Index))
        where header.Row[column].Length > 0 || isFilled[column]
        select header.Row[column].Length > 0 ? Quote(header.Row[column]) : source.Column(column);

    public void RemoveLastRow()
    {
        Debug.Assert(Count > 1, "A sheet always has a row.");
        labels.RemoveAt(Count - 1);
        foreach ((List<string> texts, List<CellKind> kinds) in cells.Values)
        {
            texts.RemoveAt(Count);
            kinds.RemoveAt(Count);
        }
    }

    /// <summary>Refuses a column of whole numbers whose decimals may have slipped into the next one.</summary>
    public void RequireUnsplit(SheetColumn column)
    {
        if (splits.TryGetValue(column.Index, out SplitNumber? split)
            && split.Line <= labels[^1].Line
            && Texts(column).All(text => text.Length == 0 || SplitNumber.IsWhole(text)))
        {
            throw ErrorAt(split.Line, column.Index, split.Problem);
        }
    }

    public ComponentFileException Error(int row, SheetColumn column, string problem) =>
        ErrorAt(labels[row].Line, column.Index, problem);

    public ComponentFileException ErrorAt(int line, int column, string problem)
    {
        string title = header.Row[column].Length > 0 ? $" ({Quote(header.Row[column])})" : "";
        return new($"{source.At(line)}, {source.Column(column)}{title}: {problem}");
    }

    public ComponentFileException HeaderError(string problem) => new($"{source.At(header.Row.Line)}: {problem}");

    public ComponentFileException Competing(SheetColumn first, SheetColumn second) => ErrorAt(
        header.Row.Line,
        second.Index,
        $"this column competes with {source.Column(first.Index)} ({Quote(first.Title)}). "
        + "Remove or rename one of them, or choose one with --map.");

    private void Add(SheetRow row)
    {
        labels.Add(LabelOf(row));
        for (int column = 0; column < Math.Min(isFilled.Length, row.Cells.Length); column++)
        {
            isFilled[column] |= row[column].Length > 0;
        }

        foreach ((int column, List<string> texts) in unknownCells)
        {
            texts.Add(row[column]);
        }

        foreach (SheetColumn column in Columns)
        {
            cells[column.Index].Texts.Add(row[column.Index]);
            cells[column.Index].Kinds.Add(row.KindOf(column.Index));
            if (column.IsNumeric && SplitNumber.Find(header, row, column) is { } split)
            {
                splits.TryAdd(column.Index, split);
            }
        }
    }

    // Without a column of names, the first column of text stands in for it.
    private RowLabel LabelOf(SheetRow row)
    {
        labelColumn ??= this[Field.Name]?.Index
            ?? Array.FindIndex(row.Cells, cell => cell.Length > 0 && !SheetNumber.LooksLikeOne(cell));
        int first = Array.FindIndex(row.Cells, cell => cell.Length > 0);
        int column = Subject.IsSummary(row[first]) ? first : labelColumn.Value;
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
        if (header.Separator is null)
        {
            return;
        }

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
                SplitNumber split = new(row.Line, left, right);
                splits.TryAdd(
                    column.Index, column.IsSecondary ? split : throw ErrorAt(row.Line, column.Index, split.Problem));
            }
        }
    }
}
