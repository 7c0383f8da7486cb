using System.Text.RegularExpressions;
using ConsecutiveReliability.Files.Cells;
using ConsecutiveReliability.Files.Headers;
using static ConsecutiveReliability.ComponentFileException;

namespace ConsecutiveReliability.Files.Sheets;

/// <summary>Two neighbouring cells that may be one number, cut at its comma: <c>0,01</c> or <c>12,000</c>.</summary>
internal sealed partial record SplitNumber(int Line, string Left, string Right)
{
    public string Problem => $"{Quote($"{Left},{Right}")} may be one value or two. "
        + $"If it is one, write it with a decimal point or without the comma. If two, write {Left}.0 for the first.";

    /// <summary>The column's cell and the next, if they look like the two parts of one number.</summary>
    public static SplitNumber? Find(SheetHeader header, SheetRow row, SheetColumn column)
    {
        int next = column.Index + 1;
        (string left, string right) = (row[column.Index], row[next]);
        if (header.Separator != ',' || !IsWhole(left) || !AfterComma().IsMatch(right))
        {
            return null;
        }

        // A lone 0 leaves the value as it is, and nothing but 0 can come before the comma of a probability.
        bool isProbability =
            column.IsProbability && (left == "0" || column.Unit == "%" || right.AsSpan().ContainsAny("eE%"));
        bool isSuspect = right != "0" && (right[0] == '0' || header.IsNote(next) || isProbability);
        bool areBare = row.KindOf(column.Index) == CellKind.Bare && row.KindOf(next) == CellKind.Bare;
        return isSuspect && areBare ? new(row.Line, left, right) : null;
    }

    public static bool IsWhole(string cell) => cell.Length > 0 && !cell.AsSpan().ContainsAnyExceptInRange('0', '9');

    [GeneratedRegex(@"^[0-9]+([eE][-+]?[0-9]+)?\s*%?$")]
    private static partial Regex AfterComma();
}
