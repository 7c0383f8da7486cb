using ConsecutiveReliability.Tool.Tables;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Formats;

/// <summary>A tabular for the booktabs package, with the headings and notes as comments.</summary>
internal static class LatexFormat
{
    public static void Write(ReadableTable layout, TextWriter writer)
    {
        foreach (string comment in layout.Headings.Concat(layout.Notes).Append(@"Needs \usepackage{booktabs}."))
        {
            writer.WriteLine($"% {Escape.ForTerminal(comment)}");
        }

        writer.WriteLine(
            $@"\begin{{tabular}}{{{string.Concat(layout.IsNumeric.Select(isNumeric => isNumeric ? "r" : "l"))}}}");
        writer.WriteLine(@"\toprule");
        WriteRow(layout.Header.Select(LatexText.Of));
        writer.WriteLine(@"\midrule");
        foreach (Cell[] row in layout.Rows)
        {
            WriteRow(row.Select(cell => cell.IsNumber ? Formula(layout.Text(cell)) : LatexText.Of(layout.Text(cell))));
        }

        writer.WriteLine(@"\bottomrule");
        writer.WriteLine(@"\end{tabular}");

        void WriteRow(IEnumerable<string> texts) => writer.WriteLine($@"{string.Join(" & ", texts)} \\");
    }

    private static string Formula(string number) => number.Split('e') is [var digits, var exponent]
        ? $@"${digits} \times 10^{{{exponent}}}$"
        : number.Contains('-') || number == "Infinity"
            ? $"${number.Replace("Infinity", @"\infty", StringComparison.Ordinal)}$"
        : number;
}
