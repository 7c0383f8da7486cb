namespace ConsecutiveReliability.Tool.Files;

/// <summary>The header of a component file, and the separator under which it names the most columns.</summary>
internal sealed record SheetHeader(char Separator, SheetRow Row, SheetColumn[] Columns)
{
    private const int MostRowsAbove = 100;
    private const int MostLettersAbove = 1 << 18;

    public int Width => Row.Cells.Length;

    /// <summary>Looks past titles and notes, and returns null if no row names a column.</summary>
    public static SheetHeader? Find(string text)
    {
        SheetHeader? best = null;

        // The comma comes last, so that in a file of one column it can be the decimal mark.
        foreach (char separator in "\t;,")
        {
            if (Find(text[..Math.Min(text.Length, MostLettersAbove)], separator) is { } header
                && (best is null || (header.Columns.Length, header.Row.Line).CompareTo((best.Columns.Length, best.Row.Line)) > 0))
            {
                best = header;
            }
        }

        return best;
    }

    private static SheetHeader? Find(string text, char separator)
    {
        SheetHeader? best = null;
        foreach (SheetRow row in SheetRow.Split(text, separator).Take(MostRowsAbove))
        {
            if (best is not null && Array.Exists(best.Columns, column => column.IsNumeric && SheetNumber.LooksLikeOne(row[column.Index])))
            {
                break;
            }

            // A title can be a column's name too, so the later of two equal rows wins if it names a column of numbers.
            SheetColumn[] columns = [.. row.Cells.Select(SheetColumn.Recognise).OfType<SheetColumn>()];
            int toBeat = best?.Columns.Length ?? 0;
            if (columns.Length > toBeat || (columns.Length == toBeat && Array.Exists(columns, column => column.IsNumeric)))
            {
                best = new(separator, row, columns);
            }
        }

        return best;
    }
}
