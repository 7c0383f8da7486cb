using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class SystemsCommand
{
    public static Question Question { get; } =
        new("systems", "List the catalogue of systems, with an example of each.", "", Answer);

    private static Table Answer(Request request)
    {
        Table table = new(["usage"], ["circular", "fails_when", "example"]);
        foreach (SystemFamily family in SystemFamily.All)
        {
            table.Add(family.Usage, family.AcceptsCircular, family.Summary, family.Example);
        }

        table.Captions.Add(
            "Write each argument as name=value; those in brackets are optional. The flag circular makes a ring.");
        table.Captions.Add("The flag G reads the rule on working components, and says when the system works.");
        return table;
    }
}
