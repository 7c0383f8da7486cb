using System.Text;

namespace ConsecutiveReliability.Tool.Writing;

/// <summary>Keeps the user's text plain text in each output.</summary>
internal static class Escape
{
    /// <summary>One line, with nothing that a terminal would obey.</summary>
    public static string ForTerminal(string text) => Replace(text, _ => null);

    public static string ForMarkdown(string text) => Replace(text, letter => letter switch
    {
        '<' => "&lt;",
        '>' => "&gt;",
        '&' => "&amp;",
        '\\' or '`' or '*' or '_' or '[' or ']' or '|' or '~' or '$' => $"\\{letter}",
        _ => null,
    });

    /// <summary>For HTML and SVG, in elements and attributes alike.</summary>
    public static string ForMarkup(string text) => Replace(text, letter => letter switch
    {
        '<' => "&lt;",
        '>' => "&gt;",
        '&' => "&amp;",
        '"' => "&quot;",
        '\'' => "&#39;",
        _ => null,
    });

    /// <summary>One argument of a command line, quoted where it must be.</summary>
    public static string ForShell(string word) =>
        word.All(letter => char.IsAsciiLetterOrDigit(letter) || "-_./:,=%".Contains(letter)) ? word
        : word.Any("\"$`\\!".Contains) ? $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'"
        : $"\"{word}\"";

    /// <summary>A spreadsheet runs a cell that opens with = + - or @. An apostrophe before it keeps it text.</summary>
    public static string ForSpreadsheet(string text) =>
        text is ['=' or '+' or '-' or '@' or '\t' or '\r', _, ..]
            && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
            ? $"'{text}"
            : text;

    /// <summary>
    /// At most about <paramref name="length"/> letters of a label or a quotation, never cut inside a letter.
    /// </summary>
    public static string Brief(string text, int length) =>
        text.Length <= length ? text : $"{text[..(char.IsLowSurrogate(text[length - 1]) ? length : length - 1)]}…";

    private static string Replace(string text, Func<char, string?> replacement)
    {
        StringBuilder? escaped = null;
        for (int i = 0; i < text.Length; i++)
        {
            if ((char.IsControl(text[i]) || text[i] >= '\uFFFE' ? " " : replacement(text[i])) is { } other)
            {
                (escaped ??= new(text, 0, i, text.Length)).Append(other);
            }
            else
            {
                escaped?.Append(text[i]);
            }
        }

        return escaped?.ToString() ?? text;
    }
}
