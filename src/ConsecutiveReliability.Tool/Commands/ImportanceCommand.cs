using System.CommandLine;
using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class ImportanceCommand
{
    private const int Digits = 8;
    private const int Leaders = 3;

    private static readonly string[] Measures = ["birnbaum", "criticality", "diagnostic", "raw", "rrw"];

    private static readonly Option<bool> CutSets = new("--cut-sets")
    {
        Description = "Add the Fussell–Vesely importance by minimal cut sets.",
        Arity = ArgumentArity.Zero,
    };

    public static Question Question { get; } = new(
        "importance",
        "How much each component matters, at one moment, over the system's life, "
        + "or in the long run of its maintenance.",
        "\"consecutive(n=6,k=2)\" --p 0.9",
        Answer,
        [Input.Systems, .. Input.Model, .. Input.Life, Input.Maintenance, Input.Times, CutSets, Input.Plot]);

    public static Table AtOneMoment(Request request, IReadOnlyList<GivenModel> models)
    {
        Table table = new(["system", "components", "component", "name"], MeasuresAsked(request)) { Digits = Digits };
        foreach (GivenSystem subject in request.Systems())
        {
            table.Expect((double)models.Count * subject.System.ComponentCount);
            foreach (GivenModel model in models)
            {
                foreach ((int i, Cell[] measures) in MeasuresOf(subject.System, model.Value, request, table).Index())
                {
                    table.Add([subject, model, i + 1, request.File?.Name(i), .. measures]);
                }
            }
        }

        return Ranked(table, "birnbaum", "criticality");
    }

    public static Table OverTheLife(Request request, bool isExact)
    {
        Table table = new(["system", "life", "component", "name"], ["barlow_proschan"]) { Digits = Digits };
        IReadOnlyList<GivenLife> lives = request.Lives();
        foreach (GivenSystem subject in request.Systems())
        {
            table.Expect((double)lives.Count * subject.System.ComponentCount);
            foreach (GivenLife life in lives)
            {
                foreach ((int i, Cell share) in BarlowProschan(subject.System, life, isExact, request.Token).Index())
                {
                    table.Add(subject, life, i + 1, request.File?.Name(i), share);
                }
            }
        }

        return Ranked(table, "barlow_proschan");
    }

    public static Table InTheLongRun(Request request)
    {
        Table table =
            new([.. request.LifeKeys, "component", "name"], [.. Measures, "barlow_proschan"]) { Digits = Digits };
        IReadOnlyList<GivenLife> lives = request.Lives();
        foreach (GivenSystem subject in request.Systems())
        {
            table.Expect((double)lives.Count * subject.System.ComponentCount);
            foreach (GivenLife life in lives)
            {
                foreach (OutageImportance part in request.Maintained(subject, life).Importance(request.Token))
                {
                    if (part.BarlowProschan is null)
                    {
                        table.Note("Empty cells under barlow_proschan: it needs independent lifetimes here.");
                    }

                    table.Add([
                        .. request.KeysOf(subject, life),
                        part.Component + 1,
                        request.File?.Name(part.Component),
                        part.Birnbaum,
                        part.Criticality,
                        part.Diagnostic,
                        part.RiskAchievementWorth,
                        part.RiskReductionWorth,
                        part.BarlowProschan ?? Cell.Empty,
                    ]);
                }
            }
        }

        return Ranked(table, "criticality", "barlow_proschan");
    }

    private static Table UnderMaintenance(Request request)
    {
        request.RefuseExact("importance under maintenance is computed in floating point");
        return request.Has(Input.Times)
            ? throw new RefusalException(
                "Under maintenance, importance is a question about the long run. Leave out --t.")
            : InTheLongRun(request);
    }

    private static Table Answer(Request request) => (request.AsksLifetimes, request.Has(Input.Times)) switch
    {
        var (overLives, atTimes) when request.Has(CutSets) && (request.HasMaintenance || (overLives && !atTimes)) =>
            throw new RefusalException(
                "--cut-sets is a question about one moment. Give MODEL, or LIFE with --t and without --maintenance."),
        _ when request.HasMaintenance => UnderMaintenance(request),
        (false, false) when !request.Has(CutSets) && request.Systems().Any(subject => subject.System.NamesStates) =>
            ByState(request),
        (false, false) => AtOneMoment(request, request.Models()),
        (false, true) => throw Request.TimesWithoutLives(),
        (true, false) => OverTheLife(request, request.IsExact),
        (true, true) => AtTimes(request),
    };

    private static Table ByState(Request request)
    {
        IReadOnlyList<GivenModel> models = request.Models();
        Table table = new(["system", "components", "component", "name", "state"], ["reliability", "unreliability"]);
        foreach (GivenSystem subject in request.Systems())
        {
            table.Expect(models.Sum(model => (double)model.Value.StateCount) * subject.System.ComponentCount);
            foreach (GivenModel model in models)
            {
                foreach ((int i, IEnumerable<Cell[]?> states) in TailsByState(subject.System, model.Value).Index())
                {
                    foreach ((int state, Cell[]? tails) in states.Index())
                    {
                        table.Add([subject, model, i + 1, request.File?.Name(i), state + 1, .. tails ?? Never()]);
                    }
                }
            }
        }

        table.Captions.Add("Each row is the system's reliability given that the component is in that state.");
        return table.Plot("component", "reliability", "unreliability");

        IEnumerable<IEnumerable<Cell[]?>> TailsByState(SystemStructure system, ComponentModel model) => request.IsExact
            ? system.ExactImportanceByState(model, request.Token)
                .Select(states => states.Select(given => given is { } exact ? Cell.Tails(exact) : null))
            : system.ImportanceByState(model, request.Token)
                .Select(states => states.Select(given => given is { } rounded ? Cell.Tails(rounded) : null));

        Cell[] Never()
        {
            table.Note("Empty cells: the component is never in that state.");
            return [Cell.Empty, Cell.Empty];
        }
    }

    private static Table AtTimes(Request request)
    {
        request.RefuseExact("the probabilities at a time are irrational");
        string[] columns = ["barlow_proschan", .. MeasuresAsked(request)];
        Table table = new(["system", "life", "t", "component", "name"], columns) { Digits = Digits };
        IReadOnlyList<GivenLife> lives = request.Lives();
        double[] times = request.Times();
        foreach (GivenSystem subject in request.Systems())
        {
            table.Expect((double)lives.Count * times.Length * subject.System.ComponentCount);
            foreach (GivenLife life in lives)
            {
                Cell[]? shares =
                    table.Optional("barlow_proschan", () => BarlowProschan(subject.System, life, false, request.Token));
                foreach (double t in times)
                {
                    ComponentModel model = life.Value.At(t, request.Token);
                    foreach ((int i, Cell[] measures) in MeasuresOf(subject.System, model, request, table).Index())
                    {
                        table.Add([
                            subject,
                            life,
                            Cell.Given(t),
                            i + 1,
                            request.File?.Name(i),
                            shares?[i] ?? Cell.Empty,
                            .. measures,
                        ]);
                    }
                }
            }
        }

        return table.Plot(
            times.Length > table.Rows.Count / times.Length ? "t" : "component", "birnbaum", "criticality");
    }

    // The rows stay in the order of the line. For one system and model, a caption names the components that lead.
    private static Table Ranked(Table table, params string[] measures)
    {
        bool isOneCase = table.IsConstant(0) && table.IsConstant(1);
        foreach (string measure in isOneCase ? measures : [])
        {
            if (LeadersIn(table, table.IndexOf(measure)) is [_, ..] names)
            {
                table.Captions.Add($"Highest {measure}: {string.Join(", ", names)}.");
            }
        }

        return table.Plot("component", measures);
    }

    private static string[] LeadersIn(Table table, int column)
    {
        IEnumerable<Cell[]> ranked =
            table.Rows.Where(row => !row[column].IsEmpty).OrderByDescending(row => row[column].Size!.Value);
        Cell[][] top = [.. ranked.Take(Leaders + 1)];

        // Where more components tie than the caption has room for, naming some of them would mislead.
        return [.. top.TakeWhile(row => Rounded(row) != Rounded(top[^1])).Select(Label)];

        string Rounded(Cell[] row) => $"{row[column].Size:G8}";

        string Label(Cell[] row) => row[table.IndexOf("name")] is { IsEmpty: false } name
            ? $"{row[table.IndexOf("component")].Text()} ({name.Text()})"
            : row[table.IndexOf("component")].Text();
    }

    private static Cell[] BarlowProschan(SystemStructure system, GivenLife life, bool isExact, CancellationToken token)
    {
        SystemLifetime lifetime = system.Lifetime(life.Value, token);
        return isExact
            ? [.. lifetime.ExactBarlowProschanImportance(token)]
            : [.. lifetime.BarlowProschanImportance(token)];
    }

    private static string[] MeasuresAsked(Request request) =>
        request.Has(CutSets) ? [.. Measures, "fussell_vesely"] : Measures;

    private static IEnumerable<Cell[]> MeasuresOf(
        SystemStructure system, ComponentModel model, Request request, Table table)
    {
        IEnumerable<Cell[]> rows = UsualMeasuresOf(system, model, request, table);
        if (!request.Has(CutSets))
        {
            return rows;
        }

        Cell[]? byCutSets = table.Optional<Cell[]>("fussell_vesely", () => request.IsExact
            ? [.. system.ExactFussellVeselyImportance(model, request.Token)]
            : [.. system.FussellVeselyImportance(model, request.Token)]);
        return rows.Select((row, i) => (Cell[])[.. row, byCutSets?[i] ?? Cell.Empty]);
    }

    private static IEnumerable<Cell[]> UsualMeasuresOf(
        SystemStructure system, ComponentModel model, Request request, Table table)
    {
        return request.IsExact
            ? Rows(system.ExactImportance(model, request.Token), one => one.Birnbaum, one =>
            [
                one.Criticality,
                one.Diagnostic,
                one.RiskAchievementWorth,
                one.RiskReductionWorth ?? (Cell)WideDouble.PositiveInfinity,
            ])
            : Rows(system.Importance(model, request.Token), one => one.Birnbaum, one =>
                [one.Criticality, one.Diagnostic, one.RiskAchievementWorth, one.RiskReductionWorth]);

        // The ratios divide by the unreliability, so either every component has them or none has.
        IEnumerable<Cell[]> Rows<T>(ImmutableArray<T> components, Func<T, Cell> birnbaum, Func<T, Cell[]> ratios)
        {
            bool canFail = table.Optional(string.Join(", ", Measures[1..]), () => ratios(components[0])) is not null;
            return components.Select(
                one => (Cell[])[birnbaum(one), .. canFail ? ratios(one) : new Cell[Measures.Length - 1]]);
        }
    }
}
