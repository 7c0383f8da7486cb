using ConsecutiveReliability.Files.Cells;
using ConsecutiveReliability.Files.Headers;

namespace ConsecutiveReliability.Files.Sheets;

/// <summary>The header of an asset list, which names columns that the reader or the user's map knows.</summary>
internal sealed class ComponentHeaders(ColumnMap map) : IHeaders
{
    public SheetHeader Of(SheetSource source, SheetTop[] tops)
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

    // A cover sheet may have a cell such as "Name", so a header with numbers under it comes first.
    public Likeness LikenessOf(SheetTop[] tops) => SheetHeader.Find(tops, map) switch
    {
        { IsAboveNumbers: true } header when map.Problem(header.Row) is null => Likeness.Certain,
        _ when SheetHeader.Likeliest(tops) is not null => Likeness.HasTable,
        var header => header is null ? Likeness.None : Likeness.HasHeader,
    };
}
