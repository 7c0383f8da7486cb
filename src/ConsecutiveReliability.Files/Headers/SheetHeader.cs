using ConsecutiveReliability.Files.Cells;

namespace ConsecutiveReliability.Files.Headers;

/// <summary>The rows among which a header is sought. A workbook has no separator.</summary>
internal sealed record SheetTop(char? Separator, SheetRow[] Rows);

/// <summary>The header of a component file, and the separator under which it names the most columns.</summary>
internal sealed record SheetHeader(char? Separator, SheetRow Row, SheetColumn[] Columns)
{
    public const int MostRowsAbove = 100;

    private const int MostLettersAbove = 1 << 18;

    private static readonly string[] NoteWords =
    [
        "note", "nota", "notiz", "remark", "remarque", "comment", "coment", "komment", "merkung", "opmerking",
        "hinweis",
        "observa", "descri", "beschreibung", "memo", "info",
    ];

    /// <summary>
    /// Whether the next row has a number in a column of numbers, which leaves no doubt of the header.
    /// </summary>
    public bool IsAboveNumbers { get; private init; }

    public RowSubject Subject { get; init; } = RowSubject.Component;

    public int Width => Row.Cells.Length;

    /// <summary>Whether the header calls this column a note, a remark or the like.</summary>
    public bool IsNote(int column) =>
        Array.Exists(NoteWords, word => Row[column].Contains(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>The first rows of a text under each separator.</summary>
    public static SheetTop[] TopsOf(string text)
    {
        string top = text[..Math.Min(text.Length, MostLettersAbove)];

        // The comma comes last, so that in a file of one column it can be the decimal mark.
        return
        [
            .. "\t;,".Select(separator => new SheetTop(separator, [.. RowsOf(top, separator).Take(MostRowsAbove)])),
        ];
    }

    /// <summary>Looks past titles and notes, and returns null if no row names a column.</summary>
    public static SheetHeader? Find(SheetTop[] tops, ColumnMap map)
    {
        SheetHeader? primary = Best(row => Array.FindAll(map.Columns(row), column => !column.IsSecondary));
        SheetHeader? whole = primary is null ? null : primary with { Columns = map.Columns(primary.Row) };
        if (primary is { IsAboveNumbers: true })
        {
            return whole;
        }

        SheetHeader? any = Best(map.Columns);
        return any?.Columns.Length > (whole?.Columns.Length ?? 0) ? any : whole;

        SheetHeader? Best(Func<SheetRow, SheetColumn[]> columnsOf) => tops.Select(top => Find(top, columnsOf))
            .OfType<SheetHeader>()
            .MaxBy(header => (header.Columns.Length, header.Row.Line));
    }

    /// <summary>Of rows that name no column, the widest that has words where the next has numbers.</summary>
    public static SheetRow? Likeliest(SheetTop[] tops) => tops
        .SelectMany(top => top.Rows.Zip(top.Rows.Skip(1)))
        .Where(
            pair => !pair.First.Cells.Any(SheetNumber.LooksLikeOne) && pair.Second.Cells.Any(SheetNumber.LooksLikeOne))
        .Select(pair => pair.First)
        .MaxBy(row => row.Cells.Count(cell => cell.Length > 0));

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

    private static SheetHeader? Find(SheetTop top, Func<SheetRow, SheetColumn[]> columnsOf)
    {
        SheetHeader? best = null;
        SheetRow? above = null;
        foreach (SheetRow row in top.Rows)
        {
            if (best is not null
                && Array.Exists(
                    best.Columns, column => column.IsNumeric && SheetNumber.LooksLikeOne(row[column.Index])))
            {
                return best with { IsAboveNumbers = best.Row == above };
            }

            // A title can be a column's name too, so the later of two equal rows wins if it names a column of numbers.
            SheetColumn[] columns = columnsOf(row);
            int toBeat = best?.Columns.Length ?? 0;
            if (columns.Length > toBeat
                || (columns.Length == toBeat && Array.Exists(columns, column => column.IsNumeric)))
            {
                best = new(top.Separator, row, columns);
            }

            above = row;
        }

        return best;
    }
}
