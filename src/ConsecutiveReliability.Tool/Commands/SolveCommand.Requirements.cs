using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

// The searches under maintenance, and those for a time or for a parameter of a law.
internal static partial class SolveCommand
{
    private static bool AsksRequirement(Request request) =>
        request.HasMaintenance || request.Has(Unavailability) || IsTimeOpen(request) || HasOpenLaw(request);

    private static bool IsTimeOpen(Request request) => request.Text(Input.Times)?.Trim() == Open;

    private static bool HasOpenLaw(Request request) =>
        request.Words(Input.LifeText).Any(text => text.Contains(Open, StringComparison.Ordinal));

    private static Table ForRequirement(Request request)
    {
        request.RefuseExact("the solution is irrational in general");
        bool hasMission = request.Has(Reliability) || request.Has(Unreliability);
        if (!hasMission && request.Has(Input.Times))
        {
            throw new RefusalException(
                "--t is the time of a target survival. It goes with --reliability or --unreliability.");
        }

        IReadOnlyList<GivenLife> lives = HasOpenLaw(request) ? request.OpenLives() : request.Lives();
        (Cell[] Time, Requirement Target)[] targets = [.. Requirements(request, hasMission)];
        Table table = new([.. request.LifeKeys, .. hasMission ? ["t"] : (string[])[]], Values(request)) { Digits = 10 };
        bool isSystemOpen = !HasOpenLaw(request) && !IsTimeOpen(request) && request.Maintenance?.OpenArgument is null;
        if (!isSystemOpen && request.Has(UpTo))
        {
            throw new RefusalException(
                "--up-to bounds an argument of the system, but the unknown is another. Leave it out.");
        }

        foreach (GivenSystem subject in isSystemOpen ? request.Templates() : request.Systems())
        {
            foreach (GivenLife life in lives)
            {
                foreach ((Cell[] time, Requirement target) in targets)
                {
                    Cell[] cells = request.Tolerance is null ? Cells(table, subject, Solve(subject, life, target))
                        : isSystemOpen ? EstimatedSystem(table, subject, request, life, target)
                        : Estimated(table, subject, request, life, target);
                    table.Add([.. request.KeysOf(subject, life), .. time, .. cells]);
                }
            }
        }

        return table;

        RequirementSolution Solve(GivenSystem subject, GivenLife life, Requirement target) => isSystemOpen
            ? subject.Template.SolveSystem(life.Value, request.Maintenance, target, Highest(request), request.Token)
            : HasOpenLaw(request)
                ? subject.System.SolveLife(life.Label, request.Maintenance, target, request.Token)
                : subject.System.Solve(life.Value, request.Maintenance, target, request.Token);
    }

    private static Cell[] EstimatedSystem(
        Table table, GivenSystem subject, Request request, GivenLife life, Requirement target)
    {
        (Solution solution, Estimated<WideDouble>? estimate) = subject.Template.SolveSystemByEstimates(
            life.Value,
            request.Maintenance,
            target,
            request.Tolerance!.Value,
            request.Seed,
            Highest(request),
            request.Token);
        Cell[] cells = Cells(table, subject, solution, _ => Cell.Near(estimate!.Value, estimate.Error));
        return [.. cells, .. EstimateCells(request, estimate)];
    }

    private static Cell[] Estimated(
        Table table, GivenSystem subject, Request request, GivenLife life, Requirement target)
    {
        (SystemStructure system, double tolerance) = (subject.System, request.Tolerance!.Value);
        (RequirementSolution solution, Estimated<WideDouble>? estimate) = HasOpenLaw(request)
            ? system.SolveLifeByEstimates(
                life.Label, request.Maintenance, target, tolerance, request.Seed, request.Token)
            : system.SolveByEstimates(life.Value, request.Maintenance, target, tolerance, request.Seed, request.Token);
        return [.. Cells(table, subject, solution, estimate?.Error ?? 0), .. EstimateCells(request, estimate)];
    }

    // Each with its cell under t, if it has one.
    private static IEnumerable<(Cell[] Time, Requirement Target)> Requirements(Request request, bool hasMission)
    {
        if (!hasMission)
        {
            Requirement only = request.Has(Mttf)
                ? Failure.At(Mttf.Name, () => Requirement.Mttf(request.Time(Mttf)))
                : request.Read(Unavailability, text => Requirement.Unavailability(Rational.Parse(text)));
            return [([], only)];
        }

        return IsTimeOpen(request)
            ? [([Open], Mission(null))]
            : request.Times().Select(t => ((Cell[])[Cell.Given(t)], Mission(t)));

        Requirement Mission(TimeAmount? t) => request.Has(Reliability)
            ? Requirement.Reliability(request.Read(Reliability, Rational.Parse), t)
            : Requirement.Unreliability(request.Read(Unreliability, Rational.Parse), t);
    }

    private static Cell[] Cells(
        Table table, GivenSystem subject, RequirementSolution solution, WideDouble error = default)
    {
        if (solution.Kind is SolutionKind.None or SolutionKind.Every || solution.Value is double.PositiveInfinity)
        {
            table.Note($"{subject.Text}: {solution}");
        }

        string kind = solution.Kind.ToString().ToLowerInvariant();
        Cell achieved = solution.Achieved is { } measure ? Cell.Near(measure, error) : Cell.Empty;
        return [solution.Parameter, solution.Value ?? Cell.Empty, achieved, kind];
    }
}
