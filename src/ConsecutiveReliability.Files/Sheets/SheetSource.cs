using static ConsecutiveReliability.ComponentFileException;

namespace ConsecutiveReliability.Files.Sheets;

/// <summary>
/// Where a sheet is from. It names places as a text editor does, or in a workbook as a spreadsheet does.
/// </summary>
internal sealed record SheetSource(string Path, string? SheetName = null)
{
    public string At(int line) =>
        SheetName is null ? $"{Path}, line {line}" : $"{Path}, sheet {Quote(SheetName)}, row {line}";

    public string Column(int index) => SheetName is null ? $"column {index + 1}" : $"column {Letters(index)}";

    private static string Letters(int index) =>
        index < 0 ? "" : $"{Letters((index / 26) - 1)}{(char)('A' + (index % 26))}";
}
