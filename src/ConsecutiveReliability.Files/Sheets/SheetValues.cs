using System.Diagnostics;
using ConsecutiveReliability.Files.Cells;
using ConsecutiveReliability.Files.Headers;
using static ConsecutiveReliability.ComponentFileException;

namespace ConsecutiveReliability.Files.Sheets;

/// <summary>Reads the cells of a sheet as exact numbers, with the decimal mark that the sheet uses.</summary>
internal sealed class SheetValues(Sheet sheet, CancellationToken cancellationToken)
{
    private readonly Lazy<char?> primaryMark = new(() => FindSharedMark(sheet, column => !column.IsSecondary));
    private readonly Lazy<char?> sharedMark = new(() => FindSharedMark(sheet, _ => true));
    private readonly HashSet<int> unsplit = [];

    /// <summary>A value whose size settles a mark that nothing in the sheet shows.</summary>
    public Rational? Typical { get; init; }

    /// <summary>The first cell that <see cref="Typical"/> has settled, and its reading.</summary>
    public (string Cell, string Reading)? Settled { get; private set; }

    /// <summary>The values of a column, each of which must be <paramref name="allowed"/>.</summary>
    public Rational[] Of(SheetColumn column, Func<Rational, bool> isAllowed, string allowed) =>
        [.. Enumerable.Range(0, sheet.Count).Select(row => At(row, column, isAllowed, allowed))];

    /// <summary>One value, times the factor of the column's unit.</summary>
    public Rational At(int row, SheetColumn column, Func<Rational, bool> isAllowed, string allowed) =>
        Checked(sheet.Texts(column)[row], row, column, isAllowed, allowed);

    /// <summary>
    /// One time, in the cell's own unit if it has one, as <c>6.5 d</c> has, and else in the column's.
    /// </summary>
    public TimeAmount Time(int row, SheetColumn column, Func<Rational, bool> isAllowed, string allowed)
    {
        string cell = sheet.Texts(column)[row];
        int letters = cell.Reverse().TakeWhile(char.IsAsciiLetter).Count();
        return letters < cell.Length && ColumnNames.TimeUnitOf(cell[^letters..].ToLowerInvariant()) is { } own
            ? new(Checked(cell[..^letters].TrimEnd(), row, column, isAllowed, allowed), own)
            : new(Checked(cell, row, column, isAllowed, allowed), column.TimeUnit);
    }

    public Rational Probability(int row, SheetColumn column) => At(
        row,
        column,
        value => value.Sign >= 0 && value.Numerator <= value.Denominator,
        "a probability from 0 to 1, or a percentage with its % sign");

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
    private static char? FindSharedMark(Sheet sheet, Func<SheetColumn, bool> counts)
    {
        IEnumerable<string> cells = sheet.Columns.Where(column => column.IsNumeric && counts(column))
            .SelectMany(column => sheet.Texts(column).Where((_, row) => !IsStored(sheet.Kinds(column)[row])));
        char[] marks = [.. cells.Select(OnlyMark).OfType<char>().Distinct()];
        return marks is [var only] ? only : null;

        static char? OnlyMark(string cell) => (SheetNumber.Plain(cell, '.'), SheetNumber.Plain(cell, ',')) switch
        {
            (not null, null) => '.',
            (null, not null) => ',',
            _ => null,
        };
    }

    private static bool IsStored(CellKind kind) => kind is CellKind.Number or CellKind.Percent;

    private Rational Checked(string cell, int row, SheetColumn column, Func<Rational, bool> isAllowed, string allowed)
    {
        Debug.Assert(column.IsNumeric, "Names and types are text.");
        cancellationToken.ThrowIfCancellationRequested();
        if (unsplit.Add(column.Index))
        {
            sheet.RequireUnsplit(column);
        }

        Rational value = Value(cell, row, column);
        return isAllowed(value)
            ? value
            : throw sheet.Error(row, column, $"{Quote(cell)} is not allowed. It must be {allowed}.");
    }

    private Rational Value(string cell, int row, SheetColumn column)
    {
        if (cell.Length == 0)
        {
            throw sheet.Error(row, column, "the value is missing. Fill it in, or remove the row.");
        }

        try
        {
            CellKind kind = sheet.Kinds(column)[row];
            string? plain = IsStored(kind) ? cell : Plain(cell, row, column);
            if (plain is null || !Rational.TryParse(plain, out Rational value))
            {
                throw sheet.Error(row, column, $"{Quote(cell)} is not a number. Write it as 0.9, 9/10, 1e-6 or 99.9%.");
            }

            bool isScaled = kind == CellKind.Percent || SheetNumber.IsScaled(plain);
            return (isScaled && column.IsShare) || column.Factor == 1 ? value : value * column.Factor;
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
            _ when IsTypical(withPoint) => Settle(cell, withPoint),
            _ when IsTypical(withComma) => Settle(cell, withComma),
            _ => throw sheet.Error(row, column, $"{Quote(cell)} may have a decimal mark or a thousands mark. "
                + $"Write {cell.Replace(",", "").Replace(".", "")}, or give a fourth decimal place."),
        };
    }

    private string Settle(string cell, string reading)
    {
        Settled ??= (cell, reading);
        return reading;
    }

    // Two readings differ by a factor of 1,000, so only one can be this near.
    private bool IsTypical(string plain) => Typical is { Sign: not 0 } typical
        && Rational.TryParse(plain, out Rational value)
        && (value / typical).ToDouble() is > 0.1 and < 10;

    // The decimal mark of a cell with two readings, if anything shows it. No probability has thousands.
    private char? MarkOf(string cell, SheetColumn column)
    {
        char own = cell.AsSpan().ContainsAny(',', '，') ? ',' : '.';
        if (column.IsProbability)
        {
            return own;
        }

        char? expected = own == '.' && sheet.ExpectsDecimalPoint ? own : null;
        return column.IsSecondary
            ? sharedMark.Value ?? primaryMark.Value ?? expected
            : primaryMark.Value ?? expected ?? sharedMark.Value;
    }
}
