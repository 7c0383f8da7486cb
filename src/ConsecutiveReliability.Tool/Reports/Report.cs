using ConsecutiveReliability.Tool.Commands;
using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Reports;

/// <summary>The sections of the HTML report, each made from the table of another command.</summary>
internal sealed partial class Report
{
    public const int MostSystems = 8;

    // Past these sizes a section would take far longer than the rest of the page, and show less.
    private const int LongestWithSignature = 200;
    private const int LongestWithImportance = 100_000;

    private readonly Request request;
    private readonly HtmlPage page;
    private readonly GivenSystem[] subjects;
    private readonly bool hasLives;
    private readonly string? timeUnit;

    public Report(Request request, TextWriter writer)
    {
        this.request = request;
        subjects = [.. request.Systems()];
        hasLives =
            request.Has(Input.Times) || request.HasMaintenance || (request.HasComponents && request.AsksLifetimes);
        timeUnit = hasLives ? request.ReadTimeUnit()?.ToString().ToLowerInvariant() : null;
        page = new(writer, request.Digits, new(timeUnit));
    }

    public void Write(Table overview, string? title)
    {
        Table? main = MainResults();
        string? source = Path.GetFileNameWithoutExtension(request.File?.Path);
        page.Open(title ?? (source is null ? "Reliability report" : $"Reliability report: {source}"));
        Introduction(main);
        Summary(overview, main);
        bool isDependent = DependentLives.Any();
        if (isDependent)
        {
            Section("What failing together changes", "survival", int.MaxValue, Dependence);
        }

        int longest = isDependent ? LongestWithDependentImportance : LongestWithImportance;
        if (!Section("Which components matter most", "importance", longest, Importance)
            && subjects.Select(SystemDrawing.OfBareGrid).OfType<string>().Distinct().ToArray() is [_, ..] grids)
        {
            page.Figures(grids);
        }

        if (request.HasMaintenance)
        {
            MaintenanceSections();
        }
        else if (hasLives)
        {
            Section("How the system ages", "survival", int.MaxValue, Survival);
        }
        else
        {
            Section("What better components would give", "reliability", int.MaxValue, Reliability);
        }

        Section("How many failures it takes", "signature", LongestWithSignature, Signature);
        page.Close(request.Arguments.Select(WithoutFolders), request.FileCitation);
    }

    // The first round step that reaches the end in at most 60.
    private static double[] RoundTimes(double end)
    {
        Rational unit = Rational.Pow(10, (int)Math.Floor(Math.Log10(end)) - 2);
        Rational step = unit * ((long[])[2, 5, 10, 20]).First(factor => 60 * factor * unit.ToDouble() >= end);
        int steps = (int)Math.Ceiling(end / step.ToDouble());
        return [.. Enumerable.Range(0, steps + 1).Select(i => (step * i).ToDouble())];
    }

    private static IEnumerable<(string, Cell)> Results(Table table) => table.Columns.Zip(table.Rows[0])
        .Skip(table.KeyCount)
        .Where(result => result.First is not ("rule" or "n" or "error"));

    private string WithoutFolders(string argument)
    {
        string?[] paths = [request.Text(Input.Components), request.Text(Input.Output)];
        string? path = paths.OfType<string>()
            .Where(path => argument.EndsWith(path, StringComparison.Ordinal))
            .MaxBy(path => path.Length);
        return path is null ? argument : argument[..^path.Length] + Path.GetFileName(path);
    }

    private Table? MainResults()
    {
        if (request.HasMaintenance)
        {
            return AvailabilityCommand.InTheLongRun(request, request.IsExact);
        }

        if (hasLives)
        {
            return MttfCommand.Tabulate(request, request.IsExact);
        }

        return request.HasComponents ? ReliabilityCommand.Question.Answer(request) : null;
    }

    private void Introduction(Table? main)
    {
        foreach (string rule in ReadableTable.Rules(subjects))
        {
            page.Rule(rule);
        }

        page.Note($"System: {List(subjects.Select(each => each.Point?.Range.Text ?? each.Text))}");
        if (main is not null)
        {
            page.Note($"Components: {List(main.Rows.Select(row => row[1].Text()))}");
        }

        if (hasLives)
        {
            page.Note(timeUnit is not null
                ? $"{MaintenanceSentence} Times are in {timeUnit}."
                : $"{MaintenanceSentence} Times are in the unit in which the components' lifetimes were given.");
        }

        foreach (string note in request.Notes)
        {
            page.Notice(note);
        }

        static string List(IEnumerable<string> texts) => Escape.Brief(string.Join(", ", texts.Distinct()), 300);
    }

