using System.Globalization;
using ConsecutiveReliability.Files.Cells;
using ConsecutiveReliability.Files.Headers;
using ConsecutiveReliability.Files.Sheets;
using static ConsecutiveReliability.ComponentFileException;

namespace ConsecutiveReliability.Files.Assets;

/// <summary>The cells of a grid that the columns <c>row</c> and <c>column</c> give, each exactly once.</summary>
/// <param name="Rows">The rows of the grid.</param>
/// <param name="Columns">Its columns.</param>
/// <param name="Entries">For each cell, row by row, the row of the file that describes it.</param>
internal sealed record GridPlaces(int Rows, int Columns, int[] Entries)
{
    /// <summary>Whether the file already lists the cells row by row.</summary>
    public bool AreInOrder { get; } = Entries.SequenceEqual(Enumerable.Range(0, Entries.Length));

    /// <summary>Null unless the file has both columns, and they hold numbers and not labels such as A and B.</summary>
    public static GridPlaces? Read(Sheet sheet, ColumnUse use, CancellationToken cancellationToken)
    {
        (SheetColumn? row, SheetColumn? column) = (Find(sheet, Field.Row), Find(sheet, Field.Column));
        if (row is not null && column is not null && HoldsNumbers(row) && HoldsNumbers(column))
        {
            return Place(sheet, new(sheet, use.Take(row)), new(sheet, use.Take(column)), cancellationToken);
        }

        if ((row ?? column) is not null)
        {
            use.Assume("The file's own order fills the grid, row by row. To place the cells, give both a row and a "
                + "column, as whole numbers.");
        }

        return null;

        bool HoldsNumbers(SheetColumn found) =>
            found.Standing == Standing.Mapped || Texts(sheet, found).Any(SheetNumber.LooksLikeOne);
    }

    private static GridPlaces Place(Sheet sheet, Axis down, Axis across, CancellationToken cancellationToken)
    {
        Dictionary<(int Row, int Column), int> entries = [];
        for (int entry = 0; entry < sheet.Count; entry++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            (int Row, int Column) cell = (down.Places[entry], across.Places[entry]);
            if (!entries.TryAdd(cell, entry))
            {
                throw sheet.Error(entry, across.Column, $"row {cell.Row}, column {cell.Column} is given twice. "
                    + $"{sheet.Line(sheet.Labels[entries[cell]].Line)} has it too, but each cell may have only one.");
            }
        }

        // A gap shows among the first cells, however large the numbers are.
        List<int> inOrder = [];
        for (int row = down.First; row <= down.Last; row++)
        {
            for (int column = across.First; column <= across.Last; column++)
            {
                inOrder.Add(entries.TryGetValue((row, column), out int entry) ? entry : throw sheet.HeaderError(
                    $"row {row}, column {column} of the grid is missing. The rows run from {Extent(down)} and the "
                    + $"columns from {Extent(across)}. Give each cell once."));
            }
        }

        return new(down.Count, across.Count, [.. inOrder]);

        // A number that is too large leaves a gap too, so the message shows where to look for it.
        string Extent(Axis axis) => $"{axis.First} to {axis.Last} "
            + $"({sheet.Line(sheet.Labels[Array.IndexOf(axis.Places, axis.Last)].Line).ToLowerInvariant()})";
    }

    // Without a map the reader does not know these titles, so that they have no effect on any other system.
    private static SheetColumn? Find(Sheet sheet, Field field) => sheet[field] ?? sheet.Best(
        from title in sheet.UnknownTitles
        where ColumnNames.Named(ColumnNames.Split(title), title, 0)?.Field == field
        select new SheetColumn(field, sheet.Titled(title).Index, title, "", Standing.Secondary));

    private static IReadOnlyList<string> Texts(Sheet sheet, SheetColumn column) =>
        column.Standing == Standing.Mapped ? sheet.Texts(column) : sheet.Titled(column.Title).Texts;

    // A spreadsheet may add decimals, but 1.000 may be a thousand.
    private static int? Whole(string text) =>
        (text.Split('.', ',') is [var whole, "0" or "00"] ? whole : text) is var digits
        && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int value)
        && value < int.MaxValue
            ? value
            : null;

    private sealed class Axis
    {
        public Axis(Sheet sheet, SheetColumn column)
        {
            Column = column;
            Places = [.. Texts(sheet, column).Select((text, entry) => Whole(text) ?? throw sheet.Error(
                entry,
                column,
                (text.Length == 0 ? "the value is missing." : $"{Quote(text)} is not allowed.")
                    + " It must be a whole number, counted from 1 or from 0."))];
            (First, Last) = (Math.Min(1, Places.Min()), Places.Max());
        }

        public SheetColumn Column { get; }

        public int[] Places { get; }

        public int First { get; }

        public int Last { get; }

        public int Count => Last - First + 1;
    }
}
