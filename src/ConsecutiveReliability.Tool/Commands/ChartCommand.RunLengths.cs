using ConsecutiveReliability.Tool.Charts;
using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static partial class ChartCommand
{
    private const string Positive = "a number above 0, and at most 1e308";

    private static Table RunLengths(ControlChart[] charts, Request request)
    {
        double? arl = Target(charts, request);
        long? points = request.Has(Points) ? request.Integer(Points, 1, long.MaxValue) : null;
        double[] shifts = Numbers(request, Shift, byDefault: 0, double.IsFinite, "a number of at most 1e308 in size");
        double[] spreads = Numbers(request, Spread, byDefault: 1, IsPositive, Positive);
        Table table = new(
            ["rules", "shift", "spread"],
            [
                "arl", "sd", "median", .. points is null ? [] : (string[])["signal"],
                .. arl is null ? [] : (string[])["sigma"], .. request.EstimateColumns,
            ])
        {
            Digits = 12,
        };
        foreach (ControlChart chart in charts)
        {
            foreach ((double spread, double shift) in spreads.SelectMany(_ => shifts, (one, other) => (one, other)))
            {
                Row row = new(chart, shift, spread, arl, points, table, request.Token);
                table.Add([
                    chart.ToString(),
                    Cell.Given(shift),
                    Cell.Given(spread),
                    .. request.Tolerance is { } tolerance ? row.Estimated(tolerance, request.Seed) : row.Exact(),
                ]);
            }
        }

        string across = shifts.Length == 1 && spreads.Length > 1 ? "spread" : "shift";
        table.Chart = () => shifts.Length * spreads.Length > 1
            ? Draw(table, across, arl is null ? "arl" : "sigma")
            : throw new RefusalException("--plot needs a list in --shift or --spread, as in --shift 0..3:0.1.");
        return table;
    }

    private static Chart Draw(Table table, string across, string up)
    {
        Chart drawing = TableChart.Of(table, across, up);
        Panel panel = drawing.Panels[0] with
        {
            XTitle = $"{across}, in units of the chart's σ",
            YTitle = up == "arl" ? "average run length" : null,
            PrefersLog = up == "arl",
        };
        return drawing with { Panels = [panel] };
    }

    private static double? Target(ControlChart[] charts, Request request) =>
        Array.Find(charts, chart => chart.HasOpenSigma != request.Has(Arl)) is { } misfit
            ? throw new RefusalException(misfit.HasOpenSigma
                ? $"{Failure.Quote(misfit.ToString())} leaves sigma open. Give --arl X to solve for it."
                : $"--arl is given, but {Failure.Quote(misfit.ToString())} has nothing to solve for. Write sigma=?.")
            : request.Has(Arl) ? Checked(Arl, request.Read(Arl, text => new GivenNumber(text)), IsPositive, Positive)
            : null;

    private static bool IsPositive(double value) => value > 0 && double.IsFinite(value);

    private static double[] Numbers(
        Request request, TextOption option, double byDefault, Predicate<double> isAllowed, string allowed) =>
        request.Has(option)
            ? [.. request.Numbers(option).Select(number => Checked(option, number, isAllowed, allowed))]
            : [byDefault];

    private static double Checked(TextOption option, GivenNumber number, Predicate<double> isAllowed, string allowed) =>
        isAllowed(number.Wide.ToDouble())
            ? number.Wide.ToDouble()
            : throw new RefusalException($"{option.Name} is {Failure.Quote(number.Text)}, but must be {allowed}.");

    /// <summary>The results for one chart under one process.</summary>
    private sealed record Row(
        ControlChart Chart,
        double Shift,
        double Spread,
        double? Arl,
        long? Points,
        Table Table,
        CancellationToken Token)
    {
        public Cell[] Exact()
        {
            double? sigma = Arl is { } arl ? Chart.SolveSigma(arl, Shift, Spread, Token) : null;
            WaitingTime run = (sigma is { } limit ? Chart.WithSigma(limit) : Chart).RunLength(Shift, Spread, Token);
            return
            [
                run.Mean(Token),
                run.StandardDeviation(Token),
                WaitCommand.Median(() => run.Quantile(0.5, Token), Table),
                .. Optional(Points, points => run.EndsBy(points, Token)),
                .. Optional(sigma, value => value),
            ];
        }

        public Cell[] Estimated(double tolerance, long seed)
        {
            EstimatedRunLength run = Arl is { } arl
                ? Chart.EstimateSigma(arl, tolerance, Shift, Spread, seed, Token)
                : Chart.EstimateRunLength(tolerance, Shift, Spread, seed, Token);
            return
            [
                Cell.Near(run.Mean.Value, run.Mean.Error),
                Cell.Near(run.StandardDeviation, run.Mean.Error),
                WaitCommand.Median(() => run.Median(Token), Table),
                .. Optional(Points, points => Signal(run.EndsBy(points, Token))),
                .. Optional(run.Sigma, sigma => Cell.Near(sigma, sigma * run.Mean.Error / run.Mean.Value)),
                .. Cell.ErrorAndMethod(run.Mean),
            ];
        }

        private static Cell[] Optional<T>(T? value, Func<T, Cell> cell)
            where T : struct => value is { } given ? [cell(given)] : [];

        // A count of no runs, or of a few, would pass for a chance of 0.
        private Cell Signal(Estimated<Probability> chance)
        {
            if (chance.Error <= chance.Value.WideValue)
            {
                return Cell.Near(chance.Value.WideValue, chance.Error);
            }

            Table.Note("Empty cells under signal: too few of the sampled runs end so soon. Use a smaller tolerance.");
            return Cell.Empty;
        }
    }
}
