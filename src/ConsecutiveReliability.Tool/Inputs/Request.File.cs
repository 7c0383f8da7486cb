using ConsecutiveReliability.Tool.Errors;

namespace ConsecutiveReliability.Tool.Inputs;

internal sealed partial class Request
{
    private ComponentFile? file;
    private MeasurementFile? data;

    /// <summary>The file of <c>--components</c>, read on first use.</summary>
    public ComponentFile? File => file ??= Has(Input.Components) ? Placed(ReadFile()) : null;

    /// <summary>The file of components or of measurements that was read, if any.</summary>
    public (string Path, string Sha256)? Cited =>
        File is not null ? (FileLabel, File.Sha256) : data is not null ? (data.Path, data.Sha256) : null;

    /// <summary>The file's name with its checksum, or null without a file.</summary>
    public string? FileCitation => Cited is var (path, sha256) ? $"{path} has the SHA-256 {sha256}" : null;

    /// <summary>What the rows call the file. A report is handed on, so it does not show where the file was.</summary>
    private string FileLabel => Question.Render is null ? File!.Path : Path.GetFileName(File!.Path);

    /// <summary>A column of the file of <c>--data</c>, whose values lie about <paramref name="mean"/>.</summary>
    public ImmutableArray<Rational> Measurements(string? column, Rational mean)
    {
        data = Opened(Input.Data, path => MeasurementFile.Read(path, column, Text(Input.Sheet), mean, Token));
        notes.AddRange(data.Notes);
        return data.Values;
    }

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
        TextOption path = Question.Options.Contains(Input.Data) ? Input.Data : Input.Components;
        if (!Has(path) && Input.FileOptions.FirstOrDefault(Has) is { } option)
        {
            throw new RefusalException($"{option.Name} says how to read a file. Give {path.Name} FILE with it.");
        }
    }

    // All the systems of a command share its components, and so their order.
    private ComponentFile Placed(ComponentFile listed)
    {
        bool[] areGrids = Array.ConvertAll(Words(Input.Systems), text => !SystemTemplate.Parse(text).Grids.IsEmpty);
        ComponentFile placed = areGrids.Contains(true) ? listed.OnGrid(Token) : listed;
        return placed == listed || !areGrids.Contains(false) ? placed : throw new RefusalException(
            $"A grid takes the cells of {listed.Path} by row and column, and any other system in the order of the "
            + "file. Ask about them in separate commands, or sort the file by row and then by column.");
    }

    private ComponentFile ReadFile()
    {
        ComponentFileOptions options = new()
        {
            Sheet = Text(Input.Sheet),
            Map = Has(Input.Map) ? Read(Input.Map, ParseMap) : null,
            Quantities = Has(Input.Quantities),
        };
        return Opened(Input.Components, path => ComponentFile.Read(path, options, Token));
    }

    private T Opened<T>(TextOption option, Func<string, T> read)
    {
        string path = Text(option)!;
        try
        {
            return read(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "that is a folder"
                : Path.Exists(path) ? "it cannot be read"
                : "there is no such file";
            throw new RefusalException(
                $"{option.Name} is {Failure.Quote(path)}, but {cause}. Give the path of a CSV file or workbook.");
        }
    }
}
