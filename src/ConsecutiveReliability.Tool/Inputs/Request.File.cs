using ConsecutiveReliability.Tool.Errors;

namespace ConsecutiveReliability.Tool.Inputs;

internal sealed partial class Request
{
    private ComponentFile? file;

    /// <summary>The file of <c>--components</c>, read on first use.</summary>
    public ComponentFile? File => file ??= Text(Input.Components) is { } path ? ReadFile(path) : null;

    /// <summary>The file's name with its checksum, or null without a file.</summary>
    public string? FileCitation => File is null ? null : $"{FileLabel} has the SHA-256 {File.Sha256}";

    /// <summary>What the rows call the file. A report is handed on, so it does not show where the file was.</summary>
    private string FileLabel => Question.Render is null ? File!.Path : Path.GetFileName(File!.Path);

    // A title may have commas, so an entry runs on to the comma after its equals sign.
    private static Dictionary<string, string> ParseMap(string text)
    {
        Dictionary<string, string> map = new(StringComparer.OrdinalIgnoreCase);
        for (string rest = text; rest.Length > 0 || map.Count == 0;)
        {
            if (rest.Split('=', 2) is not [var title, var after] || string.IsNullOrWhiteSpace(title))
            {
                throw new FormatException($"{Failure.Quote(rest)} must be TITLE=NAME, as in \"FOR=q,PMax MW=weight\".");
            }

            string[] pieces = after.Split(',', 2);
            if (!map.TryAdd(title.Trim(), pieces[0].Trim()))
            {
                throw new FormatException($"{Failure.Quote(title.Trim())} is given twice, but may be given once.");
            }

            rest = pieces is [_, var more] ? more : "";
        }

        return map;
    }

    private void RefuseFileOptionsWithoutFile()
    {
        if (!Has(Input.Components) && Input.FileOptions.FirstOrDefault(Has) is { } option)
        {
            throw new RefusalException($"{option.Name} says how to read a file. Give --components FILE with it.");
        }
    }

    private ComponentFile ReadFile(string path)
    {
        ComponentFileOptions options = new()
        {
            Sheet = Text(Input.Sheet),
            Map = Has(Input.Map) ? Read(Input.Map, ParseMap) : null,
            Quantities = Has(Input.Quantities),
        };
        try
        {
            return ComponentFile.Read(path, options, Token);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "that is a folder"
                : Path.Exists(path) ? "it cannot be read"
                : "there is no such file";
            throw new RefusalException(
                $"--components is {Failure.Quote(path)}, but {cause}. Give the path of a CSV file or workbook.");
        }
    }
}
