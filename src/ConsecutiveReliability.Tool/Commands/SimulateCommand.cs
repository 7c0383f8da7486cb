using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class SimulateCommand
{
    private const int DefaultSamples = 100_000;

    private static readonly TextOption Samples =
        new("--samples", "N", $"How many orders of failure to draw. By default {DefaultSamples}.");

    private delegate IEnumerable<(Cell[] Keys, Estimate Result)> Estimator(SimulatedSignature simulated);

    public static Question Question { get; } = new(
        "simulate",
        "Estimate by Monte Carlo the signature, the reliability, the MTTF, or the survival at --t.",
        "\"within(n=200,r=20,window=50)\" --samples 10000 --seed 1 --life \"exponential(rate=1)\"",
        Answer,
        [Input.Systems, Samples, Input.Seed, .. Input.Model, .. Input.Life, Input.Times, Input.Plot])
    {
        NeverExact = "a simulation gives estimates",
    };

    private static Table Answer(Request request)
    {
        int samples = request.Has(Samples) ? (int)request.Integer(Samples, 1, int.MaxValue) : DefaultSamples;
        long seed = request.Seed;
        (Table table, Estimator estimate) = Plan(request);
        string orders = samples == 1 ? "order" : "orders";
        table.Note($"These are estimates, from {samples} random {orders} of failure with the seed {seed}.");
        foreach (GivenSystem subject in request.Systems())
        {
            table.Expect(request.HasComponents ? 0 : subject.System.ComponentCount);
            SimulatedSignature simulated = subject.System.SimulateSignature(samples, seed, request.Token);
            foreach ((Cell[] keys, Estimate result) in estimate(simulated))
            {
                table.Add([subject, .. keys, result.Value, result.Error]);
            }
        }

        return table;
    }

    // The options decide which quantity is estimated.
    private static (Table, Estimator) Plan(Request request)
    {
        CancellationToken token = request.Token;
        if (request.Has(Input.Times))
        {
            double[] times = request.Times();
            IReadOnlyList<GivenLife> lives = request.Lives();
            return (Estimates(["life", "t"], "survival", across: "t"), simulated =>
                from life in lives
                from t in times
                select Row(simulated.Survival(life.Value, t, token), life, Cell.Given(t)));
        }

        if (!request.HasComponents)
        {
            return (Estimates(["i"], "signature", across: "i"), simulated =>
                Enumerable.Range(1, simulated.ComponentCount).Select(i => Row(simulated.Samaniego[i], i)));
        }

        if (request.AsksLifetimes)
        {
            IReadOnlyList<GivenLife> lives = request.Lives();
            return (Estimates(["life"], "mttf", across: "system"), simulated =>
                lives.Select(life => Row(simulated.Mttf(life.Value, token), life)));
        }

        IReadOnlyList<GivenModel> models = request.Models();
        return (
            Estimates(["components"], "reliability", across: models.Count > 1 ? "components" : "system"),
            simulated =>
                models.Select(model => Row(simulated.Reliability(model.Value, token), model)));
    }

    private static (Cell[], Estimate) Row(Estimate result, params Cell[] keys) => (keys, result);

    private static Table Estimates(string[] keys, string quantity, string across) =>
        new Table(["system", .. keys], [quantity, "standard_error"]) { Digits = 6 }.Plot(across, quantity);
}
