using ConsecutiveReliability.Tool.Charts;
using ConsecutiveReliability.Tool.Tables;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Reports;

/// <summary>Writes one self-contained page, escaping all text on the way.</summary>
internal sealed class HtmlPage(TextWriter writer, int? digits, Vocabulary words)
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

    public void Notice(string text) => writer.WriteLine($"""<p class="notice">{Escape.ForMarkup(text)}</p>""");

    /// <summary>Writes figures that are markup already, side by side.</summary>
    public void Figures(params IEnumerable<string> figures) =>
        writer.WriteLine($"""<div class="figures">{string.Concat(figures)}</div>""");

    public void Draw(Chart chart)
    {
        IEnumerable<Panel> panels = chart.Panels.Select(panel =>
            panel with { XTitle = words.NameWithUnit(panel.X), YTitle = words.NameWithUnit(panel.Y) });
        Figures(ChartSvg.Of(new("", [.. panels])));
    }

    /// <summary>The main results, each on a card with its unit and meaning.</summary>
    public void Cards(IEnumerable<(string Column, Cell Value)> results)
    {
        writer.WriteLine("<dl>");
        foreach ((string column, Cell value) in results.Where(result => !result.Value.IsEmpty))
        {
            Cell shown = value.Value is Rational ? value.Size!.Value : value;
            string unit = words.UnitOf(column) is { } name ? $" <small>{name}</small>" : "";
            string? meaning = column == "unreliability" ? Odds(shown.Size!.Value) : null;
            writer.WriteLine($"<div><dt>{Vocabulary.Name(column)}</dt><dd>{shown.Display(Digits)}{unit}</dd>");
            writer.WriteLine($"""<dd class="note">{meaning ?? Vocabulary.Meaning(column)}</dd></div>""");
        }

        writer.WriteLine("</dl>");
    }

    /// <summary>A table that the reader opens by its <paramref name="title"/>. Its notes stay in sight.</summary>
    public void FoldedTable(string title, Table table, bool isOpen = false)
    {
        writer.WriteLine($"<details{(isOpen ? " open" : "")}><summary>{Escape.ForMarkup(title)}</summary>");
        Rows(table);
        foreach (string column in table.Columns.Where(column => Vocabulary.Meaning(column) is not null))
        {
            Note($"{Vocabulary.Name(column)}: {Vocabulary.Meaning(column)}.");
        }

        writer.WriteLine("</details>");
        Notes(table);
    }

    public void Table(Table table)
    {
        Rows(table);
        Notes(table);
    }

    public void Notes(Table table)
    {
        foreach (string note in table.Notes)
        {
            Note(note);
        }
    }

    /// <summary>Ends the page with the version, the command and the file that made it.</summary>
    public void Close(IEnumerable<string> arguments, string? file) => writer.WriteLine($"""
        <footer>Made by conrel {Embedded.Version} with<br>
        <code>conrel {Escape.ForMarkup(string.Join(' ', arguments.Select(Escape.ForShell)))}</code>
        {(file is null ? "" : $"<br>{Escape.ForMarkup(file)}")}</footer>
        </body>
        </html>
        """);

    private static string? Odds(WideDouble risk) =>
        risk.ToDouble() is > 1e-12 and < 0.1 and var chance
            ? $"About 1 in {double.Parse($"{1 / chance:G3}", CultureInfo.InvariantCulture):N0}"
            : null;

    private void Rows(Table table)
    {
        ReadableTable layout = new(table, Digits);
        bool namesQuantities = layout.Header[0] == "quantity";
        writer.WriteLine("""<div class="scroll"><table><thead>""");
        Row("th", layout.Header.Select(words.NameWithUnit));
        writer.WriteLine("</thead><tbody>");
        foreach (Cell[] row in layout.Rows.Take(MostRows))
        {
            Row("td", row.Select((cell, column) =>
                namesQuantities && column == 0 ? words.NameWithUnit(cell.Text()) : layout.Text(cell)));
        }

        writer.WriteLine("</tbody></table></div>");
        if (layout.Rows.Skip(MostRows).Any())
        {
            Note($"These are the first {MostRows} rows.");
        }

        void Row(string tag, IEnumerable<string> texts)
        {
            writer.Write("<tr>");
            foreach ((int column, string text) in texts.Index())
            {
                string style = layout.IsNumeric[column] ? " class=\"number\"" : "";
                writer.Write($"<{tag}{style}>{Escape.ForMarkup(text)}</{tag}>");
            }

            writer.WriteLine("</tr>");
        }
    }
}
