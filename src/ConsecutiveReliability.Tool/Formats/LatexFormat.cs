using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Formats;

/// <summary>A tabular for the booktabs package, with the headings and notes as comments.</summary>
internal static class LatexFormat
{
    public static void Write(Table table, Request request, TextWriter writer)
    {
        ReadableTable layout = new(table, request.Digits);
        foreach (string comment in Provenance.Lines(request).Concat(layout.Headings).Concat(layout.Notes))
        {
            writer.WriteLine($"% {Escape.ForTerminal(comment)}");
        }

        if (table is { Latex: { } formulas, Chosen: null })
        {
            writer.WriteLine(formulas());
        }
        else
        {
            WriteTabular(layout, writer);
        }
    }

    private static void WriteTabular(ReadableTable layout, TextWriter writer)
    {
        writer.WriteLine(@"% Needs \usepackage{booktabs}.");
        writer.WriteLine(
            $@"\begin{{tabular}}{{{string.Concat(layout.IsNumeric.Select(isNumeric => isNumeric ? "r" : "l"))}}}");
        writer.WriteLine(@"\toprule");
        WriteRow(layout.Header.Select(LatexText.Of));
        writer.WriteLine(@"\midrule");
        foreach (Cell[] row in layout.Rows)
        {
            WriteRow(row.Select(cell => cell switch
            {
                { Value: PolynomialInP polynomial } => $"${polynomial.ToLatex()}$",
                { IsNumber: true } => Formula(layout.Text(cell)),
                _ => LatexText.Of(layout.Text(cell)),
            }));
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
