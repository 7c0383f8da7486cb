using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class MttfCommand
{
    public static Question Question { get; } = new(
        "mttf",
        "The mean time to failure with its numerical error, the standard deviation, the median and the B10 life.",
        "\"m-consecutive(n=20,m=3,k=3,l=0..2,circular)\" --life \"exponential(rate=1)\"",
        Answer,
        [Input.Systems, .. Input.Life, Input.Maintenance, .. Input.Estimating]);

    public static Table Tabulate(Request request, bool isExact)
    {
        Table table = new(request.LifeKeys, ["mttf", "error", "sd", "median", "b10"]) { Digits = 10 };
        IReadOnlyList<GivenLife> lives = request.Lives();
        foreach (GivenSystem subject in request.Systems())
        {
            foreach (GivenLife life in lives)
            {
                SystemLifetime lifetime = request.Lifetime(subject, life);
                Cell[] mean = isExact ? Exact(lifetime, request.Token) : WithError(lifetime.Mttf(request.Token));
                table.Add([
                    .. request.KeysOf(subject, life),
                    .. mean,
                    table.Optional<Cell>("sd", () => Math.Sqrt(lifetime.Variance(request.Token).Value)),
                    table.Optional<Cell>("median", () => lifetime.Quantile(0.5, request.Token)),
                    table.Optional<Cell>("b10", () => lifetime.Quantile(0.1, request.Token)),
                ]);
            }
        }

        return table;
    }

    private static Table Answer(Request request) =>
        request.Tolerance is { } tolerance ? Estimated(request, tolerance) : Tabulate(request, request.IsExact);

    private static Table Estimated(Request request, double tolerance)
    {
        Table table = new(request.LifeKeys, ["mttf", "error", "sd", "median", "b10", "method"]) { Digits = 10 };
        table.Note("Only the mean is estimated, so with --tolerance sd, median and b10 are empty.");
        IReadOnlyList<GivenLife> lives = request.Lives();
        foreach (GivenSystem subject in request.Systems())
        {
            foreach (GivenLife life in lives)
            {
                Estimated<double> mean =
                    request.Lifetime(subject, life).EstimateMttf(tolerance, request.Seed, request.Token);
                Cell[] values = [Cell.Near(mean.Value, mean.Error), Cell.Near(mean.Error, mean.Error)];
                table.Add([.. request.KeysOf(subject, life), .. values, .. new Cell[3], mean.Method]);
            }
        }

        return table;
    }

    private static Cell[] Exact(SystemLifetime lifetime, CancellationToken cancellationToken)
    {
        try
        {
            return [lifetime.ExactMttf(cancellationToken), 0.0];
        }
        catch (InvalidOperationException)
        {
            // An infinite mean is no fraction, but it is exact.
            if (double.IsFinite(lifetime.Mttf(cancellationToken).Value))
            {
                throw;
            }

            return [double.PositiveInfinity, 0.0];
        }
    }

    private static Cell[] WithError(Estimate mean) => [mean.Value, mean.Error];
}
