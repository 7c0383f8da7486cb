namespace ConsecutiveReliability.Tool.Files;

/// <summary>The header of a component file, and the separator under which it names the most columns.</summary>
internal sealed record SheetHeader(char Separator, SheetRow Row, SheetColumn[] Columns)
{
    private const int MostRowsAbove = 100;
    private const int MostLettersAbove = 1 << 18;

    private static readonly string[] NoteWords =
    [
        "note", "nota", "notiz", "remark", "remarque", "comment", "coment", "komment", "merkung", "opmerking",
        "hinweis",
        "observa", "descri", "beschreibung", "memo", "info",
    ];

    public int Width => Row.Cells.Length;

    /// <summary>Whether the header calls this column a note, a remark or the like.</summary>
    public bool IsNote(int column) =>
        Array.Exists(NoteWords, word => Row[column].Contains(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>Looks past titles and notes, and returns null if no row names a column.</summary>
    public static SheetHeader? Find(string text)
    {
        string top = text[..Math.Min(text.Length, MostLettersAbove)];

        // The comma comes last, so that in a file of one column it can be the decimal mark.
        return "\t;,".Select(separator => Find(top, separator))
            .OfType<SheetHeader>()
            .MaxBy(header => (header.Columns.Length, header.Row.Line));
    }

    // A title may have a lone quote, as in 5" line. The rows that it swallows are read again.
    private static IEnumerable<SheetRow> RowsOf(string text, char separator)
    {
        for (int? restart = 1; restart is int line;)
        {
            restart = null;
            foreach (SheetRow row in SheetRow.Split(text, separator, line))
            {
                yield return row;
                if (row.Broken >= 0)
                {
                    restart = row.Line + 1;
                    break;
                }
            }
        }
    }

    private static SheetHeader? Find(string text, char separator)
    {
        SheetHeader? best = null;
        foreach (SheetRow row in RowsOf(text, separator).Take(MostRowsAbove))
        {
            if (best is not null
                && Array.Exists(
                    best.Columns, column => column.IsNumeric && SheetNumber.LooksLikeOne(row[column.Index])))
            {
                break;
            }

            // A title can be a column's name too, so the later of two equal rows wins if it names a column of numbers.
            SheetColumn[] columns = [.. row.Cells.Select(SheetColumn.Recognise).OfType<SheetColumn>()];
            int toBeat = best?.Columns.Length ?? 0;
            if (columns.Length > toBeat
                || (columns.Length == toBeat && Array.Exists(columns, column => column.IsNumeric)))
            {
                best = new(separator, row, columns);
            }
        }

        return best;
    }
}
