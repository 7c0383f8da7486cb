using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class SurvivalCommand
{
    private static readonly TextOption Age =
        new("--age", "X", "Take the system to have reached this age. --t still counts from 0.");

    public static Question Question { get; } = new(
        "survival",
        "The probability that the system still works at each time, with the density and the hazard rate.",
        "\"consecutive(n=20,k=3)\" --life \"weibull(shape=2,scale=1000)\" --t 0..1000:250",
        request => request.Tolerance is { } tolerance ? Estimated(request, tolerance)
            : request.Has(Age) ? FromAge(request)
            : Tabulate(request, request.Lives(), request.Times()),
        [Input.Systems, .. Input.Life, Input.Maintenance, Input.Times, Age, .. Input.Estimating, Input.Plot])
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

    private static Table Estimated(Request request, double tolerance)
    {
        if (request.Has(Age))
        {
            throw new RefusalException("--tolerance gives the survival of a new system. Leave out --age.");
        }

        (IReadOnlyList<GivenLife> lives, double[] times) = (request.Lives(), request.Times());
        string[] columns = ["survival", "failure", "density", "hazard", .. request.EstimateColumns];
        Table table = new([.. request.LifeKeys, "t"], columns) { Digits = 10 };
        table.Note("The density and the hazard are not estimated, so with --tolerance they are empty.");
        foreach (GivenSystem subject in request.Systems())
        {
            foreach (GivenLife life in lives)
            {
                SystemLifetime lifetime = request.Lifetime(subject, life);
                bool hasValue = false;
                foreach ((int i, double t) in times.Index())
                {
                    // A curve often has times that hardly any sample reaches. They stay empty, unless all are such.
                    Cell[]? values = hasValue || i < times.Length - 1
                        ? table.Optional("survival", () => At(lifetime, t))
                        : At(lifetime, t);
                    hasValue |= values is not null;
                    table.Add([.. request.KeysOf(subject, life), Cell.Given(t), .. values ?? new Cell[columns.Length]]);
                }
            }
        }

        return table.Plot("t", "survival");

        Cell[] At(SystemLifetime lifetime, double t)
        {
            Estimated<Probability> lasts = lifetime.EstimateSurvival(t, tolerance, request.Seed, request.Token);
            return [.. Cell.Tails(lasts), Cell.Empty, Cell.Empty, .. Cell.ErrorAndMethod(lasts)];
        }
    }

    private static Table FromAge(Request request)
    {
        IReadOnlyList<GivenLife> lives = request.Lives();
        WideDouble given = request.Time(Age).ToWideDouble();
        double age = given.Sign == 0 || (given.Sign > 0 && double.IsNormal(given.ToDouble()))
            ? given.ToDouble()
            : throw new RefusalException("--age must be 0, or from 1e-307 to 1e308.");
        double[] times = request.Has(Input.Times) ? request.Times() : [age];
        if (times.Any(t => t < age))
        {
            throw new RefusalException("--t has a time before --age. It counts from 0, and not from the age.");
        }

        string[] columns = ["survival", "failure", "density", "hazard", "age", "mean_residual_life"];
        Table table = new([.. request.LifeKeys, "t"], columns) { Digits = 10 };
        foreach (GivenSystem subject in request.Systems())
        {
            foreach (GivenLife life in lives)
            {
                SystemLifetime lifetime = request.Lifetime(subject, life);
                Cell[][] rows = Array.ConvertAll(times, t => CellsFromAge(table, lifetime, t, age, request.Token));
                Cell remaining = table.Optional<Cell>(
                    "mean_residual_life", () => lifetime.MeanResidualLife(age, request.Token).Value);
                foreach ((double t, Cell[] row) in times.Zip(rows))
                {
                    table.Add([.. request.KeysOf(subject, life), Cell.Given(t), .. row, Cell.Given(age), remaining]);
                }
            }
        }

        return table.Plot("t", "survival", "hazard");
    }

    // Reaching an age changes no later hazard.
    private static Cell[] CellsFromAge(
        Table table, SystemLifetime lifetime, double t, double age, CancellationToken token)
    {
        Probability survival = lifetime.ConditionalSurvival(t, age, token);
        WideDouble? hazard = table.Optional<WideDouble?>("density and hazard", () => lifetime.Hazard(t, token));
        WideDouble? density = survival.WideValue.Sign == 0 ? WideDouble.Zero : hazard * survival.WideValue;
        return [.. Cell.Tails(survival), density ?? Cell.Empty, hazard ?? Cell.Empty];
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
