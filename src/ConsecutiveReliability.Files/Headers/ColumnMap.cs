using ConsecutiveReliability.Files.Cells;
using static ConsecutiveReliability.ComponentFileException;

namespace ConsecutiveReliability.Files.Headers;

/// <summary>The user's own headers, each with the known name that it stands for.</summary>
internal sealed class ColumnMap
{
    private readonly Entry[] entries;

    public ColumnMap(IReadOnlyDictionary<string, string> map)
    {
        entries =
        [
            .. map.Select(
                pair => new Entry(pair.Key, ColumnNames.Split(pair.Key), ColumnNames.Split(pair.Value ?? ""))),
        ];
        if (Array.Find(entries, entry => ColumnNames.Named(entry.To, "", 0) is null) is { } unknown)
        {
            string name = map[unknown.Title] ?? "";
            throw new ComponentFileException(
                $"The map reads {Quote(unknown.Title)} as {Quote(name)}, which is not a known column or unit. "
                + $"The nearest names are {ColumnNames.Nearest([name])}.");
        }
    }

    /// <summary>The columns that a row names. A mapped column replaces any other that holds the same.</summary>
    public SheetColumn[] Columns(SheetRow row)
    {
        SheetColumn[] found = [.. row.Cells.Select(Recognise).OfType<SheetColumn>()];
        Field[] mapped = [.. found.Where(column => column.Standing == Standing.Mapped).Select(column => column.Field)];
        return Array.FindAll(
            found, column => column.Standing == Standing.Mapped || column.IsValue || !mapped.Contains(column.Field));
    }

    /// <summary>What is wrong if this row is the header; null if every entry of the map is read from it.</summary>
    public string? Problem(SheetRow row)
    {
        foreach (Entry entry in entries)
        {
            string? title = Array.Find(row.Cells, entry.Matches);
            if (title is null)
            {
                return $"the map names {Quote(entry.Title)}, which is not in the header. The nearest titles are "
                    + $"{Spelling.Nearest([entry.Title], row.Cells.Where(cell => cell.Length > 0).Select(Quote))}.";
            }

            if (Recognise(title, 0) is null)
            {
                return $"the unit of {Quote(title)} is not known for {entry.To.Name}. "
                    + $"Give a known one in the map, or {entry.To.Name} (-) for none.";
            }
        }

        return null;
    }

    // The header's unit holds unless the map gives another.
    private SheetColumn? Recognise(string title, int index)
    {
        if (Array.Find(entries, entry => entry.Matches(title)) is not { To: var (name, unit) })
        {
            return ColumnNames.Recognise(title, index);
        }

        return ColumnNames.Named((name, unit.Length > 0 ? unit : ColumnNames.Split(title).Unit), title, index)
            is { } column
            ? column with { Standing = Standing.Mapped }
            : null;
    }

    private sealed record Entry(string Title, (string Name, string Unit) From, (string Name, string Unit) To)
    {
        public bool Matches(string title) => title.Length > 0
            && ColumnNames.Split(title) is var (name, unit)
            && name == From.Name
            && (From.Unit.Length == 0 || unit == From.Unit);
    }
}
