using ConsecutiveReliability.Files.Cells;
using ConsecutiveReliability.Files.Headers;
using static ConsecutiveReliability.ComponentFileException;

namespace ConsecutiveReliability.Files.Sheets;

/// <summary>Finds the table in a file, whether that is text or a workbook.</summary>
/// <param name="path">What messages call the file.</param>
/// <param name="headers">Finds its header.</param>
/// <param name="cancellationToken">Stops the reading.</param>
internal sealed class SheetReader(string path, IHeaders headers, CancellationToken cancellationToken)
{
    /// <summary>The table, and a note if it had to be chosen among several sheets.</summary>
    public (Sheet Sheet, string? Note) Read(ArraySegment<byte> bytes, string? sheetName)
    {
        if (!WorkbookPackage.Begins(bytes))
        {
            return sheetName is null
                ? (FromText(SheetText.Of(path, bytes)), null)
                : throw new ComponentFileException($"{path} is not a workbook, so it has no sheet {Quote(sheetName)}.");
        }

        using Workbook workbook = new(path, bytes, cancellationToken);
        string name = sheetName is null ? Likeliest(workbook) : Named(workbook, sheetName);
        string? note = sheetName is null && workbook.SheetCount > 1
            ? $"Sheet {Quote(name)} of the workbook was read. For another, give --sheet NAME."
            : null;
        return (FromWorkbook(workbook, name), note);
    }

    private static SheetTop[] TopOf(Workbook workbook) =>
        [new(null, [.. workbook.Rows().Take(SheetHeader.MostRowsAbove)])];

    private Sheet FromText(string text)
    {
        SheetSource source = new(path);
        SheetHeader header = headers.Of(source, SheetHeader.TopsOf(text));
        IEnumerable<SheetRow> rows = SheetRow.Split(text, header.Separator!.Value, Math.Max(1, header.Row.Line));
        return new(source, header, rows.Where(row => row.Line > header.Row.Line), cancellationToken);
    }

    private Sheet FromWorkbook(Workbook workbook, string name)
    {
        SheetSource source = new(path, name);
        _ = workbook.Sheets().First(each => each == name);
        SheetHeader header = headers.Of(source, TopOf(workbook));
        SheetRow titles = header.Row;
        string[] padded = [.. Enumerable.Range(0, workbook.Width).Select(column => titles[column])];

        _ = workbook.Sheets().First(each => each == name);
        IEnumerable<SheetRow> rows = workbook.Rows().Where(row => row.Line > titles.Line);
        return new(source, header with { Row = titles with { Cells = padded } }, rows, cancellationToken);
    }

    private string Named(Workbook workbook, string wanted)
    {
        string[] names = [.. workbook.Sheets()];
        return Array.Find(names, name => name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw new ComponentFileException(
                $"{path} has no sheet {Quote(wanted)}. "
                + $"The nearest names are {Spelling.Nearest([wanted], names.Select(Quote))}.");
    }

    private string Likeliest(Workbook workbook)
    {
        (string? best, Likeness most) = (null, Likeness.None);
        foreach (string name in workbook.Sheets().Where(_ => !workbook.IsHidden))
        {
            Likeness likeness = headers.LikenessOf(TopOf(workbook));
            if (likeness == Likeness.Certain)
            {
                return name;
            }

            (best, most) = best is null || likeness > most ? (name, likeness) : (best, most);
        }

        return best ?? workbook.Sheets().First();
    }
}
