using ConsecutiveReliability.Files.Headers;
using ConsecutiveReliability.Files.Sheets;
using static ConsecutiveReliability.ComponentFileException;

namespace ConsecutiveReliability.Files.Assets;

/// <summary>The positions and reaches of a relay, in the unit of the positions.</summary>
internal static class Stations
{
    public static Rational[] Positions(Sheet sheet, ColumnUse use, CancellationToken cancellationToken)
    {
        SheetColumn column = use.Required(Field.At);
        Rational[] positions = Distances(sheet, column, cancellationToken);
        for (int row = 1; row < positions.Length; row++)
        {
            if (positions[row] < positions[row - 1])
            {
                throw sheet.Error(
                    row, column, "this station stands before the one above it. Sort the rows by position.");
            }
        }

        return positions;
    }

    /// <param name="sheet">The rows.</param>
    /// <param name="use">Records what is read.</param>
    /// <param name="positions">The column of the positions, if they come from the file.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    public static Rational[] Reaches(
        Sheet sheet, ColumnUse use, SheetColumn? positions, CancellationToken cancellationToken)
    {
        SheetColumn column = use.Required(Field.Reach);
        Rational[] reaches = Distances(sheet, column, cancellationToken);
        if (positions is null || positions.Unit == column.Unit || positions.Unit == "" || column.Unit == "")
        {
            return reaches;
        }

        return (Metres(column.Unit), Metres(positions.Unit)) is ({ } from, { } to)
            ? Array.ConvertAll(reaches, reach => reach * from / to)
            : throw sheet.HeaderError(
                $"{Quote(column.Title)} and {Quote(positions.Title)} differ in unit. Give both in km, m, mi or ft.");
    }

    private static Rational[] Distances(Sheet sheet, SheetColumn column, CancellationToken cancellationToken) =>
        new SheetValues(sheet, cancellationToken).Of(column, distance => distance.Sign >= 0, "at least 0");

    private static Rational? Metres(string unit) => unit switch
    {
        "m" => 1,
        "km" => 1000,
        "mi" or "miles" => 1609.344m,
        "ft" => 0.3048m,
        _ => default(Rational?),
    };
}
