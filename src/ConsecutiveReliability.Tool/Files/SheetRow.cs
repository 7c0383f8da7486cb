using nietras.SeparatedValues;

namespace ConsecutiveReliability.Tool.Files;

/// <summary>A row of a delimited file that has something in it, with its cells trimmed and unquoted.</summary>
/// <param name="Line">The line on which it starts, from 1.</param>
/// <param name="Cells">Its cells.</param>
/// <param name="Broken">The first cell in which a stray quote swallowed a separator or a line end, or −1.</param>
internal sealed record SheetRow(int Line, string[] Cells, int Broken)
{
    /// <summary>The cell, which is empty past the end of a short row.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public static IEnumerable<SheetRow> Split(string text, char separator)
    {
        using SepReader reader = Sep.New(separator)
            .Reader(options => options with { HasHeader = false, DisableColCountCheck = true }).FromText(text);
        for (int line = 1; reader.MoveNext(); line += LinesOf(reader.Current.Span))
        {
            if (Of(reader.Current, line, separator) is var row && Array.Exists(row.Cells, cell => cell.Length > 0))
            {
                yield return row;
            }
        }
    }

    // Without a header, Sep gives the first two rows the same line number.
    private static int LinesOf(ReadOnlySpan<char> row) => 1 + row.Count('\n') + row.Count('\r') - row.Count("\r\n");

    private static SheetRow Of(SepReader.Row row, int line, char separator)
    {
        string[] cells = new string[row.ColCount];
        int broken = -1;
        for (int column = 0; column < cells.Length; column++)
        {
            ReadOnlySpan<char> cell = row[column].Span.Trim();
            if (cell is ['"', .. var inside, '"'] && inside.Count('"') == 2 * inside.Count("\"\""))
            {
                cells[column] = inside.Trim().ToString().Replace("\"\"", "\"", StringComparison.Ordinal);
            }
            else
            {
                cells[column] = cell.ToString();
                broken = broken < 0 && cell.ContainsAny(separator, '\n', '\r') ? column : broken;
            }
        }

        return new(line, cells, broken);
    }
}
