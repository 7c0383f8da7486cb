using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class WaitCommand
{
    private static readonly TextOption Accept =
        new("--accept", "SYSTEM", "A G system that ends a start-up demonstration test by accepting.");

    public static Question Question { get; } = new(
        "wait",
        "The number of trials until the rule is first met. The systems are written without n.",
        "\"k-out-of-n(k=3)\" --accept \"consecutive(k=10,G)\" --p 0.9,0.95",
        Answer,
        [Input.Systems, Input.P, Input.Q, Input.ModelText, Accept]);

    private static Table Answer(Request request)
    {
        SystemTemplate? accept = request.Has(Accept) ? request.Read(Accept, SystemTemplate.Parse) : null;
        IReadOnlyList<GivenModel> models = request.Models();
        CancellationToken token = request.Token;
        Table table = new(["system", "components"], ["mean", "sd", "median", "accept_probability"]);
        foreach (GivenSystem subject in request.Templates())
        {
            foreach (GivenModel model in models)
            {
                WaitingTime wait = WaitingTime.Until(subject.Template, model.Value, accept, token);
                table.Add(
                    subject,
                    model,
                    request.IsExact && wait.ExactMean(token) is { } mean ? (Cell)mean : wait.Mean(token),
                    wait.StandardDeviation(token),
                    Median(() => wait.Quantile(0.5, token), table),
                    accept is null ? Cell.Empty
                        : request.IsExact ? (Cell)wait.ExactAcceptProbability(token) : wait.AcceptProbability(token));
            }
        }

        if (accept is not null)
        {
            table.Note($"The test accepts by {accept}. Rejection wins a tie.");
        }

        return table;
    }

    /// <summary>The median can need far more memory than the moments, which are worth having without it.</summary>
    public static Cell Median(Func<WideDouble> find, Table table)
    {
        try
        {
            return find();
        }
        catch (LimitExceededException error)
        {
            table.Note($"Empty cells under median: {error.Message}");
            return Cell.Empty;
        }
    }
}
