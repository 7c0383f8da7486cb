namespace ConsecutiveReliability.Files.Cells;

/// <summary>Numbers as spreadsheets write them, with either decimal mark and with marks between thousands.</summary>
internal static class SheetNumber
{
    private const string Ppm = "ppm";
    private const string GroupMarks = ".,' \u00A0\u202F\u2009\u2019";

    public static bool LooksLikeOne(string cell) => Plain(cell, '.') is not null || Plain(cell, ',') is not null;

    /// <summary>
    /// The cell as <see cref="Rational.Parse"/> reads it, if <paramref name="point"/> is the decimal mark;
    /// null if it is then no number.
    /// </summary>
    public static string? Plain(string cell, char point)
    {
        cell = SheetText.Narrowed(cell);
        if (cell.EndsWith(Ppm, StringComparison.OrdinalIgnoreCase))
        {
            return Decimal(cell[..^Ppm.Length].TrimEnd(), point) is { } number ? number + Ppm : null;
        }

        return IsPower(cell) ? cell : Decimal(cell, point);
    }

    /// <summary>Whether a plain number carries its own scale, which then replaces that of the header.</summary>
    public static bool IsScaled(string plain) => plain.EndsWith('%') || plain.EndsWith(Ppm, StringComparison.Ordinal);

    // As in 2^-20.
    private static bool IsPower(string cell) => cell.IndexOf('^') is > 0 and int at
        && AreDigits(cell.AsSpan(0, at))
        && cell.AsSpan(at + 1).TrimStart('-') is { Length: > 0 } exponent
        && AreDigits(exponent);

    private static string? Decimal(string cell, char point)
    {
        ReadOnlySpan<char> text = cell.AsSpan().TrimStart('\'');
        string sign = text is ['-' or '\u2212', ..] ? "-" : "";
        text = text is ['-' or '\u2212' or '+', .. var unsigned] ? unsigned : text;
        int end = text.IndexOfAny("eE%/") is >= 0 and int mark ? mark : text.Length;
        ReadOnlySpan<char> digits = text[..end].TrimEnd();
        ReadOnlySpan<char> suffix = text[end..];
        int at = digits.IndexOf(point);
        ReadOnlySpan<char> whole = at < 0 ? digits : digits[..at];
        ReadOnlySpan<char> fraction = at < 0 ? "" : digits[(at + 1)..];
        if (whole.Length + fraction.Length == 0 || !AreDigits(fraction) || suffix.ContainsAny('.', ','))
        {
            return null;
        }

        bool isPlain = text.Length == cell.Length && (at < 0 || point == '.') && !suffix.Contains('\u2212');
        if (isPlain && AreDigits(whole))
        {
            return cell;
        }

        string? integer = AreDigits(whole) ? whole.ToString() : Ungrouped(whole);
        return integer is null ? null : $"{sign}{integer}.{fraction}{suffix}".Replace('\u2212', '-');
    }

    private static bool AreDigits(ReadOnlySpan<char> text) => !text.ContainsAnyExceptInRange('0', '9');

    // One to three digits that do not start with 0, then groups of three after one and the same mark.
    private static string? Ungrouped(ReadOnlySpan<char> whole)
    {
        int first = whole.IndexOfAnyExceptInRange('0', '9');
        if (first is < 1 or > 3 || whole[0] == '0' || !GroupMarks.Contains(whole[first]))
        {
            return null;
        }

        string[] groups = whole.ToString().Split(whole[first]);
        return groups.Skip(1).All(group => group.Length == 3 && AreDigits(group)) ? string.Concat(groups) : null;
    }
}
