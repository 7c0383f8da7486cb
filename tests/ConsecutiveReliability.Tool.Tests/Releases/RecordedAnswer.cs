using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace ConsecutiveReliability.Tool.Tests;

/// <summary>What a release answered to one command line.</summary>
/// <param name="CommandLine">The arguments of the tool.</param>
/// <param name="Exit">The exit code. A refusal records nothing else.</param>
/// <param name="Rows">The number of rows in the table.</param>
/// <param name="At">The indices of the rows that were kept.</param>
/// <param name="Columns">For each column, its kept cells, or the one value that they share.</param>
internal sealed record RecordedAnswer(
    [property: JsonPropertyName("run")] string CommandLine, int Exit, int Rows, int[] At, JsonElement Columns)
{
    private const string DigestMark = "sha256:";
    private const string AnyValue = "*";

    public string Command => CommandLine.Split(' ')[0];

    /// <summary>Each way in which <paramref name="run"/>, printed as JSON, breaks with the record.</summary>
    public IEnumerable<string> Differences(Run run)
    {
        if (run.Code != Exit)
        {
            return [$"The exit code was {Exit} and is {run.Code}. {run.Error}"];
        }

        return Exit == 0 ? TableDifferences(JsonElement.Parse(run.Output)) : [];
    }

    private IEnumerable<string> TableDifferences(JsonElement table)
    {
        string[] oldNames = [.. Columns.EnumerateObject().Select(column => column.Name)];
        string[] names = [.. table.GetProperty("columns").EnumerateArray().Select(name => name.GetString())];
        if (!names.Take(oldNames.Length).SequenceEqual(oldNames))
        {
            return [$"The columns were {string.Join(',', oldNames)} and are {string.Join(',', names)}."];
        }

        JsonElement[] rows = [.. table.GetProperty("rows").EnumerateArray().Where(row => !IsLaterBound(row))];
        if (rows.Length != Rows)
        {
            return [$"There were {Rows} rows and are {rows.Length}."];
        }

        return from column in Columns.EnumerateObject()
               from kept in At.Index()
               let was = column.Value.ValueKind == JsonValueKind.Array ? column.Value[kept.Index] : column.Value
               let now = rows[kept.Item].GetProperty(column.Name)
               where !Holds(column.Name, was, now)
               select $"In row {kept.Item}, {column.Name} was {was.GetRawText()} and is {now.GetRawText()}.";
    }

    // The rows of bounds go by their method, and more methods may come to apply.
    private bool IsLaterBound(JsonElement row) => Command == "bounds"
        && row.GetProperty("method").GetString().Split('-')[0] is "esary" or "janson";

    private bool Holds(string column, JsonElement was, JsonElement now)
    {
        string recorded = was.ToString();
        if (recorded == AnyValue)
        {
            return true;
        }

        if (recorded.StartsWith(DigestMark, StringComparison.Ordinal))
        {
            string digest = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(now.ToString())));
            return digest.StartsWith(recorded[DigestMark.Length..], StringComparison.Ordinal);
        }

        bool isSame = was.ValueKind == now.ValueKind && recorded == now.ToString();
        return isSame || Promise.For(CommandLine, column).Covers(was, now);
    }
}
