using nietras.SeparatedValues;

namespace ConsecutiveReliability.Files.Cells;

/// <summary>How a cell was written.</summary>
internal enum CellKind : byte
{
    /// <summary>Text between separators, which may have been cut at one.</summary>
    Bare,

    /// <summary>Text that is sure to be whole.</summary>
    Quoted,

    /// <summary>A workbook's number. Its text has a decimal point, whatever the workbook shows.</summary>
    Number,

    /// <summary>The same, shown as a percentage. Its text is the value: 0.9 for 90%.</summary>
    Percent,
}

/// <summary>A row of a file that has something in it, with its cells trimmed and unquoted.</summary>
/// <param name="Line">The line on which it starts, from 1.</param>
/// <param name="Cells">Its cells.</param>
/// <param name="Kinds">How each was written.</param>
/// <param name="Broken">The first cell that runs on past its end, as a stray quote makes it; or −1.</param>
internal sealed record SheetRow(int Line, string[] Cells, CellKind[] Kinds, int Broken)
{
    private const int LettersKeptOfEndlessRow = 1 << 16;

    /// <summary>The cell, which is empty past the end of a short row.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public CellKind KindOf(int column) => column < Kinds.Length ? Kinds[column] : CellKind.Bare;

    /// <summary>The rows from <paramref name="firstLine"/> on. Quotes above that line have no effect.</summary>
    public static IEnumerable<SheetRow> Split(string text, char separator, int firstLine = 1)
    {
        using SepReader reader = Open(text[StartOf(firstLine, text)..], separator);
        for (int line = firstLine; ; line += LinesOf(reader.Current.Span))
        {
            bool? hasRow = TryMoveNext(reader);
            if (hasRow is null)
            {
                yield return Endless(text, separator, line);
            }

            if (hasRow is not true)
            {
                yield break;
            }

            SheetRow row = Of(reader.Current, line, separator);
            if (Array.Exists(row.Cells, cell => cell.Length > 0))
            {
                yield return row;
            }
        }
    }

    private static SepReader Open(string text, char separator) => Sep.New(separator)
        .Reader(options => options with { HasHeader = false, DisableColCountCheck = true })
        .FromText(text);

    // Null where Sep gives up on a row of millions of letters.
    private static bool? TryMoveNext(SepReader reader)
    {
        try
        {
            return reader.MoveNext();
        }
        catch (NotSupportedException)
        {
            return null;
        }
    }

    private static SheetRow Endless(string text, char separator, int line)
    {
        int start = StartOf(line, text);
        using SepReader reader = Open(text.Substring(start, LettersKeptOfEndlessRow), separator);
        reader.MoveNext();
        SheetRow row = Of(reader.Current, line, separator);
        return row.Broken >= 0 ? row : row with { Broken = row.Cells.Length - 1 };
    }

    private static int StartOf(int line, string text)
    {
        int start = 0;
        for (int passed = 1; passed < line; passed++)
        {
            int end = text.IndexOfAny(['\r', '\n'], start);
            if (end < 0)
            {
                return text.Length;
            }

            start = end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1);
        }

        return start;
    }

    // Without a header, Sep gives the first two rows the same line number.
    private static int LinesOf(ReadOnlySpan<char> row) => 1 + row.Count('\n') + row.Count('\r') - row.Count("\r\n");

    private static SheetRow Of(SepReader.Row row, int line, char separator)
    {
        string[] cells = new string[row.ColCount];
        CellKind[] kinds = new CellKind[row.ColCount];
        int broken = -1;
        for (int column = 0; column < cells.Length; column++)
        {
            ReadOnlySpan<char> cell = row[column].Span.Trim();
            if (cell is ['"', .. var inside, '"'] && inside.Count('"') == 2 * inside.Count("\"\""))
            {
                cells[column] = inside.Trim().ToString().Replace("\"\"", "\"", StringComparison.Ordinal);
                kinds[column] = CellKind.Quoted;
            }
            else
            {
                cells[column] = cell.ToString();
                broken = broken < 0 && cell.ContainsAny(separator, '\n', '\r') ? column : broken;
            }
        }

        return new(line, cells, kinds, broken);
    }
}
