using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Formats;

/// <summary>What a reader of a paper needs to make its table again.</summary>
internal static class Provenance
{
    public static IEnumerable<string> Lines(Request request)
    {
        yield return $"Made by conrel {Embedded.Version} with: "
            + $"conrel {string.Join(' ', request.Arguments.Select(Escape.ForShell))}";
        if (request.FileCitation is { } file)
        {
            yield return file;
        }
    }
}
