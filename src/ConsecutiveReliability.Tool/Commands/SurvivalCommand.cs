using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class SurvivalCommand
{
    public static Question Question { get; } = new(
        "survival",
        "The probability that the system still works at each time, with the density and the hazard rate.",
        "\"consecutive(n=20,k=3)\" --life \"weibull(shape=2,scale=1000)\" --t 0..1000:250",
        request => Tabulate(request, request.Lives(), request.Times()),
        [Input.Systems, .. Input.Life, Input.Maintenance, Input.Times, Input.Plot])
    {
        NeverExact = "the probabilities at a time are irrational in general",
    };

    public static Table Tabulate(Request request, IReadOnlyList<GivenLife> lives, double[] times)
    {
        Table table = new([.. request.LifeKeys, "t"], ["survival", "failure", "density", "hazard"]) { Digits = 10 };
        foreach (GivenSystem subject in request.Systems())
        {
            foreach (GivenLife life in lives)
            {
                // One time out of range refuses the whole curve, and then the times are asked for one by one.
                SystemLifetime lifetime = request.Lifetime(subject, life);
                LifetimePoint[]? curve = Points(lifetime, times);
                foreach ((int i, double t) in times.Index())
                {
                    LifetimePoint? point = curve?[i] ?? Points(lifetime, t)?[0];
                    if (point is { Hazard: null })
                    {
                        // Asked for alone, it says why it has no value.
                        table.Optional("density and hazard", () => lifetime.Hazard(t, request.Token));
                    }

                    Cell[] values = point is null ? new Cell[4] : Cells(table, point);
                    table.Add([.. request.KeysOf(subject, life), Cell.Given(t), .. values]);
                }
            }
        }

        return table.Plot("t", "survival", "hazard");

        LifetimePoint[]? Points(SystemLifetime lifetime, params double[] at) =>
            table.Optional<LifetimePoint[]>("survival", () => [.. lifetime.Points(at, request.Token)]);
    }

    private static Cell[] Cells(Table table, LifetimePoint point) =>
    [
        Known(table, point.Survival.WideValue, point.SurvivalDigits),
        Known(table, point.Survival.Complement.WideValue, point.FailureDigits),
        Known(table, point.Density, point.DensityDigits),
        Known(table, point.Hazard, point.HazardDigits),
    ];

    private static Cell Known(Table table, WideDouble? result, int? digits)
    {
        if (digits is not null)
        {
            table.Note("So far out in a tail, rounding costs digits. "
                + "Only those that are known are shown, and a cell with none is empty.");
        }

        return result is { } value && digits != 0 ? (Cell)value with { KnownDigits = digits } : Cell.Empty;
    }
}
