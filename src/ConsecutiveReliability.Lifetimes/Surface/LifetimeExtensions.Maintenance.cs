using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Questions.Coherence;
using ConsecutiveReliability.Questions.Requirements;
using ConsecutiveReliability.Questions.Solving;

namespace ConsecutiveReliability;

public static partial class LifetimeExtensions
{
    /// <summary>The system under repair or renewal: its availability, its first outage and its importances.</summary>
    /// <exception cref="ArgumentException">
    /// The model or the maintenance does not fit, or the maintenance is not complete. Repair takes neither dependent
    /// lifetimes nor a constant law.
    /// </exception>
    /// <exception cref="InvalidOperationException">
    /// The system never fails, never works, or has a custom rule that is not monotone.
    /// </exception>
    public static MaintainedSystem Maintained(
        this SystemStructure system,
        LifetimeModel model,
        Maintenance maintenance,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(maintenance);
        system.Structure.RequireMortal("outages", cancellationToken);
        return new(system, model, maintenance);
    }

    /// <summary>
    /// The longest period or repair time, the fewest crews or the longest mission with which the system meets a
    /// requirement. Either the maintenance leaves one argument open, as <c>renew(every=?)</c> does, or the requirement
    /// leaves its time open.
    /// </summary>
    /// <param name="system">The system.</param>
    /// <param name="model">The lifetimes of its components.</param>
    /// <param name="maintenance">What is done about their failures; null for nothing.</param>
    /// <param name="requirement">The target.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">Nothing or more than one thing is open, or the parts do not fit.</exception>
    public static RequirementSolution Solve(
        this SystemStructure system,
        LifetimeModel model,
        Maintenance? maintenance,
        Requirement requirement,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        Gauge gauge = GaugeOf(model, maintenance, requirement, cancellationToken);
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

    /// <summary>The worst components with which the system meets a requirement.</summary>
    /// <param name="system">The system.</param>
    /// <param name="model">Lifetimes with one rate, fit, mean or scale left open: <c>exponential(rate=?)</c>.</param>
    /// <param name="maintenance">What is done about their failures; null for nothing.</param>
    /// <param name="requirement">The target.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">Nothing or more than one thing is open, or the parts do not fit.</exception>
    /// <exception cref="FormatException">The text is no lifetime model.</exception>
    public static RequirementSolution SolveLife(
        this SystemStructure system,
        string model,
        Maintenance? maintenance,
        Requirement requirement,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        OpenLaw law = new(LifetimeCatalogue.Parse(model));
        LifetimeModel sample = LifetimeModel.Of(law.With(1));
        Gauge gauge = GaugeOf(sample, maintenance, requirement, cancellationToken);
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

    /// <summary>
    /// The tightest value of the template's one open argument with which the maintained system meets a requirement, as
    /// <see cref="SystemTemplate.Solve"/> finds it.
    /// </summary>
    /// <param name="template">A system with one whole number open, such as <c>k-out-of-n(n=20,k=?)</c>.</param>
    /// <param name="model">The lifetimes of the components.</param>
    /// <param name="maintenance">What is done about their failures; null for nothing.</param>
    /// <param name="requirement">The target.</param>
    /// <param name="upTo">The highest value to consider. It also lifts the limit on the length of a scan.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <inheritdoc cref="SystemTemplate.Solve" path="/exception"/>
    public static RequirementSolution SolveSystem(
        this SystemTemplate template,
        LifetimeModel model,
        Maintenance? maintenance,
        Requirement requirement,
        int? upTo = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(template);
        Gauge gauge = GaugeOf(model, maintenance, requirement, cancellationToken);
        Upkeep upkeep = UpkeepOf(model, maintenance);
        RequireTime(requirement);

        // Spare components also take the crews' time, so more of them need not help.
        bool addsSpares = new OpenArgument(template.Call, upkeep.Growth) is { AddsComponents: true, Falls: false };
        Growth growth = addsSpares && upkeep.Crews is not null ? new(GrowthKind.Shifting) : upkeep.Growth;
        SearchResult found =
            ValueSearch.Run(template.Call, growth, upTo, system => gauge.Read(system.OfTwoStates(), upkeep).IsMet);
        WideDouble? achieved = found.Value is int value
            ? gauge.Read(found.Argument.Build(value), upkeep).Achieved
            : (WideDouble?)null;
        return new(found.Argument.Name, found.Kind, found.Value, achieved);
    }

    private static Gauge GaugeOf(
        LifetimeModel model, Maintenance? maintenance, Requirement requirement, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(requirement);
        return maintenance is null && requirement.Kind == Requirement.Measure.Unavailability
            ? throw new ArgumentException("A target for the unavailability needs maintenance, such as repair(mttr=24).")
            : new(requirement, model.Unit, cancellationToken);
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
