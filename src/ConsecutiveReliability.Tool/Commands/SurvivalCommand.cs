namespace ConsecutiveReliability.Tool;

internal static class SurvivalCommand
{
    private const double Rounding = 4e-16, Promised = 1e-10;

    public static Question Question { get; } = new(
        "survival",
        "The probability that the system still works at each time, with the density and the hazard rate.",
        "\"consecutive(n=20,k=3)\" --life \"weibull(shape=2,scale=1000)\" --t 0..1000:250",
        request => Tabulate(request, request.Lives(), request.Times()),
        [Input.Systems, .. Input.Life, Input.Times, Input.Plot])
    {
        NeverExact = "the probabilities at a time are irrational in general",
    };

    public static Table Tabulate(Request request, IReadOnlyList<Life> lives, double[] times)
    {
        Table table = new(["system", "life", "t"], ["survival", "failure", "density", "hazard"]) { Digits = 10 };
        foreach (Subject subject in request.Systems())
        {
            foreach (Life life in lives)
            {
                // One time that is out of range refuses the whole curve, and then the others are asked for one by one.
                SystemLifetime lifetime = subject.System.Lifetime(life.Value, request.Token);
                Probability[]? curve = table.Optional<Probability[]>("survival", () => [.. lifetime.SurvivalCurve(times, request.Token)]);
                foreach ((int i, double t) in times.Index())
                {
                    Probability? survival =
                        curve?[i] ?? table.Optional<Probability?>("survival", () => lifetime.Survival(t, request.Token));
                    Cell[] results = survival is { } found ? Results(table, lifetime, t, found, request.Token) : new Cell[4];
                    table.Add([subject, life, Cell.Given(t), .. results]);
                }
            }
        }

        return table.Plot("t", "survival", "hazard");
    }

    private static Cell[] Results(Table table, SystemLifetime lifetime, double t, Probability survival, CancellationToken cancellationToken)
    {
        (WideDouble works, WideDouble fails) = (survival.WideValue, survival.Complement.WideValue);
        WideDouble? hazard = table.Optional<WideDouble?>("density and hazard", () => lifetime.Hazard(t, cancellationToken));

        // Each of the two costs a sweep, and the hazard gives the density while the system can still work.
        WideDouble? density = hazard is { IsFinite: false } ? lifetime.Density(t, cancellationToken) : hazard * works;
        double error = RelativeError(works < fails ? works : fails, t, density);
        return works < fails
            ? [Known(table, works, error), fails, Known(table, density, error), Known(table, hazard, 0)]
            : [works, Known(table, fails, error), Known(table, density, error), Known(table, hazard, error)];
    }

    // A tail magnifies the rounding of its own logarithm, and that of t by t·density/tail.
    private static double RelativeError(WideDouble tail, double t, WideDouble? density) => tail.Sign == 0
        ? 0
        : Rounding * Math.Max(-tail.Log10 * Math.Log(10), density is { IsFinite: true } slope ? (slope * t / tail).ToDouble() : 0);

    // Only the digits that the error leaves.
    private static Cell Known(Table table, WideDouble? result, double error)
    {
        if (result is not { } value)
        {
            return Cell.Empty;
        }

        if (error <= Promised || value.Sign == 0 || !value.IsFinite)
        {
            return value;
        }

        table.Note("So far out in a tail, rounding costs digits. Only those that are known are shown, and a cell with none is empty.");
        int digits = (int)-Math.Log10(Math.Min(error, 1));
        return digits > 0 ? (Cell)value with { KnownDigits = digits } : Cell.Empty;
    }
}
