using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Formats;

/// <summary>A pipe table, with the headings and notes as paragraphs around it.</summary>
internal static class MarkdownFormat
{
    public static void Write(Table table, Request request, TextWriter writer)
    {
        ReadableTable layout = new(table, request.Digits);
        foreach (string line in Provenance.Lines(request))
        {
            // A > in a file's name could end the comment.
            writer.WriteLine($"<!-- {Escape.ForTerminal(line).Replace(">", "&gt;", StringComparison.Ordinal)} -->\n");
        }

        foreach (string heading in layout.Headings)
        {
            writer.WriteLine($"{Escape.ForMarkdown(heading)}\n");
        }

        // An underscore inside a word is no emphasis, and column names have no other marks.
        WriteRow(layout.Header);
        WriteRow(layout.IsNumeric.Select(isNumeric => isNumeric ? "---:" : "---"));
        foreach (Cell[] row in layout.Rows)
        {
            WriteRow(row.Select(cell => cell.IsNumber ? layout.Text(cell) : Escape.ForMarkdown(layout.Text(cell))));
        }

        foreach (string note in layout.Notes)
        {
            writer.WriteLine($"\n{Escape.ForMarkdown(note)}");
        }

        void WriteRow(IEnumerable<string> texts) => writer.WriteLine($"| {string.Join(" | ", texts)} |");
    }
}
