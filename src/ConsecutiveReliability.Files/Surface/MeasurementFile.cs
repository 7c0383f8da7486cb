using ConsecutiveReliability.Files.Cells;
using ConsecutiveReliability.Files.Headers;
using ConsecutiveReliability.Files.Sheets;
using static ConsecutiveReliability.ComponentFileException;

namespace ConsecutiveReliability;

/// <summary>
/// One column of measurements from a CSV file or an .xlsx workbook, read as a <see cref="ComponentFile"/> is.
/// Immutable.
/// </summary>
public sealed class MeasurementFile
{
    private MeasurementFile(
        string path, string sha256, ImmutableArray<Rational> values, ImmutableArray<string> notes) =>
        (Path, Sha256, Values, Notes) = (path, sha256, values, notes);

    /// <summary>The path that it was read from.</summary>
    public string Path { get; }

    /// <summary>The SHA-256 of the bytes that were read, in lower-case hexadecimal, to cite the file by.</summary>
    public string Sha256 { get; }

    /// <summary>The measurements from the top down, exactly as they are written.</summary>
    public ImmutableArray<Rational> Values { get; }

    /// <summary>Sentences to show the user: on the column that was chosen, and on rows left out or in doubt.</summary>
    public ImmutableArray<string> Notes { get; }

    /// <summary>Reads a file, which is a workbook or text by its content and not by its name.</summary>
    /// <param name="path">The file.</param>
    /// <param name="column">The title of the column. By default, the only one that has numbers.</param>
    /// <param name="sheet">The sheet of a workbook. By default, the first that has such a column.</param>
    /// <param name="near">
    /// A typical value, such as the chart's mean. Where nothing in the file shows whether 74,030 has a decimal or a
    /// thousands mark, the reading within a factor of 10 of this is taken. Without it such a cell is refused.
    /// </param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="ComponentFileException">The column is in doubt, or a value is missing or bad.</exception>
    /// <exception cref="IOException">It cannot be opened.</exception>
    public static MeasurementFile Read(
        string path,
        string? column = null,
        string? sheet = null,
        Rational? near = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArraySegment<byte> bytes = SheetText.Bytes(path, cancellationToken);
        (Sheet table, string? choice) =
            new SheetReader(path, new MeasurementHeaders(column), cancellationToken).Read(bytes, sheet);
        List<string> notes = new SummaryRows(table, cancellationToken).Remove();
        notes.InsertRange(0, choice is null ? [] : [choice]);
        SheetColumn read = table[Field.Measurement]!;
        if (column is null && read.Title.Length > 0)
        {
            notes.Insert(0, $"The measurements are those under {Quote(read.Title)}.");
        }

        // With no other column, a missing value looks like an empty line.
        if (table.Columns.Length == 1 && table.FirstGap is { } gap)
        {
            notes.Add($"{table.Line(gap)} of the file is empty. Empty rows are skipped, and count as no point.");
        }

        SheetValues cells = new(table, cancellationToken) { Typical = near };
        Rational[] values = cells.Of(read, value => double.IsFinite(value.ToDouble()), "at most 1e308 in size");
        if (cells.Settled is var (cell, reading))
        {
            notes.Add($"{Quote(cell)} may have a decimal mark or a thousands mark. It is read as {reading}, which is "
                + "nearer the mean, and so are the cells like it.");
        }

        return new(path, SheetText.Sha256(bytes), [.. values], [.. notes]);
    }
}
