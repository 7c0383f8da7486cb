using System.Collections.Concurrent;
using ConsecutiveReliability.Files.Headers;
using ConsecutiveReliability.Files.Sheets;
using static ConsecutiveReliability.ComponentFileException;

namespace ConsecutiveReliability.Files.Assets;

/// <summary>Remembers which columns have been read, and what had to be assumed, so that the notes can say so.</summary>
internal sealed class ColumnUse(Sheet sheet)
{
    private readonly ConcurrentDictionary<int, SheetColumn> used = [];
    private readonly ConcurrentDictionary<string, bool> assumptions = [];

    /// <summary>What was assumed, the columns not read so far, and how to use those that would matter.</summary>
    public IEnumerable<string> Notes
    {
        get
        {
            string[] titles = [.. sheet.TitlesExcept(used.Values)];
            IEnumerable<string?> notes =
            [
                .. assumptions.Keys.Order(StringComparer.Ordinal),
                titles.Length > 0 ? $"Columns of the file that were not used: {string.Join(", ", titles)}." : null,
                .. sheet.Columns.Where(column => !used.ContainsKey(column.Index)).Select(Advice),
                .. sheet.UnknownTitles.Select(Advice),
            ];
            return notes.OfType<string>();
        }
    }

    /// <summary>Records that a column is read.</summary>
    public SheetColumn Take(SheetColumn column) => used.GetOrAdd(column.Index, column);

    public SheetColumn? Optional(Field wanted) => sheet[wanted] is { } column ? Take(column) : null;

    public SheetColumn Required(Field wanted) => Optional(wanted)
        ?? throw Missing($"column {wanted.ToString().ToLowerInvariant()}. This question needs one.");

    /// <summary>"The header has no …", with the way to use a column under another name.</summary>
    public ComponentFileException Missing(string what) => sheet.HeaderError(
        $"the header has no {what}" + (sheet.UnknownTitles.Any()
            ? $"\nThe known names nearest to its other titles are {ColumnNames.Nearest(sheet.UnknownTitles)}. "
                + "To say what a column holds, give --map \"TITLE=NAME\"."
            : ""));

    public void Assume(string note) => assumptions.TryAdd(note, true);

    private string? Advice(SheetColumn column) => column switch
    {
        { Field: Field.Quantity } =>
            $"Each row is one component, whatever {Quote(column.Title)} says. To count it, give --quantities.",
        { Field: Field.Mttr } => $"{Quote(column.Title)} counts in availability, and with --maintenance repair.",
        { IsValue: true, IsWeibull: false } when used.Values.Any(other => other.IsValue) =>
            $"To read {Quote(column.Title)} in place of the other values, "
            + $"give --map \"{column.Title}={column.Title}\".",
        _ => null,
    };

    private string? Advice(string title) =>
        ColumnNames.Named(ColumnNames.Split(title), title, 0) is { Field: Field.Location }
        && used.Values.Any(column => column.IsWeibull)
            ? $"If {Quote(title)} is the time at which Weibull wear begins, give --map \"{title}=location\"."
            : null;
}
