using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class FailuresCommand
{
    private const int Digits = 10;

    private static readonly string[] Conditions = ["given_working", "given_failed"];

    public static Question Question { get; } = new(
        "failures",
        "How many components have failed, in a system that works, in one that has failed, or as it fails.",
        "\"consecutive(n=6,k=2)\" --p 0.9",
        Answer,
        [Input.Systems, .. Input.Model, .. Input.Life, Input.Times, Input.Plot]);

    private static Table Answer(Request request) => (request.AsksLifetimes, request.Has(Input.Times)) switch
    {
        (false, false) => AtOneMoment(request),
        (false, true) => throw Request.TimesWithoutLives(),
        (true, false) => AtFailure(request),
        (true, true) => AtTimes(request),
    };

    private static Table AtOneMoment(Request request)
    {
        Table table = new(["system", "components", "count"], Conditions) { Digits = Digits };
        IReadOnlyList<GivenModel> models = request.Models();
        foreach (GivenSystem subject in request.Systems())
        {
            foreach (GivenModel model in models)
            {
                AddLaws(table, [subject, model], subject.System, model.Value, request);
            }
        }

        return table.Plot("count", Conditions);
    }

    private static Table AtTimes(Request request)
    {
        request.RefuseExact("the probabilities at a time are irrational");
        Table table = new(["system", "life", "t", "count"], Conditions) { Digits = Digits };
        IReadOnlyList<GivenLife> lives = request.Lives();
        double[] times = request.Times();
        foreach (GivenSystem subject in request.Systems())
        {
            foreach (GivenLife life in lives)
            {
                foreach (double t in times)
                {
                    ComponentModel model = life.Value.At(t, request.Token);
                    AddLaws(table, [subject, life, Cell.Given(t)], subject.System, model, request);
                }
            }
        }

        return table.Plot("count", Conditions);
    }

    private static Table AtFailure(Request request)
    {
        Table table = new(["system", "life", "count"], ["probability"]) { Digits = Digits };
        IReadOnlyList<GivenLife> lives = request.Lives();
        foreach (GivenSystem subject in request.Systems())
        {
            table.Expect(lives.Count * (subject.System.ComponentCount + 1.0));
            foreach (GivenLife life in lives)
            {
                SystemLifetime lifetime = request.Lifetime(subject, life);
                Cell[] law = request.IsExact
                    ? [.. lifetime.ExactFailedCountAtFailure(request.Token)]
                    : [.. lifetime.FailedCountAtFailure(request.Token)];
                foreach ((int count, Cell probability) in law.Index())
                {
                    table.Add(subject, life, count, probability);
                }
            }
        }

        return table.Plot("count", "probability");
    }

    private static void AddLaws(Table table, Cell[] keys, SystemStructure system, ComponentModel model, Request request)
    {
        table.Expect(system.ComponentCount + 1.0);
        Cell[]? working = table.Optional<Cell[]>(Conditions[0], () => request.IsExact
            ? [.. system.ExactFailedCountGivenWorking(model, request.Token)]
            : [.. system.FailedCountGivenWorking(model, request.Token)]);

        // One of the two outcomes is possible, so if neither has a law, the question is refused.
        Cell[]? failed = working is null ? GivenFailed() : table.Optional(Conditions[1], GivenFailed);
        for (int count = 0; count <= system.ComponentCount; count++)
        {
            table.Add([.. keys, count, working?[count] ?? Cell.Empty, failed?[count] ?? Cell.Empty]);
        }

        Cell[] GivenFailed() => request.IsExact
            ? [.. system.ExactFailedCountGivenFailed(model, request.Token)]
            : [.. system.FailedCountGivenFailed(model, request.Token)];
    }
}
