using static ConsecutiveReliability.Tool.Files.ComponentFileException;

namespace ConsecutiveReliability.Tool.Files;

/// <summary>The cells of a component file under its header. Every complaint about one gives its line and column.</summary>
internal sealed class Sheet
{
    // Its text, its fraction and its place in a model.
    private const int BytesPerValue = 200;

    private static readonly HashSet<string> Totals =
        new(["total", "totals", "subtotal", "grand total", "sum", "average", "mean"], StringComparer.OrdinalIgnoreCase);

    private readonly string path;
    private readonly SheetHeader header;
    private readonly List<int> lines = [];
    private readonly Dictionary<Field, List<string>> cells = [];

    public Sheet(string path, string text, CancellationToken cancellationToken)
    {
        this.path = path;
        header = SheetHeader.Find(text) ?? throw new ComponentFileException(
            $"{path}, line 1: no header names a known column.\n"
            + "Start with a row such as name,p. The values may be p, q, rate, fit, mttf, or shape and scale.");
        foreach (SheetColumn column in Columns)
        {
            if (!cells.TryAdd(column.Field, []))
            {
                throw Competing(this[column.Field]!, column);
            }
        }

        foreach (SheetRow row in SheetRow.Split(text, header.Separator).Where(row => row.Line >= header.Row.Line))
        {
            cancellationToken.ThrowIfCancellationRequested();
            Check(row);
            if (row.Line > header.Row.Line)
            {
                lines.Add(row.Line);
                ThrowIfPastBudget((double)Count * Columns.Length * BytesPerValue, path, "Use fewer rows.");
                Array.ForEach(Columns, column => cells[column.Field].Add(row[column.Index]));
            }
        }

        if (Count == 0)
        {
            throw HeaderError("there are no rows under this header. Give one row for each component.");
        }
    }

    public int Count => lines.Count;

    public SheetColumn[] Columns => header.Columns;

    /// <summary>Whether the file's own form shows that a point is decimal: commas or nothing separate its cells.</summary>
    public bool ExpectsDecimalPoint => header.Separator == ',' || header.Width == 1;

    public SheetColumn? this[Field field] => Array.Find(Columns, column => column.Field == field);

    public IReadOnlyList<string> Texts(SheetColumn column) => cells[column.Field];

    public ComponentFileException Error(int row, SheetColumn column, string problem) =>
        Error(lines[row], column.Index, problem);

    public ComponentFileException HeaderError(string problem) => new($"{path}, line {header.Row.Line}: {problem}");

    public ComponentFileException Competing(SheetColumn first, SheetColumn second) => Error(header.Row.Line, second.Index,
        $"this column competes with column {first.Index + 1} ({Quote(first.Title)}). Remove or rename one of them.");

    private ComponentFileException Error(int line, int column, string problem) =>
        new($"{path}, line {line}, column {column + 1}{Title(column)}: {problem}");

    private string Title(int column) => header.Row[column] is { Length: > 0 } title ? $" ({Quote(title)})" : "";

    // Each of these would otherwise pass for a good row, and give a wrong answer without a word.
    private void Check(SheetRow row)
    {
        if (row.Broken >= 0)
        {
            throw Error(row.Line, row.Broken, "a quote is not closed. Put the whole cell in quotes, and double each quote inside it.");
        }

        if (Array.FindIndex(row.Cells, cell => cell.Length > 0) is var first && Totals.Contains(row[first].TrimEnd(':')))
        {
            throw Error(row.Line, first,
                $"{Quote(row[first])} looks like a summary, not a component. Remove the row, or rename the component.");
        }

        int named = Array.FindLastIndex(header.Row.Cells, cell => cell.Length > 0) + 1;
        if (Array.FindLastIndex(row.Cells, cell => cell.Length > 0) is var last && last >= header.Width)
        {
            throw Error(row.Line, last,
                $"{Quote(row[last])} has no header above it. Put a value that contains the separator in quotes.");
        }

        if (header.Separator == ',' && (row.Cells.Length > header.Width || last >= named)
            && Array.Find(Columns, column => column.IsNumeric && IsSplit(row[column.Index], row[column.Index + 1])) is { } split)
        {
            string both = $"{row[split.Index]},{row[split.Index + 1]}";
            throw Error(row.Line, split.Index, $"{Quote(both)} may be one value or two. Write it with a point, or in quotes.");
        }

        static bool IsSplit(string left, string right) =>
            left.Length > 0 && left.All(char.IsAsciiDigit) && right is [>= '0' and <= '9', ..];
    }
}
