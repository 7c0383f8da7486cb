using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Formats;

/// <summary>One way to render a table. Each writes row by row.</summary>
internal sealed class OutputFormat(string name, string extension, Action<Table, Request, TextWriter> write)
{
    public static OutputFormat Text { get; } =
        new("table", ".txt", (table, request, writer) => TextFormat.Write(new(table, request.Digits), writer));

    public static OutputFormat Csv { get; } = ForPrograms("csv", ".csv", CsvFormat.Write);

    private static OutputFormat[] All { get; } =
    [
        Text,
        Csv,
        ForPrograms("json", ".json", JsonFormat.Write),
        new("markdown", ".md", MarkdownFormat.Write),
        new("latex", ".tex", LatexFormat.Write),
    ];

    private string Name { get; } = name;

    private string Extension { get; } = extension;

    /// <summary>The format that the options name, or that the output file's ending implies.</summary>
    public static OutputFormat Of(Request request) => (request.Text(Input.Format), request.Question.Render) switch
    {
        (null, { } render) => new("", "", render),
        (_, not null) =>
            throw new RefusalException($"{request.Question.Name} writes one format only. Leave out --format."),
        (null, _) =>
            Array.Find(All, format => AreSame(format.Extension, Path.GetExtension(request.Text(Input.Output)))) ?? Text,
        ({ } given, _) => Array.Find(All, format => AreSame(format.Name, given)) ?? throw new RefusalException(
            $"--format is {Failure.Quote(given)}, "
            + $"but must be one of {string.Join(", ", All.Select(format => format.Name))}."),
    };

    public void Write(Table table, Request request, TextWriter writer) => write(table, request, writer);

    private static bool AreSame(string known, string? given) => known.Equals(given, StringComparison.OrdinalIgnoreCase);

    private static OutputFormat ForPrograms(string name, string extension, Action<Table, Request, TextWriter> write) =>
        new(name, extension, (table, request, writer) => write(table.OnlyChosen(), request, writer));
}
