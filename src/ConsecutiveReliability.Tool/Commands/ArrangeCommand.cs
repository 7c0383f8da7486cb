using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class ArrangeCommand
{
    private static readonly TextOption Seed =
        new("--seed", "S", "Fixes the random choices of the local search. By default 0.");

    public static Question Question { get; } = new(
        "arrange",
        "The most reliable order of unequal components, and whether it is proven best.",
        "\"consecutive(k=3)\" --components docs/samples/stations.csv",
        Answer,
        [Input.Systems, .. Input.Model, Seed]);

    private static Table Answer(Request request)
    {
        ComponentModel given = request.Models() is [var only]
            ? only.Value
            : throw new RefusalException("arrange orders one model. Give one.");
        long seed = request.Has(Seed) ? request.Integer(Seed, 0, long.MaxValue) : 0;
        string[] results = ["component", "name", "reliability", "unreliability", "gain", "proven"];
        Table table = new(["system", "position"], results) { Digits = 12 };
        foreach (GivenSystem subject in request.Systems())
        {
            Arrangement best = subject.System.Arrange(given, seed, request.Token);
            Cell[] outcome = [.. Cell.Tails(best.Reliability), best.Gain];
            if (request.IsExact)
            {
                Rational exact = subject.System.ExactReliability(best.Model, request.Token);
                outcome = [.. Cell.Tails(exact), exact - subject.System.ExactReliability(given, request.Token)];
            }

            foreach ((int position, int component) in best.Order.Index())
            {
                string? name = request.File?.Name(component);
                table.Add([subject, position + 1, component + 1, name, .. outcome, best.IsProven]);
            }

            if (subject.Template.Has("weights"))
            {
                table.Note("Weights stay with the positions. Only the probabilities move with the components.");
            }
        }

        return table;
    }
}
