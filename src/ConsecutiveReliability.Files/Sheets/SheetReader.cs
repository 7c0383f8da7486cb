using ConsecutiveReliability.Files.Cells;
using ConsecutiveReliability.Files.Headers;
using static ConsecutiveReliability.ComponentFileException;

namespace ConsecutiveReliability.Files.Sheets;

/// <summary>Finds the table in a file, whether that is text or a workbook.</summary>
/// <param name="path">What messages call the file.</param>
/// <param name="map">The user's own headers.</param>
/// <param name="cancellationToken">Stops the reading.</param>
internal sealed class SheetReader(string path, ColumnMap map, CancellationToken cancellationToken)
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
        string name = sheetName is null ? FirstWithHeader(workbook) : Named(workbook, sheetName);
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
        SheetHeader header = HeaderOf(source, SheetHeader.TopsOf(text));
        return new(
            source, header, SheetRow.Split(text, header.Separator!.Value, header.Row.Line).Skip(1), cancellationToken);
    }

    private Sheet FromWorkbook(Workbook workbook, string name)
    {
        SheetSource source = new(path, name);
        _ = workbook.Sheets().First(each => each == name);
        SheetHeader header = HeaderOf(source, TopOf(workbook));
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

    // A cover sheet may have a cell such as "Name", so a header with numbers under it comes first.
    private string FirstWithHeader(Workbook workbook)
    {
        (string? withHeader, string? withTable, string? first) = (null, null, null);
        foreach (string name in workbook.Sheets().Where(_ => !workbook.IsHidden))
        {
            SheetTop[] top = TopOf(workbook);
            SheetHeader? header = SheetHeader.Find(top, map);
            if (header is { IsAboveNumbers: true } && map.Problem(header.Row) is null)
            {
                return name;
            }

            withHeader ??= header is null ? null : name;
            withTable ??= SheetHeader.Likeliest(top) is null ? null : name;
            first ??= name;
        }

        return withTable ?? withHeader ?? first ?? workbook.Sheets().First();
    }

    private SheetHeader HeaderOf(SheetSource source, SheetTop[] tops)
    {
        SheetHeader? header = SheetHeader.Find(tops, map);
        SheetRow? row = header?.Row ?? SheetHeader.Likeliest(tops);
        if (row is not null && map.Problem(row) is { } problem)
        {
            throw new ComponentFileException($"{source.At(row.Line)}: {problem}");
        }

        return header ?? throw new ComponentFileException(
            $"{source.At(row?.Line ?? 1)}: no header names a known column.\n" + (row is null
                ? "Start with a row such as name,p. The values may be p, q, rate, fit, mttf, mtbf, or shape and scale."
                : $"The nearest known names are {ColumnNames.Nearest(row.Cells)}. "
                    + "Rename the columns, or say what they hold, as in --map \"TITLE=q\"."));
    }
}
