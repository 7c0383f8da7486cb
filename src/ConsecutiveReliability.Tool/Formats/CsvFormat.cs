using System.Buffers;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Formats;

/// <summary>RFC 4180 with line feeds: a header, then every row in full.</summary>
internal static class CsvFormat
{
    // A spreadsheet set up for semicolons or tabs would start a new cell at one, and that cell could be a formula.
    private static readonly SearchValues<char> Special = SearchValues.Create(",;\t\"\r\n");

    public static void Write(Table table, Request request, TextWriter writer)
    {
        writer.WriteLine(string.Join(',', table.Columns));
        foreach (Cell[] row in table.Rows)
        {
            for (int column = 0; column < row.Length; column++)
            {
                writer.Write(column == 0 ? "" : ",");
                Cell cell = row[column];
                bool isComputed = cell.IsNumber || cell.Value is PolynomialInP;
                writer.Write(isComputed ? cell.Text(request.Digits) : Field(cell.Text()));
            }

            writer.WriteLine();
        }
    }

    private static string Field(string text) =>
        Escape.ForSpreadsheet(text) is var safe && safe.AsSpan().ContainsAny(Special)
            ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : safe;
}
