namespace ConsecutiveReliability.Tool;

/// <summary>The cells of a component file under its header. Every complaint about one gives its line and column.</summary>
internal sealed class Sheet
{
    // Its text, its fraction and its place in a model.
    private const int BytesPerValue = 200;

    private static readonly HashSet<string> Totals =
        new(["total", "totals", "subtotal", "grand total", "sum", "average", "mean"], StringComparer.OrdinalIgnoreCase);

    private readonly string path;
    private readonly SheetHeader header;
    private readonly CancellationToken cancellationToken;
    private readonly List<int> lines = [];
    private readonly Dictionary<Field, List<string>> cells = [];
    private readonly Lazy<char?> decimalMark;

    public Sheet(string path, string text, CancellationToken cancellationToken)
    {
        (this.path, this.cancellationToken, decimalMark) = (path, cancellationToken, new(FindDecimalMark));
        header = SheetHeader.Find(text) ?? throw new RefusalException(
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
                Memory.Reserve((double)Count * Columns.Length * BytesPerValue, path, "Use fewer rows.");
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

    public SheetColumn? this[Field field] => Array.Find(Columns, column => column.Field == field);

    public IReadOnlyList<string> Texts(SheetColumn column) => cells[column.Field];

    /// <summary>The exact values of a column, each of which must be <paramref name="allowed"/>.</summary>
    public Rational[] Numbers(SheetColumn column, Func<Rational, bool> isAllowed, string allowed)
    {
        Rational[] values = new Rational[Count];
        IReadOnlyList<string> texts = Texts(column);
        for (int row = 0; row < values.Length; row++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            values[row] = Number(row, column) is var value && isAllowed(value)
                ? value
                : throw Error(row, column, $"{Failure.Quote(texts[row])} is not allowed. It must be {allowed}.");
        }

        return values;
    }

    public RefusalException Error(int row, SheetColumn column, string problem, ExitCode code = ExitCode.BadInput) =>
        Error(lines[row], column.Index, problem, code);

    public RefusalException HeaderError(string problem) => new($"{path}, line {header.Row.Line}: {problem}");

    public RefusalException Competing(SheetColumn first, SheetColumn second) => Error(header.Row.Line, second.Index,
        $"this column competes with column {first.Index + 1} ({Failure.Quote(first.Title)}). Remove or rename one of them.");

    private RefusalException Error(int line, int column, string problem, ExitCode code = ExitCode.BadInput) =>
        new($"{path}, line {line}, column {column + 1}{Title(column)}: {problem}", code);

    private string Title(int column) => header.Row[column] is { Length: > 0 } title ? $" ({Failure.Quote(title)})" : "";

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
                $"{Failure.Quote(row[first])} looks like a summary, not a component. Remove the row, or rename the component.");
        }

        int named = Array.FindLastIndex(header.Row.Cells, cell => cell.Length > 0) + 1;
        if (Array.FindLastIndex(row.Cells, cell => cell.Length > 0) is var last && last >= header.Width)
        {
            throw Error(row.Line, last,
                $"{Failure.Quote(row[last])} has no header above it. Put a value that contains the separator in quotes.");
        }

        if (header.Separator == ',' && (row.Cells.Length > header.Width || last >= named)
            && Array.Find(Columns, column => column.IsNumeric && IsSplit(row[column.Index], row[column.Index + 1])) is { } split)
        {
            string both = $"{row[split.Index]},{row[split.Index + 1]}";
            throw Error(row.Line, split.Index, $"{Failure.Quote(both)} may be one value or two. Write it with a point, or in quotes.");
        }

        static bool IsSplit(string left, string right) =>
            left.Length > 0 && left.All(char.IsAsciiDigit) && right is [>= '0' and <= '9', ..];
    }

    private Rational Number(int row, SheetColumn column)
    {
        string cell = cells[column.Field][row];
        string? plain = (SheetNumber.Plain(cell, '.'), cell.AsSpan().ContainsAny('.', ',') ? SheetNumber.Plain(cell, ',') : null) switch
        {
            ({ } withPoint, { } withComma) => DecimalMarkOf(cell, column) switch
            {
                '.' => withPoint,
                ',' => withComma,
                _ => throw Error(row, column, $"{Failure.Quote(cell)} may have a decimal mark or a thousands mark. "
                    + $"Write {cell.Replace(",", "").Replace(".", "")}, or give a fourth decimal place."),
            },
            var (withPoint, withComma) => withPoint ?? withComma,
        };
        try
        {
            return Rational.TryParse(plain, out Rational value) ? column.IsPercent && !cell.EndsWith('%') ? value / 100 : value
                : throw Error(row, column, cell.Length == 0
                    ? "the value is missing. Fill it in, or remove the row."
                    : $"{Failure.Quote(cell)} is not a number. Write it as 0.9, 9/10, 1e-6 or 99.9%.");
        }
        catch (LimitExceededException)
        {
            string problem = $"{Failure.Quote(cell)} is past the exact size limit, and a file's values are kept exactly.";
            throw Error(row, column, $"{problem}\n{Failure.RaiseBudget}", ExitCode.PastLimit);
        }
    }

    // For a cell with two readings. No probability has thousands, and where commas or nothing separate the cells, a point is decimal.
    private char? DecimalMarkOf(string cell, SheetColumn column) => column.IsProbability ? (cell.Contains(',') ? ',' : '.')
        : decimalMark.Value ?? (!cell.Contains(',') && (header.Separator == ',' || header.Width == 1) ? '.' : null);

    // The mark that the cells with only one reading use, if they agree.
    private char? FindDecimalMark() => Columns.Where(column => column.IsNumeric).SelectMany(Texts)
        .Select(cell => (SheetNumber.Plain(cell, '.'), SheetNumber.Plain(cell, ',')) switch
        {
            (not null, null) => '.',
            (null, not null) => ',',
            _ => default(char?),
        })
        .OfType<char>().Distinct().ToArray() is [var only] ? only : null;
}
