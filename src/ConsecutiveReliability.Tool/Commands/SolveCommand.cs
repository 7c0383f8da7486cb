using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static partial class SolveCommand
{
    private const string Open = "?";

    private static readonly TextOption Reliability =
        new("--reliability", "X", "The least reliability to reach; with --t, the least survival.");
    private static readonly TextOption Unreliability =
        new("--unreliability", "X", "The greatest unreliability to allow.");
    private static readonly TextOption Unavailability =
        new("--unavailability", "X", "The greatest unavailability to allow in the long run, under maintenance.");
    private static readonly TextOption Mttf = new("--mttf", "X", "The least mean time to failure to reach.");
    private static readonly TextOption UpTo =
        new("--up-to", "N", "The highest value to consider. It also lifts the limit on a scan.");

    public static Question Question { get; } = new(
        "solve",
        "The tightest value of the argument written as ?, or of --p ? or --t ?, that meets a target.",
        "\"k-out-of-n(n=?,k=400,G)\" --p 0.98 --unreliability 1e-9",
        Answer,
        [
            Input.Systems,
            .. Input.Model,
            .. Input.Life,
            Input.Maintenance,
            Input.Times,
            Reliability,
            Unreliability,
            Mttf,
            Unavailability,
            UpTo,
            .. Input.Estimating,
        ]);

    private static string[] Values(Request request) =>
        ["parameter", "value", "achieved", "kind", .. request.EstimateColumns];

    private static Table Answer(Request request)
    {
        bool isMttf = request.OneOf(Reliability, Unreliability, Mttf, Unavailability) == Mttf;
        if (AsksRequirement(request))
        {
            return ForRequirement(request);
        }

        TextOption? component =
            new[] { Input.P, Input.Q }.FirstOrDefault(option => request.Text(option)?.Trim() == Open);
        if (request.Has(Input.Times) && (isMttf || !request.AsksLifetimes))
        {
            throw new RefusalException(
                "--t is the time of a target survival. It goes with lifetimes and --reliability or --unreliability.");
        }

        return isMttf ? ForMttf(request)
            : request.AsksLifetimes ? ForSurvival(request)
            : component is not null ? ForComponent(request, component)
            : ForReliability(request);
    }

    private static Table ForReliability(Request request)
    {
        Table table = new(["system", "components"], Values(request));
        IReadOnlyList<GivenModel> models = request.Models();
        foreach (GivenSystem subject in request.Templates())
        {
            foreach (GivenModel model in models)
            {
                table.Add([subject, model, .. Solved(table, subject, request, model.Value)]);
            }
        }

        return table;
    }

    private static Table ForSurvival(Request request)
    {
        request.RefuseExact("the probabilities at a time are irrational in general");
        Table table = new(["system", "life", "t"], Values(request)) { Digits = 10 };
        double[] times = request.Times();
        foreach (GivenSystem subject in request.Templates())
        {
            foreach ((GivenLife life, double t) in request.Lives().SelectMany(life => times.Select(t => (life, t))))
            {
                table.Add([
                    subject,
                    life,
                    Cell.Given(t),
                    .. Solved(table, subject, request, life.Value.At(t, request.Token)),
                ]);
            }
        }

        return table;
    }

    private static Table ForMttf(Request request)
    {
        Rational target = request.Time(Mttf);
        Table table = new(["system", "life"], Values(request)) { Digits = 10 };
        foreach (GivenSystem subject in request.Templates())
        {
            foreach (GivenLife life in request.Lives())
            {
                table.Add([subject, life, .. Solve(subject, life)]);
            }
        }

        return table;

        Cell[] Solve(GivenSystem subject, GivenLife life)
        {
            if (request.Tolerance is not null)
            {
                Requirement least = Failure.At(Mttf.Name, () => Requirement.Mttf(target));
                return EstimatedSystem(table, subject, request, life, least);
            }

            Solution solution = subject.Template.SolveMttf(life.Value, target, Highest(request), request.Token);
            return Cells(table, subject, solution, system => MeanLife(request, system, life));
        }
    }

    private static Cell MeanLife(Request request, SystemStructure system, GivenLife life)
    {
        if (system.MinFailuresToFail(request.Token) is null)
        {
            return WideDouble.PositiveInfinity;
        }

        SystemLifetime lifetime = system.Lifetime(life.Value, request.Token);
        return request.IsExact ? (Cell)lifetime.ExactMttf(request.Token) : lifetime.Mttf(request.Token).Value;
    }

    private static Table ForComponent(Request request, TextOption option)
    {
        request.RefuseExact("the component reliability is a root of a polynomial");
        if (request.Has(UpTo))
        {
            throw new RefusalException(
                $"--up-to bounds a whole number, but the unknown is {option.Name}. Leave it out.");
        }

        Table table = new(["system", "components"], Values(request)) { Digits = 12 };
        bool isP = option == Input.P;
        string name = isP ? "p" : "q";
        foreach (GivenSystem subject in request.Systems())
        {
            (Probability? least, Estimated<Probability>? estimate) = request.Tolerance is { } tolerance
                ? subject.System.SolveComponentReliabilityByEstimates(
                    Target(request), tolerance, request.Seed, request.Token)
                : new(subject.System.SolveComponentReliability(Target(request), request.Token), null);
            (string kind, string? note) = least switch
            {
                null => ("none", $"No {name} from 0 to 1 meets the target."),
                { WideValue.Sign: 0 } => ("every", $"Every {name} from 0 to 1 meets the target."),
                { Value: > 1 - 1e-9, Complement: { WideValue.Sign: > 0 } q } when isP =>
                    ("smallest", $"So near 1, p loses digits. Its q is {q:G12}."),
                _ => (isP ? "smallest" : "largest", null),
            };
            Cell[] cells = least is { } p
                ? [isP ? p : p.Complement, Reached(p)]
                : [Cell.Empty, Cell.Empty];
            table.Add([subject, $"iid({name}={Open})", name, .. cells, kind, .. EstimateCells(request, estimate)]);
            if (note is not null)
            {
                table.Note($"{subject.Text}: {note}");
            }

            Cell Reached(Probability p) => estimate is null
                ? Achieved(request, subject.System, ComponentModel.Iid(p))
                : Achieved(request, estimate);
        }

        return table;
    }

    private static Cell[] Solved(Table table, GivenSystem subject, Request request, ComponentModel model)
    {
        if (request.Tolerance is not { } tolerance)
        {
            Solution exact = subject.Template.Solve(model, Target(request), Highest(request), request.Token);
            return Cells(table, subject, exact, system => Achieved(request, system, model));
        }

        (Solution solution, Estimated<Probability>? estimate) = subject.Template.SolveByEstimates(
            model, Target(request), tolerance, request.Seed, Highest(request), request.Token);
        Cell[] cells = Cells(table, subject, solution, _ => Achieved(request, estimate!));
        return [.. cells, .. EstimateCells(request, estimate)];
    }

    private static Cell[] Cells(
        Table table, GivenSystem subject, Solution solution, Func<SystemStructure, Cell> achieved)
    {
        if (solution.Kind is SolutionKind.None or SolutionKind.Every)
        {
            table.Note($"{subject.Text}: {solution}");
        }

        // One sentence can describe only one answer.
        subject.Rule = table.Rows is [.., var last] && last[0].Value == subject ? null : solution.System?.Describe();
        Cell reached = solution.System is { } system ? achieved(system) : Cell.Empty;
        return [solution.Parameter, solution.Value, reached, solution.Kind.ToString().ToLowerInvariant()];
    }

    // In the tail that the target was given in.
    private static Cell Achieved(Request request, SystemStructure system, ComponentModel model)
    {
        if (request.IsExact)
        {
            Rational exact = system.ExactReliability(model, request.Token);
            return request.Has(Reliability) ? exact : 1 - exact;
        }

        Probability reliability = system.Reliability(model, request.Token);
        return request.Has(Reliability) ? reliability : reliability.Complement;
    }

    private static Cell Achieved(Request request, Estimated<Probability> estimate) =>
        Cell.Tails(estimate)[request.Has(Reliability) ? 0 : 1];

    private static Cell[] EstimateCells<T>(Request request, Estimated<T>? estimate) =>
        estimate is null ? [.. request.EstimateColumns.Select(_ => Cell.Empty)] : Cell.ErrorAndMethod(estimate);

    private static Rational Target(Request request)
    {
        TextOption option = request.Has(Reliability) ? Reliability : Unreliability;
        request.Read(option, Probability.Parse);
        Rational given = request.Read(option, Rational.Parse);
        return option == Reliability ? given : 1 - given;
    }

    private static int? Highest(Request request) =>
        request.Has(UpTo) ? (int)request.Integer(UpTo, 0, int.MaxValue) : null;
}
