using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class AgeingCommand
{
    public static Question Question { get; } = new(
        "ageing",
        "Whether identical components with an increasing failure rate always give the system one.",
        "\"consecutive(n=3..6,k=2)\"",
        Answer,
        Input.Systems, Input.Components);

    private static Table Answer(Request request)
    {
        Table table = new(["system"], ["preserves_ifr", "witness"]);
        foreach (GivenSystem subject in request.Systems())
        {
            // The witness stays a fraction, since a rounded one might no longer be a witness.
            SystemAgeing ageing = subject.System.Ageing(request.Token);
            table.Add(subject, ageing.PreservesIfr, ageing.Witness ?? Cell.Empty);
        }

        return table;
    }
}
