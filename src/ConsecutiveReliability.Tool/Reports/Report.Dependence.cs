using ConsecutiveReliability.Tool.Commands;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Reports;

// The risk with and without the dependence.
internal sealed partial class Report
{
    // Under a copula the importances take some hundreds of sweeps.
    private const int LongestWithDependentImportance = 1000;

    // Without --t, the rows are the times at which the risk reaches these.
    private static readonly double[] RisksShown = [1e-4, 0.01, 0.1, 0.5];

    private IEnumerable<GivenLife> DependentLives =>
        hasLives ? request.Lives().Where(life => life.Value.WithoutDependence is not null) : [];

    private static Cell[] SideBySide(WideDouble together, WideDouble apart) =>
        [together, apart, apart.Sign > 0 ? together / apart : Cell.Empty];

    private static GivenLife Apart(GivenLife life) => life with { Value = life.Value.WithoutDependence! };

    private void Dependence()
    {
        string[] columns = ["with_dependence", "without_dependence", "factor"];
        Table table = new(["system", "life", .. request.HasMaintenance ? [] : (string[])["t"]], columns) { Digits = 6 };
        foreach (GivenSystem subject in subjects)
        {
            foreach (GivenLife life in DependentLives)
            {
                foreach (Cell[] row in request.HasMaintenance
                    ? [Unavailabilities(subject, life)]
                    : Risks(subject, life))
                {
                    table.Add([subject, life, .. row]);
                }
            }
        }

        string risk = request.HasMaintenance ? "The share of the time that it is down" : "The chance of having failed";
        page.Note($"{risk}, as given and if the components failed independently by the laws inside the model.");
        page.Table(table);
    }

    // No one component fails the system in a shock, so there are no shares of its failures to rank by.
    private void ImportanceAtOneTime()
    {
        IReadOnlyList<GivenLife> lives = request.Lives();
        double t = request.Has(Input.Times)
            ? request.Times().Max()
            : request.Lifetime(subjects[0], lives[0]).Quantile(0.1, request.Token);
        if (!double.IsFinite(t))
        {
            throw new InvalidOperationException("The system may never fail. Give a time with --t.");
        }

        page.Note(FormattableString.Invariant($"At the time {t:G6}."));
        GivenModel[] models = [.. lives.Select(life => new GivenModel(life.Value.At(t, request.Token), life.Label))];
        Importance(ImportanceCommand.AtOneMoment(request, models), "criticality", "birnbaum");
    }

    private Cell[] Unavailabilities(GivenSystem subject, GivenLife life)
    {
        return SideBySide(Down(life), Down(Apart(life)));

        WideDouble Down(GivenLife given) =>
            request.Maintained(subject, given).SteadyState(request.Token).Availability.Complement.WideValue;
    }

    private IEnumerable<Cell[]> Risks(GivenSystem subject, GivenLife life)
    {
        SystemLifetime together = request.Lifetime(subject, life), apart = request.Lifetime(subject, Apart(life));
        IEnumerable<double> times = request.Has(Input.Times)
            ? request.Times()
            : RisksShown.Select(risk => together.Quantile(risk, request.Token)).Where(double.IsFinite).Distinct();
        return times.Select<double, Cell[]>(t => [t, .. SideBySide(Risk(together, t), Risk(apart, t))]);

        WideDouble Risk(SystemLifetime lifetime, double t) => lifetime.Survival(t, request.Token).Complement.WideValue;
    }
}
