using ConsecutiveReliability.Questions.Coherence;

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
        CancellationToken cancellationToken = default) => Exactly(
        requirement, maintenance, () => Search(system, model, maintenance, requirement, null, cancellationToken));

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
        CancellationToken cancellationToken = default) => Exactly(
        requirement, maintenance, () => SearchLife(system, model, maintenance, requirement, null, cancellationToken));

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
        CancellationToken cancellationToken = default) => Exactly(
        requirement,
        maintenance,
        () => SearchSystem(template, model, maintenance, requirement, null, upTo, cancellationToken).Finding);
}
