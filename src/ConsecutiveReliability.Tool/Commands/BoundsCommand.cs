using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class BoundsCommand
{
    public static Question Question { get; } = new(
        "bounds",
        "The published bounds and approximations that apply, beside the exact reliability where that is within reach.",
        "\"within(n=1000,r=30,window=100)\" --q 0.1",
        request => request.AsksLifetimes ? OverTimes(request) : OverModels(request),
        [Input.Systems, .. Input.Model, .. Input.Life, Input.Times, Input.Plot])
    {
        NeverExact = "the bounds are computed in floating point",
    };

    private static string[] Values => ["kind", "reliability", "unreliability"];

    private static Table OverModels(Request request)
    {
        if (request.Has(Input.Times))
        {
            throw Request.TimesWithoutLives();
        }

        Table table = new(["system", "components", "method"], Values);
        IReadOnlyList<GivenModel> models = request.Models();
        foreach (GivenSystem subject in request.Systems())
        {
            foreach (GivenModel model in models)
            {
                Add(table, [subject, model], subject.System.Bounds(model.Value, request.Token));
            }
        }

        return Plot(table, "components", models.Count);
    }

    private static Table OverTimes(Request request)
    {
        Table table = new(["system", "life", "t", "method"], Values) { Digits = 10 };
        double[] times = request.Times();
        foreach (GivenSystem subject in request.Systems())
        {
            foreach (GivenLife life in request.Lives())
            {
                foreach (double t in times)
                {
                    Add(table, [subject, life, Cell.Given(t)], subject.System.Bounds(life.Value, t, request.Token));
                }
            }
        }

        return Plot(table, "t", times.Length);
    }

    private static void Add(Table table, Cell[] keys, ImmutableArray<ReliabilityBound> bounds)
    {
        foreach ((string method, BoundKind kind, Probability reliability) in bounds)
        {
            table.Add([.. keys, method, $"{kind}".ToLowerInvariant(), .. Cell.Tails(reliability)]);
        }

        if (bounds[^1].Kind != BoundKind.Exact)
        {
            table.Note("The exact row is left out where it would take too long or too much memory.");
        }
        else if (bounds.Length == 1)
        {
            table.Note(
                "Where there is only the exact row, no published bound applies to the system with these components.");
        }
    }

    // With one point, a range in the system gives the curves.
    private static Table Plot(Table table, string x, int points) =>
        table.Plot(
            points == 1 && table.Rows[0][0].Value is GivenSystem { Point: not null } ? "system" : x,
            "reliability",
            "unreliability");
}
