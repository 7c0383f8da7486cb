using System.Text.RegularExpressions;
using ConsecutiveReliability.Files.Cells;
using ConsecutiveReliability.Files.Headers;
using static ConsecutiveReliability.ComponentFileException;

namespace ConsecutiveReliability.Files.Sheets;

/// <summary>
/// The header of a file of measurements. Its titles are the user's own, so it is known only as words above numbers.
/// </summary>
/// <param name="wanted">The title of the column to read; null for the only one that has numbers.</param>
internal sealed partial class MeasurementHeaders(string? wanted) : IHeaders
{
    private const int MostTitlesShown = 8;

    private static readonly HashSet<string> Gaps = new(
        ["na", "n/a", "n.a.", "nan", "inf", "infinity", "null", "none", "missing", "error", "value!", "div/0!"],
        StringComparer.OrdinalIgnoreCase);

    public SheetHeader Of(SheetSource source, SheetTop[] tops)
    {
        Table table = Find(tops, wanted) ?? Find(tops, title: null) ?? throw new ComponentFileException(
            $"{source.At(1)}: there is no column of numbers. Give a header, and under it a row for each measurement.");
        int column = table.HasHeader ? Choose(source, table) : Unnamed(source, table);

        // The first other column says what a row is, which tells a closing average from a measurement.
        SheetRow header = table.Header;
        IEnumerable<SheetColumn> others = Enumerable.Range(0, header.Cells.Length)
            .Where(other => other != column && table.Rows[0][other].Length > 0)
            .Select((other, rank) => new SheetColumn(
                rank == 0 ? Field.Name : Field.Measurement, other, header[other], "", Standing.Secondary));
        return new(
            table.Separator, header, [new(Field.Measurement, column, header[column], "", Standing.Primary), .. others])
        {
            Subject = RowSubject.Measurement,
        };
    }

    public Likeness LikenessOf(SheetTop[] tops) =>
        Find(tops, wanted) is { Rows.Length: > 1 } ? Likeness.Certain
        : Find(tops, title: null) is null ? Likeness.None
        : Likeness.HasTable;

    private static bool IsNumber(string cell) => cell.Length > 0 && SheetNumber.LooksLikeOne(cell);

    // A date, or the mark of a missing value, shows a row of data even where it has no number.
    private static bool IsWords(SheetRow row) => row.Cells.All(cell =>
            !IsNumber(cell) && !Gaps.Contains(cell.TrimStart('#', '-')) && !DateOrReading().IsMatch(cell))
        && row.Cells.Any(cell => cell.Any(char.IsLetter));

    private static bool IsTitled(string cell, string title) =>
        SheetText.Narrowed(cell).Equals(SheetText.Narrowed(title.Trim()), StringComparison.OrdinalIgnoreCase);

    // A comma may be a decimal mark or part of a title, so it separates only where nothing else does.
    private static Table? Find(SheetTop[] tops, string? title)
    {
        Table[] tables = [.. tops.Select(top => Find(top, title)).OfType<Table>()];
        return Array.Find(tables, table => table.Header.Cells.Length > 1) ?? tables.FirstOrDefault();
    }

    private static Table? Find(SheetTop top, string? title)
    {
        SheetRow[] rows = top.Rows;
        int lastNumbers = Array.FindLastIndex(rows, row => row.Cells.Any(IsNumber));
        Table? headed = Enumerable.Range(0, Math.Max(0, lastNumbers))
            .Where(row => title is null
                ? IsWords(rows[row]) && !IsWords(rows[row + 1])
                : rows[row].Cells.Any(cell => IsTitled(cell, title)))
            .Select(row => new Table(top.Separator, rows[row], rows[(row + 1)..]))
            .MaxBy(table => (table.Header.Cells.Count(cell => cell.Length > 0), !IsWords(table.Rows[0])));

        // Where a file opens with numbers, words further down are bad values and no header.
        return title is null && lastNumbers >= 0
            && (headed is null || rows[0].Cells.All(cell => cell.Length == 0 || IsNumber(cell)))
            ? new(top.Separator, new(0, [.. rows[0].Cells.Select(_ => "")], [], Broken: -1), rows)
            : headed;
    }

    private static string Titles(SheetRow header, int[] columns) =>
        string.Join(", ", columns.Take(MostTitlesShown).Select(column => Quote(header[column])))
        + (columns.Length > MostTitlesShown ? ", …" : "");

    // As 2024-03-01, 06:30, 10.2 mm or about 10.2.
    [GeneratedRegex(@"^([0-9]+[-/:][0-9]|(\p{L}+\.? |[<>~] ?)?-?[0-9]+[.,][0-9])")]
    private static partial Regex DateOrReading();

    private int Choose(SheetSource source, Table table)
    {
        SheetRow header = table.Header;
        int[] titled = [.. Enumerable.Range(0, header.Cells.Length).Where(column => header[column].Length > 0)];
        int[] found = Array.FindAll(
            titled, column => wanted is null ? table.HasNumbers(column) : IsTitled(header[column], wanted));
        string? problem = (found, wanted) switch
        {
            ([var only], null) when titled.Length > 1 && table.Counts(only) =>
                $"only {Quote(header[only])} has numbers, and they count the rows. Choose a column with --column NAME.",
            ([_], _) => null,
            ([], null) => "no column under this header has numbers. Write each measurement as a plain number.",
            (_, null) => $"several columns have numbers: {Titles(header, found)}. Choose one with --column NAME.",
            ([], _) => $"the header has no column {Quote(wanted)}. The nearest titles are "
                + $"{Spelling.Nearest([wanted], titled.Select(column => Quote(header[column])))}.",
            _ => $"more than one column is called {Quote(wanted)}. Rename all but one.",
        };
        return problem is null ? found[0] : throw new ComponentFileException($"{source.At(header.Line)}: {problem}");
    }

    // Without a header nothing shows whether 1,25 is one value or two.
    private int Unnamed(SheetSource source, Table table) =>
        wanted is null && table.Rows[0].Cells.Count(cell => cell.Length > 0) == 1
            ? Array.FindIndex(table.Rows[0].Cells, cell => cell.Length > 0)
            : throw new ComponentFileException(
                $"{source.At(table.Rows[0].Line)}: there is no header to say what the columns are. "
                + "Start with a row that names each, such as value.");

    /// <summary>A header, on line 0 if the file has none, and the first rows under it.</summary>
    private sealed record Table(char? Separator, SheetRow Header, SheetRow[] Rows)
    {
        public bool HasHeader => Header.Line > 0;

        public bool HasNumbers(int column) => Rows.Any(row => IsNumber(row[column]));

        public bool Counts(int column) => Rows.Length > 2
            && Rows.Select((row, index) => row[column] == $"{index + 1}" || !IsNumber(row[column])).All(same => same);
    }
}
