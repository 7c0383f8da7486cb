using ConsecutiveReliability.Tool.Tables;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Reports;

/// <summary>Writes one self-contained page, escaping all text on the way.</summary>
internal sealed class HtmlPage(TextWriter writer, int? digits)
{
    private const int MostRows = 1000;
    private const int UsualDigits = 6;

    private int Digits => digits ?? UsualDigits;

    public void Open(string title) => writer.WriteLine($"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{Escape.ForMarkup(title)}</title>
        <style>
        {Embedded.Text("report.css")}</style>
        </head>
        <body>
        <h1>{Escape.ForMarkup(title)}</h1>
        """);

    public void Heading(string text) => writer.WriteLine($"<h2>{Escape.ForMarkup(text)}</h2>");

    public void Rule(string text) => writer.WriteLine($"""<p class="rule">{Escape.ForMarkup(text)}</p>""");

    public void Note(string text) => writer.WriteLine($"""<p class="note">{Escape.ForMarkup(text)}</p>""");

    public void Image(string svg) => writer.Write(svg);

    public void Figures(IEnumerable<(string Label, Cell Value)> figures)
    {
        writer.WriteLine("<dl>");
        foreach ((string label, Cell value) in figures.Where(figure => !figure.Value.IsEmpty))
        {
            Cell shown = value.Value is Rational ? value.Size!.Value : value;
            writer.WriteLine($"<div><dt>{Escape.ForMarkup(label)}</dt><dd>{Escape.ForMarkup(shown.Display(Digits))}</dd></div>");
        }

        writer.WriteLine("</dl>");
    }

    public void Table(Table table)
    {
        ReadableTable layout = new(table, Digits);
        writer.WriteLine("""<div class="scroll"><table><thead>""");
        Row("th", layout.Header);
        writer.WriteLine("</thead><tbody>");
        foreach (Cell[] row in layout.Rows.Take(MostRows))
        {
            Row("td", row.Select(layout.Text));
        }

        writer.WriteLine("</tbody></table></div>");
        bool isCut = layout.Rows.Skip(MostRows).Any();
        foreach (string note in isCut ? [$"These are the first {MostRows} rows.", .. layout.Notes] : layout.Notes)
        {
            Note(note);
        }

        void Row(string tag, IEnumerable<string> texts) => writer.WriteLine($"<tr>{string.Concat(texts.Select((text, column) =>
            $"<{tag}{(layout.IsNumeric[column] ? " class=\"number\"" : "")}>{Escape.ForMarkup(text)}</{tag}>"))}</tr>");
    }

    /// <summary>Ends the page with the version and the command that made it.</summary>
    public void Close(IEnumerable<string> arguments) => writer.WriteLine($"""
        <footer>Made by conrel {Embedded.Version} with<br>
        <code>conrel {Escape.ForMarkup(string.Join(' ', arguments.Select(ForShell)))}</code></footer>
        </body>
        </html>
        """);

    private static string ForShell(string word) =>
        word.All(letter => char.IsAsciiLetterOrDigit(letter) || "-_./:,=%".Contains(letter)) ? word
        : word.Any("\"$`\\!".Contains) ? $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'"
        : $"\"{word}\"";
}
