using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class SimulateCommand
{
    private const int DefaultSamples = 100_000, DefaultSeed = 1;

    private static readonly TextOption Samples = new("--samples", "N", $"How many orders of failure to draw. By default {DefaultSamples}.");
    private static readonly TextOption Seed =
        new("--seed", "S", $"A whole number. One seed always gives one result. By default {DefaultSeed}.");

    public static Question Question { get; } = new(
        "simulate",
        "Estimate the signature by Monte Carlo, for a system too large to count. With lifetimes, the MTTF, or the survival at --t.",
        "\"within(n=200,r=20,window=50)\" --samples 10000 --seed 1 --life \"exponential(rate=1)\"",
        Answer,
        [Input.Systems, Samples, Seed, .. Input.Life, Input.Times, Input.Plot])
    {
        NeverExact = "a simulation gives estimates",
    };

    private static Table Answer(Request request)
    {
        int samples = request.Has(Samples) ? (int)request.Integer(Samples, 1, int.MaxValue) : DefaultSamples;
        long seed = request.Has(Seed) ? request.Integer(Seed, long.MinValue, long.MaxValue) : DefaultSeed;
        double[]? times = request.Has(Input.Times) ? request.Times() : null;
        IReadOnlyList<GivenLife>? lives = times is not null || request.HasComponents ? request.Lives() : null;
        Table table = lives is null ? Estimates(["i"], "signature").Plot("i", "signature")
            : times is null ? Estimates(["life"], "mttf").Plot("system", "mttf")
            : Estimates(["life", "t"], "survival").Plot("t", "survival");
        table.Note($"These are estimates, from {samples} random {(samples == 1 ? "order" : "orders")} of failure with the seed {seed}.");
        foreach (GivenSystem subject in request.Systems())
        {
            table.Expect(lives is null ? subject.System.ComponentCount : 0);
            SimulatedSignature simulated = subject.System.SimulateSignature(samples, seed, request.Token);
            foreach ((Cell[] keys, Estimate estimate) in Rows(simulated, lives, times, request.Token))
            {
                table.Add([subject, .. keys, estimate.Value, estimate.Error]);
            }
        }

        return table;
    }

    private static IEnumerable<(Cell[] Keys, Estimate Estimate)> Rows(
        SimulatedSignature simulated, IReadOnlyList<GivenLife>? lives, double[]? times, CancellationToken token)
    {
        for (int i = 1; lives is null && i <= simulated.ComponentCount; i++)
        {
            yield return ([i], simulated.Samaniego[i]);
        }

        foreach (GivenLife life in lives ?? [])
        {
            if (times is null)
            {
                yield return ([life], simulated.Mttf(life.Value, token));
            }

            foreach (double t in times ?? [])
            {
                yield return ([life, Cell.Given(t)], simulated.Survival(life.Value, t, token));
            }
        }
    }

    private static Table Estimates(string[] keys, string quantity) => new(["system", .. keys], [quantity, "standard_error"]) { Digits = 6 };
}