    private void Summary(Table overview, Table? main)
    {
        Table[] tables = main is null ? [overview] : [main, overview];
        page.Cards(tables.Where(table => table.Rows.Count == 1).SelectMany(Results));
        foreach (Table table in tables)
        {
            if (table.Rows.Count > 1 || (request.IsExact && table == main))
            {
                page.Table(table);
            }
            else
            {
                page.Notes(table);
            }
        }
    }

    // A section without an answer says why, and the rest of the page stands.
    private bool Section(string title, string command, int mostComponents, Action write)
    {
        page.Heading(title);
        if (subjects.Any(subject => subject.System.ComponentCount > mostComponents))
        {
            page.Note($"Left out above {mostComponents} components. It is the subject of conrel {command}.");
            return false;
        }

        try
        {
            write();
            return true;
        }
        catch (Exception error)
            when (error is InvalidOperationException || Failure.Of(error).Code == ExitCode.PastLimit)
        {
            page.Note($"Left out. {error.Message}");
            return false;
        }
    }

    private void Importance()
    {
        if (request.HasMaintenance)
        {
            Importance(ImportanceCommand.InTheLongRun(request), "criticality", "barlow_proschan");
        }
        else if (DependentLives.Any())
        {
            ImportanceAtOneTime();
        }
        else if (hasLives)
        {
            Importance(ImportanceCommand.OverTheLife(request, isExact: false), "barlow_proschan");
        }
        else if (request.HasComponents)
        {
            Importance(ImportanceCommand.AtOneMoment(request, request.Models()), "criticality", "birnbaum");
        }
        else
        {
            page.Note(
                "No components were given, so this is their structural importance: each works with the chance 1/2.");
            Importance(ImportanceCommand.AtOneMoment(request, [GivenModel.Of(ComponentModel.Iid(0.5m))]), "birnbaum");
        }
    }

    // Each system is drawn for the first model, and coloured by the first measure that has values.
    private void Importance(Table table, params string[] measures)
    {
        foreach (GivenSystem subject in subjects)
        {
            Cell[][] rows = [.. table.Rows.Where(row => row[0].Value == subject).Take(subject.System.ComponentCount)];
            string[] known = Array.FindAll(measures, measure => !rows[0][table.IndexOf(measure)].IsEmpty);
            List<string> caption = [Vocabulary.Name(known[0])];
            if (subjects.Length > 1)
            {
                caption.Add(subject.ShortName);
            }

            if (!table.IsConstant(1))
            {
                caption.Add(rows[0][1].Text());
            }

            page.Figures(SystemDrawing.Of(subject, Values(known[0]), NameOf, string.Join(", ", caption)));
            page.Figures(known.Select(measure => Ranking.Of(measure, Values(measure), NameOf)));

            WideDouble[] Values(string measure) =>
                Array.ConvertAll(rows, row => row[table.IndexOf(measure)].Size!.Value);
        }

        page.FoldedTable("The figures for every component", table);

        string? NameOf(int component) => request.File?.Name(component);
    }

    private void Reliability()
    {
        page.Note("How the system would fare if all its components were equally reliable and failed independently.");
        page.Draw(ReliabilityCommand.Curves(subjects, request.Token));
    }

    private void Survival()
    {
        IReadOnlyList<GivenLife> lives = request.Lives();
        IEnumerable<double> ends =
            from subject in subjects
            from life in lives
            select request.Lifetime(subject, life).Quantile(0.99, request.Token);
        double[] times = request.Has(Input.Times) ? request.Times()
            : ends.Max() is var end && double.IsNormal(end) ? RoundTimes(end)
            : throw new InvalidOperationException(
                "The system may never fail, or fails at once. Give the times with --t.");
        Show(SurvivalCommand.Tabulate(request, lives, times), "The figures at each time", request.Has(Input.Times));
    }

    private void Signature()
    {
        page.Note(
            "If the components fail in a random order, the chance that each failure in turn is the one that stops "
                + "the system. This is the system's signature.");
        Show(SignatureCommand.Question.Answer(request), "The signatures and the counts of working states");
    }

    private void Show(Table table, string title, bool isOpen = false)
    {
        page.Draw(table.Chart!());
        page.FoldedTable(title, table, isOpen);
    }
}
