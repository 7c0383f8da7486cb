using System.CommandLine;
using System.Text;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Formats;

/// <summary>One object that records how the table was made, with a line for each row.</summary>
/// <remarks>Written here because Utf8JsonWriter writes bytes, not text, and cannot keep a row on one line.</remarks>
internal static class JsonFormat
{
    private const long LargestSafeInteger = (1L << 53) - 1;

    public static void Write(Table table, Request request, TextWriter writer)
    {
        string[] names = Array.ConvertAll(table.Columns, Quoted);
        writer.WriteLine("{");
        writer.WriteLine("  \"tool\": \"conrel\",");
        writer.WriteLine($"  \"version\": {Quoted(Embedded.Version)},");
        writer.WriteLine($"  \"command\": {Quoted(request.Question.Name)},");
        writer.WriteLine($"  \"arguments\": {List(request.Arguments)},");
        writer.WriteLine($"  \"inputs\": {{{string.Join(", ", Inputs(request))}}},");
        writer.WriteLine($"  \"files\": [{(request.Cited is { } file ? Described(file) : "")}],");
        writer.WriteLine($"  \"notes\": {List(table.Notes)},");
        writer.WriteLine($"  \"columns\": {List(table.Columns)},");
        writer.Write("  \"rows\": [");
        string separator = "\n";
        foreach (Cell[] row in table.Rows)
        {
            writer.Write(separator);
            for (int column = 0; column < row.Length; column++)
            {
                writer.Write($"{(column == 0 ? "    {" : ", ")}{names[column]}: ");
                writer.Write(Value(row[column], request.Digits));
            }

            writer.Write('}');
            separator = ",\n";
        }

        writer.WriteLine("\n  ]\n}");
    }

    private static IEnumerable<string> Inputs(Request request) =>
        from input in request.Question.Arguments.Concat<Symbol>(request.Question.Options.Where(request.Has))
        let words = request.Words(input)
        let value = input is TextOption ? Quoted(words[0]) : input is Option<bool> ? "true" : List(words)
        select $"{Quoted(input.Name.TrimStart('-').ToLowerInvariant())}: {value}";

    private static string Described((string Path, string Sha256) file) =>
        $"{{\"path\": {Quoted(file.Path)}, \"sha256\": {Quoted(file.Sha256)}}}";

    // An exact number is a string even while it is small, so that a column has one type at every size.
    private static string Value(Cell cell, int? digits) => cell.Value switch
    {
        null => "null",
        bool or (long and >= -LargestSafeInteger and <= LargestSafeInteger) => cell.Text(),
        double or WideDouble or Probability when FitsDouble(cell.Size!.Value) => cell.Text(digits),
        _ => cell.IsNumber ? $"\"{cell.Text(digits)}\"" : Quoted(cell.Text()),
    };

    private static bool FitsDouble(WideDouble value) => value == WideDouble.Zero || double.IsNormal(value.ToDouble());

    private static string List(IEnumerable<string> texts) => $"[{string.Join(", ", texts.Select(Quoted))}]";

    private static string Quoted(string text)
    {
        StringBuilder quoted = new("\"");
        foreach (char letter in text)
        {
            quoted.Append(letter switch
            {
                '"' or '\\' => $"\\{letter}",
                _ when char.IsControl(letter) => $"\\u{(int)letter:x4}",
                _ => letter.ToString(),
            });
        }

        return quoted.Append('"').ToString();
    }
}
