using ConsecutiveReliability.Tool.Charts;
using ConsecutiveReliability.Tool.Commands;
using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Reports;

/// <summary>The sections of the HTML report, each made from the table of another command.</summary>
internal sealed class Report(Request request, HtmlPage page)
{
    public const int MostSystems = 8;

    // Past these sizes a section would take far longer than the rest of the page, and show less.
    private const int LongestWithSignature = 200;
    private const int LongestWithImportance = 100_000;

    private readonly GivenSystem[] subjects = [.. request.Systems()];

    public void Write(Table overview)
    {
        bool hasLives = request.Has(Input.Times) || (request.HasComponents && request.AsksLifetimes);
        Table? main = hasLives ? MttfCommand.Tabulate(request, request.IsExact)
            : request.HasComponents ? ReliabilityCommand.Question.Answer(request)
            : null;
        page.Open(subjects[0].Point?.Range.Text ?? Escape.Brief(string.Join(", ", subjects.Select(subject => subject.Text)), 200));
        foreach (string rule in ReadableTable.Rules(subjects))
        {
            page.Rule(rule);
        }

        if (main is not null)
        {
            page.Note($"Components: {Escape.Brief(string.Join(", ", main.Rows.Select(row => row[1].Text()).Distinct()), 300)}");
        }

        Summary(overview, main);
        Section("Importance", LongestWithImportance, () => Importance(hasLives));
        Section(hasLives ? "Survival" : "Reliability", int.MaxValue, hasLives ? Survival : Reliability);
        Section("Signature", LongestWithSignature, () => Show(SignatureCommand.Question.Answer(request)));
        page.Close(request.Arguments);
    }

    private static string Caption(string column) => column switch
    {
        "n_f" => "fewest failures to fail",
        "n_w" => "most failures survived",
        "mttf" => "mean time to failure",
        "sd" => "standard deviation",
        "median" => "median life",
        "b10" => "B10 life",
        _ => column,
    };

    private static IEnumerable<(string, Cell)> Figures(Table table) => table.Columns.Zip(table.Rows[0]).Skip(table.KeyCount)
        .Where(figure => figure.First is not ("rule" or "n" or "error")).Select(figure => (Caption(figure.First), figure.Second));

    // The first round step that reaches the end in at most 60.
    private static double[] RoundTimes(double end)
    {
        Rational unit = Rational.Pow(10, (int)Math.Floor(Math.Log10(end)) - 2);
        Rational step = unit * ((long[])[2, 5, 10, 20]).First(factor => 60 * factor * unit.ToDouble() >= end);
        return [.. Enumerable.Range(0, (int)Math.Ceiling(end / step.ToDouble()) + 1).Select(i => (step * i).ToDouble())];
    }

    private void Summary(Table overview, Table? main)
    {
        Table[] tables = main is null ? [overview] : [main, overview];
        page.Figures(tables.Where(table => table.Rows.Count == 1).SelectMany(Figures));
        foreach (Table table in tables.Where(table => table.Rows.Count > 1 || table.Notes.Count > 0 || (request.IsExact && table == main)))
        {
            page.Table(table);
        }
    }

    // A section without an answer says why, and the rest of the page stands.
    private void Section(string title, int mostComponents, Action write)
    {
        page.Heading(title);
        if (subjects.Any(subject => subject.System.ComponentCount > mostComponents))
        {
            page.Note($"Left out above {mostComponents} components. The command conrel {title.ToLowerInvariant()} gives it.");
            return;
        }

        try
        {
            write();
        }
        catch (Exception error) when (error is InvalidOperationException || Failure.Of(error).Code == ExitCode.PastLimit)
        {
            page.Note($"Left out. {error.Message}");
        }
    }

    private void Importance(bool hasLives)
    {
        (Table table, string measure) =
            hasLives ? (ImportanceCommand.OverTheLife(request, isExact: false), "Barlow–Proschan importance")
            : request.HasComponents ? (ImportanceCommand.AtOneMoment(request, request.Models()), "Birnbaum importance")
            : (ImportanceCommand.AtOneMoment(request, [GivenModel.Of(ComponentModel.Iid(0.5m))]), "Structural importance");
        foreach (GivenSystem subject in subjects)
        {
            Cell[][] rows = [.. table.Rows.Where(row => row[0].Value == subject).Take(subject.System.ComponentCount)];
            IEnumerable<string?> caption =
            [
                measure,
                subjects.Length > 1 ? subject.ShortName : null,
                table.Rows[^1][1] != rows[0][1] ? rows[0][1].Text() : null,
            ];
            WideDouble[] values = [.. rows.Select(row => row[table.KeyCount].Size!.Value)];
            page.Image(SystemDrawing.Of(subject, values, i => request.File?.Name(i), string.Join(", ", caption.OfType<string>())));
        }

        Show(table);
        if (!request.HasComponents)
        {
            page.Note("No components were given, so these are the measures at p = 1/2, which the structure alone decides.");
        }
    }

    private void Reliability()
    {
        page.Note("The curves are for independent, identical components.");
        Draw(ReliabilityCommand.Curves(subjects, request.Token));
    }

    private void Survival()
    {
        IReadOnlyList<GivenLife> lives = request.Lives();
        double[] times = request.Has(Input.Times) ? request.Times() : RoundTimes(subjects
            .SelectMany(_ => lives, (subject, life) => subject.System.Lifetime(life.Value, request.Token))
            .Max(lifetime => lifetime.Quantile(0.99, request.Token)));
        Show(SurvivalCommand.Tabulate(request, lives, times));
    }

    private void Show(Table table)
    {
        Draw(table.Chart!());
        page.Table(table);
    }

    private void Draw(Chart chart) => page.Image(ChartSvg.Of(chart with { Title = "" }));
}
