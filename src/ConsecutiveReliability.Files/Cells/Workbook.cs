using System.Globalization;
using System.Text;
using ExcelDataReader;
using static ConsecutiveReliability.ComponentFileException;

namespace ConsecutiveReliability.Files.Cells;

/// <summary>The sheets of an .xlsx file, one after another. A cell counts by its value, not its display.</summary>
internal sealed class Workbook : IDisposable
{
    // Even an empty cell is visited, so this bounds the time as well.
    private const int BytesPerPlace = 8;

    private readonly string path;
    private readonly IExcelDataReader reader;
    private readonly CancellationToken cancellationToken;

    public Workbook(string path, ArraySegment<byte> bytes, CancellationToken cancellationToken)
    {
        (this.path, this.cancellationToken) = (path, cancellationToken);
        WorkbookPackage.Check(path, bytes, cancellationToken);

        // The library asks for Windows-1252 even where it does not need it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        reader = Guarded(() => ExcelReaderFactory.CreateOpenXmlReader(WorkbookPackage.Open(bytes)));
        if (SheetCount == 0)
        {
            throw WorkbookPackage.Damaged(path);
        }
    }

    public int SheetCount => reader.ResultsCount;

    public string SheetName => reader.Name ?? "";

    public bool IsHidden => reader.VisibleState is "hidden" or "veryhidden";

    /// <summary>The number of columns of the current sheet.</summary>
    public int Width => Guarded(() => reader.FieldCount);

    /// <summary>Stands on each sheet in turn, from the first, and gives its name.</summary>
    public IEnumerable<string> Sheets()
    {
        Guarded(Rewind);
        do
        {
            yield return SheetName;
        }
        while (Guarded(reader.NextResult));
    }

    /// <summary>The rows of the current sheet that have something in them.</summary>
    public IEnumerable<SheetRow> Rows()
    {
        const string Remedy = "Delete its empty rows and columns, or choose another sheet.";
        string place = $"Sheet {Quote(SheetName)} of {path}";
        double bytes = (double)Guarded(() => reader.RowCount) * Math.Max(1, Width) * BytesPerPlace;
        ThrowIfPastBudget(bytes, place, Remedy);
        (Func<bool> read, Func<SheetRow?> current) = (reader.Read, CurrentRow);
        for (int line = 1; Guarded(read); line++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (Guarded(current) is { } row)
            {
                // One long text may stand in any number of cells.
                bytes += row.Cells.Sum(cell => 2.0 * cell.Length);
                ThrowIfPastBudget(bytes, place, Remedy);
                yield return row with { Line = line };
            }
        }
    }

    public void Dispose() => reader.Dispose();

    // A sign in quotes or after a backslash is only shown, and scales nothing.
    private static bool IsPercent(string? format) => format is not null
        && format.Contains('%')
        && format.Replace("\\%", "", StringComparison.Ordinal).Split('"').Where((_, i) => i % 2 == 0)
            .Any(part => part.Contains('%'));

    private bool Rewind()
    {
        reader.Reset();
        return true;
    }

    private SheetRow? CurrentRow()
    {
        int width = reader.FieldCount;
        while (width > 0 && reader.IsDBNull(width - 1) && reader.GetCellError(width - 1) is null)
        {
            width--;
        }

        (string[] cells, CellKind[] kinds) = (new string[width], new CellKind[width]);
        for (int column = 0; column < width; column++)
        {
            (cells[column], kinds[column]) = Cell(column);
        }

        return Array.Exists(cells, cell => cell.Length > 0) ? new(0, cells, kinds, Broken: -1) : null;
    }

    private (string Text, CellKind Kind) Cell(int column) => reader.GetValue(column) switch
    {
        null => (reader.GetCellError(column) is { } error ? $"#{error}" : "", CellKind.Quoted),
        double or int => (
            Convert.ToString(reader.GetValue(column), CultureInfo.InvariantCulture)!,
            IsPercent(reader.GetNumberFormatString(column, CultureInfo.InvariantCulture))
                ? CellKind.Percent
                : CellKind.Number),
        DateTime date => (date.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture), CellKind.Quoted),
        var other => (Convert.ToString(other, CultureInfo.InvariantCulture)!.Trim(), CellKind.Quoted),
    };

    // The library reports a fault in the file as whatever exception it happens to run into.
    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            throw WorkbookPackage.Damaged(path, error);
        }
    }
}
