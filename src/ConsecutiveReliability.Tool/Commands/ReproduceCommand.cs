using System.CommandLine;
using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Reproduction;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class ReproduceCommand
{
    private static readonly Argument<string> Paper = new("PAPER")
    {
        Description = "One of makri, nashwan, kan-ozkut and eryilmaz. By default, all of them.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public static Question Question { get; } = new(
        "reproduce", "Recompute the tables of the papers from their parameters, beside the printed values.", "makri",
        Answer, Paper)
    {
        NeverExact = "the papers print decimals",
    };

    private static Table Answer(Request request)
    {
        PrintedValue[] all = PrintedValue.ReadAll();
        string wanted = request.Words(Paper).FirstOrDefault("");
        PrintedValue[] chosen =
            Array.FindAll(all, value => value.Paper.StartsWith(wanted, StringComparison.OrdinalIgnoreCase));
        if (chosen.Length == 0)
        {
            string papers = string.Join(", ", all.Select(value => value.Paper).Distinct());
            throw new RefusalException($"PAPER is {Failure.Quote(wanted)}, but must be the start of one of {papers}.");
        }

        string[] keys = ["paper", "table", "system", "components", "quantity", "at"];
        Table table = new(keys, ["printed", "recomputed", "status"]) { Digits = 8 };
        Recomputation recomputation = new(request.Token);
        List<string> statuses = [];
        foreach (PrintedValue value in chosen)
        {
            Cell recomputed = recomputation.Of(value);
            statuses.Add(value.StatusBeside(recomputed));
            table.Add(
                value.Paper, value.Table, value.System, value.Components, value.Quantity, value.At, value.Printed,
                recomputed, statuses[^1]);
        }

        IEnumerable<string> tally = statuses.CountBy(status => status).Select(each => $"{each.Value} {each.Key}");
        table.Captions.Add($"Of {chosen.Length} values: {string.Join(", ", tally)}.");
        table.Captions.Add(
            "rounding: the last digit is one off. simulated: the paper gives an estimate. "
            + "misprint: the value is wrong.");
        table.Captions.Add(
            "The printed values come from text extracted from the papers, "
            + "so a misprint may not be in the typeset paper.");
        return table;
    }
}
