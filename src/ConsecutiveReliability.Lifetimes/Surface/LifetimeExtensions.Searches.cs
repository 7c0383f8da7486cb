using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Questions.Bounds;
using ConsecutiveReliability.Questions.Coherence;
using ConsecutiveReliability.Questions.Requirements;
using ConsecutiveReliability.Questions.Solving;

namespace ConsecutiveReliability;

// The searches for a requirement, which measure by estimates if they are given a tolerance.
public static partial class LifetimeExtensions
{
    // With crews or renewal, the long run has no estimate to offer.
    private static RequirementSolution Exactly(
        Requirement requirement, Maintenance? maintenance, Func<Finding> search)
    {
        bool mayEstimate = requirement is not { Kind: Requirement.Measure.Unavailability }
            || maintenance?.Policy is { Renews: false, Crews: null, Open: not Policy.CrewsName };
        return (mayEstimate ? Alternatives.OrEstimate(search) : search()).ToSolution();
    }

    private static Finding Search(
        SystemStructure system,
        LifetimeModel model,
        Maintenance? maintenance,
        Requirement requirement,
        Tolerance? tolerance,
        CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(system);
        Gauge gauge = GaugeOf(model, maintenance, requirement, tolerance, cancellationToken);
        system.Structure.RequireMortal("outages", cancellationToken);
        RequirementSearch search = new(system.Structure, gauge);
        if (requirement.LeavesTimeOpen)
        {
            return search.MissionTime(UpkeepOf(model, maintenance).Fitted(system.ComponentCount));
        }

        Upkeep upkeep = maintenance is { OpenArgument: not null }
            ? maintenance.Policy.For(model.Lives, model.Unit).Fitted(system.ComponentCount)
            : throw new ArgumentException(
                "Nothing is left open to solve for. Write one argument as ?, as in renew(every=?).");
        return maintenance.OpenArgument switch
        {
            Policy.Every => search.Period(upkeep),
            Policy.Mttr => search.RepairTime(upkeep),
            _ => search.Crews(upkeep),
        };
    }

    private static Finding SearchLife(
        SystemStructure system,
        string model,
        Maintenance? maintenance,
        Requirement requirement,
        Tolerance? tolerance,
        CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(system);
        OpenLaw law = new(LifetimeCatalogue.Parse(model));
        LifetimeModel sample = LifetimeModel.Of(law.With(1));
        Gauge gauge = GaugeOf(sample, maintenance, requirement, tolerance, cancellationToken);
        Upkeep upkeep = UpkeepOf(sample, maintenance);
        RequireTime(requirement);
        system.Structure.RequireMortal("outages", cancellationToken);
        double life = upkeep.Period ?? upkeep.Repairs?.Means[0] * 100 ?? gauge.Time!.Value;
        return new RequirementSearch(system.Structure, gauge).LawParameter(
            law.Name,
            value => upkeep with { Lives = LifetimeModel.Of(law.With(value)).Lives },
            law.ValueFor(life),
            law.IsRate);
    }

    private static (SearchResult Result, Finding Finding) SearchSystem(
        SystemTemplate template,
        LifetimeModel model,
        Maintenance? maintenance,
        Requirement requirement,
        Tolerance? tolerance,
        int? upTo,
        CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(template);
        Gauge gauge = GaugeOf(model, maintenance, requirement, tolerance, cancellationToken);
        Upkeep upkeep = UpkeepOf(model, maintenance);
        RequireTime(requirement);

        // Spare components also take the crews' time, so more of them need not help.
        bool addsSpares = new OpenArgument(template.Call, upkeep.Growth) is { AddsComponents: true, Falls: false };
        Growth growth = addsSpares && upkeep.Crews is not null ? new(GrowthKind.Shifting) : upkeep.Growth;
        SearchResult found =
            ValueSearch.Run(template.Call, growth, upTo, system => gauge.Read(system.OfTwoStates(), upkeep).IsMet);
        Reading? reading = found.Value is int value ? gauge.Read(found.Argument.Build(value), upkeep) : null;
        return (found, new(found.Argument.Name, found.Kind, found.Value, reading));
    }

    private static Gauge GaugeOf(
        LifetimeModel model,
        Maintenance? maintenance,
        Requirement requirement,
        Tolerance? tolerance,
        CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(requirement);
        return maintenance is null && requirement.Kind == Requirement.Measure.Unavailability
            ? throw new ArgumentException("A target for the unavailability needs maintenance, such as repair(mttr=24).")
            : tolerance is { } allowed ? new EstimatingGauge(requirement, model.Unit, allowed, cancellationToken)
            : new ExactGauge(requirement, model.Unit, cancellationToken);
    }

    private static Upkeep UpkeepOf(LifetimeModel model, Maintenance? maintenance) =>
        maintenance?.Closed(model) ?? new(model.Lives);

    private static void RequireTime(Requirement requirement)
    {
        if (requirement.LeavesTimeOpen)
        {
            throw new ArgumentException("Both the time and an argument are open, but only one can be solved for.");
        }
    }
}
