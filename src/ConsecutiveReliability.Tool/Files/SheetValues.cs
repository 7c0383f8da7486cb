using System.Diagnostics;
using static ConsecutiveReliability.Tool.Files.ComponentFileException;

namespace ConsecutiveReliability.Tool.Files;

/// <summary>Reads the cells of a sheet as exact numbers, with the decimal mark that the sheet uses.</summary>
internal sealed class SheetValues(Sheet sheet, CancellationToken cancellationToken)
{
    private readonly Lazy<char?> sharedMark = new(() => FindSharedMark(sheet));

    /// <summary>The values of a column, each of which must be <paramref name="allowed"/>.</summary>
    public Rational[] Of(SheetColumn column, Func<Rational, bool> isAllowed, string allowed)
    {
        Debug.Assert(column.IsNumeric, "Names and types are text.");
        sheet.RequireUnsplit(column);
        Rational[] values = new Rational[sheet.Count];
        foreach ((int row, string cell) in sheet.Texts(column).Index())
        {
            cancellationToken.ThrowIfCancellationRequested();
            values[row] = Value(cell, row, column);
            if (!isAllowed(values[row]))
            {
                throw sheet.Error(row, column, $"{Quote(cell)} is not allowed. It must be {allowed}.");
            }
        }

        return values;
    }

    /// <summary>One value as a double, or NaN if the cell holds none.</summary>
    public double Roughly(int row, SheetColumn column)
    {
        cancellationToken.ThrowIfCancellationRequested();
        string cell = sheet.Texts(column)[row];
        try
        {
            return SheetNumber.LooksLikeOne(cell) ? Value(cell, row, column).ToDouble() : double.NaN;
        }
        catch (ComponentFileException)
        {
            return double.NaN;
        }
    }

    // The mark that the cells with only one reading use, if they agree.
    private static char? FindSharedMark(Sheet sheet)
    {
        IEnumerable<string> cells = sheet.Columns.Where(column => column.IsNumeric).SelectMany(sheet.Texts);
        char[] marks = [.. cells.Select(OnlyMark).OfType<char>().Distinct()];
        return marks is [var only] ? only : null;

        static char? OnlyMark(string cell) => (SheetNumber.Plain(cell, '.'), SheetNumber.Plain(cell, ',')) switch
        {
            (not null, null) => '.',
            (null, not null) => ',',
            _ => null,
        };
    }

    private Rational Value(string cell, int row, SheetColumn column)
    {
        if (cell.Length == 0)
        {
            throw sheet.Error(row, column, "the value is missing. Fill it in, or remove the row.");
        }

        try
        {
            string? plain = Plain(cell, row, column);
            if (plain is null || !Rational.TryParse(plain, out Rational value))
            {
                throw sheet.Error(row, column, $"{Quote(cell)} is not a number. Write it as 0.9, 9/10, 1e-6 or 99.9%.");
            }

            return column.IsPercent && !plain.EndsWith('%') ? value / 100 : value;
        }
        catch (LimitExceededException limit)
        {
            string problem = $"{Quote(cell)} is past the exact size limit, and a file's values are kept exactly. "
                + "Give a less extreme value.";
            throw new ComponentFileException(sheet.Error(row, column, problem).Message)
            {
                PastBudget = limit.Remedies & LimitRemedies.LargerBudget,
            };
        }
    }

    private string? Plain(string cell, int row, SheetColumn column)
    {
        string? withPoint = SheetNumber.Plain(cell, '.');
        string? withComma = SheetNumber.Plain(cell, ',');
        if (withPoint is null || withComma is null || withPoint == withComma)
        {
            return withPoint ?? withComma;
        }

        return MarkOf(cell, column) switch
        {
            '.' => withPoint,
            ',' => withComma,
            _ => throw sheet.Error(row, column, $"{Quote(cell)} may have a decimal mark or a thousands mark. "
                + $"Write {cell.Replace(",", "").Replace(".", "")}, or give a fourth decimal place."),
        };
    }

    // The decimal mark of a cell with two readings, if anything shows it. No probability has thousands.
    private char? MarkOf(string cell, SheetColumn column)
    {
        char own = cell.AsSpan().ContainsAny(',', '，') ? ',' : '.';
        if (column.IsProbability)
        {
            return own;
        }

        return sharedMark.Value ?? (own == '.' && sheet.ExpectsDecimalPoint ? own : null);
    }
}
