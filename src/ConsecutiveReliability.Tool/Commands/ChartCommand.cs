using System.CommandLine;
using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static partial class ChartCommand
{
    private static readonly Argument<string[]> Rules = new("RULES")
    {
        Description = "western-electric, nelson, westgard, or any(…) of zone([r],[window],sigma,[side]), "
            + "inside(k,sigma), outside(k,sigma), swing(sigma), trend(k) and alternating(k). Several are compared.",
        Arity = ArgumentArity.OneOrMore,
    };

    private static readonly TextOption Shift =
        new("--shift", "LIST", "The mean of the points, in units of the chart's σ: 1 or 0..2:0.5. By default 0.");

    private static readonly TextOption Spread =
        new("--spread", "LIST", "Their standard deviation, in the same unit. By default 1.");

    private static readonly TextOption Points = new("--points", "N", "Also give the chance of a signal by then.");

    private static readonly TextOption Arl = new("--arl", "X", "The average run length for which sigma=? is found.");

    private static readonly TextOption Mean = new("--mean", "M", "The chart's centre line, in the unit of --data.");

    private static readonly TextOption Sd = new("--sd", "S", "The chart's σ, in the unit of --data.");

    private static readonly TextOption Column =
        new("--column", "NAME", "The column of --data, where several have numbers.");

    private static readonly Option[] ForRunLengths =
        [Shift, Spread, Points, Arl, Input.Tolerance, Input.Seed, Input.Plot];

    private static readonly Option[] ForData = [Mean, Sd, Column];

    public static Question Question { get; } = new(
        "chart",
        "How long a control chart runs until its rules signal, or where they do in measured data.",
        "western-electric --shift 0..2:0.5",
        Answer,
        [Rules, .. ForRunLengths, Input.Data, .. ForData, Input.Sheet])
    {
        NeverExact = "a chart's points are normal or measured",
    };

    private static Table Answer(Request request)
    {
        ControlChart[] charts = [.. request.Words(Rules).Select(ControlChart.Parse)];
        bool hasData = request.Has(Input.Data);
        if (Array.Find(hasData ? ForRunLengths : ForData, request.Has) is { } stray)
        {
            throw new RefusalException(hasData
                ? $"{stray.Name} is for run lengths, but --data lists signals. Leave out one of them."
                : $"{stray.Name} describes measured data. Give --data FILE with it.");
        }

        return hasData ? Signals(charts, request) : RunLengths(charts, request);
    }

    private static Table Signals(ControlChart[] charts, Request request)
    {
        if (charts is not [var chart])
        {
            throw new RefusalException("--data takes one chart. Join the rules with any(…).");
        }

        (Rational mean, Rational sd) = (request.Read(Mean, Rational.Parse), request.Read(Sd, Rational.Parse));
        if (sd.Sign <= 0)
        {
            throw new RefusalException($"--sd is {Failure.Quote(request.Text(Sd)!)}, but must be above 0.");
        }

        ImmutableArray<Rational> values = request.Measurements(request.Text(Column), mean);
        ImmutableArray<ChartSignal> signals = chart.ExactSignals(values, mean, sd, request.Token);
        Table table = new(["point"], ["value", "rule"]);
        foreach (ChartSignal signal in signals)
        {
            table.Add(signal.Index + 1, Cell.Given(signal.Value), signal.Rule);
        }

        int points = signals.DistinctBy(signal => signal.Index).Count();
        table.Captions.Add($"Points that signal: {points} of {values.Length}.");
        return table;
    }
}
