using System.Runtime.InteropServices;
using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Questions.Outages;

namespace ConsecutiveReliability;

/// <summary>
/// A system that is repaired or renewed. All its components are new at time 0, and times are in the unit of their
/// lifetimes. Immutable and thread-safe.
/// </summary>
/// <remarks>
/// Under repair, only the long run without crews takes lifetimes that are not exponential; every other question then
/// throws <see cref="InvalidOperationException"/>. One that is too large throws <see cref="LimitExceededException"/>.
/// </remarks>
public sealed partial class MaintainedSystem
{
    private readonly Upkeep upkeep;

    internal MaintainedSystem(SystemStructure system, LifetimeModel model, Maintenance maintenance)
    {
        (System, Model, Maintenance) = (system, model, maintenance);
        upkeep = maintenance.Closed(model).Fitted(system.ComponentCount);
        FirstOutage = new(system, model, maintenance, upkeep);
    }

    /// <summary>The system.</summary>
    public SystemStructure System { get; }

    /// <summary>The lifetimes of its components.</summary>
    public LifetimeModel Model { get; }

    /// <summary>What is done about their failures.</summary>
    public Maintenance Maintenance { get; }

    /// <summary>
    /// The time to the first outage: its survival, hazard, quantiles and mean. In storage that is the MTTDL.
    /// </summary>
    public SystemLifetime FirstOutage { get; }

    /// <summary>
    /// The availability, the frequency of outages and the mean up and down times, in the long run. Under renewal the
    /// unavailability is IEC 61508's PFDavg.
    /// </summary>
    public SteadyState SteadyState(CancellationToken cancellationToken = default) =>
        System.Structure.Steady(upkeep, cancellationToken);

    /// <summary>As <see cref="SteadyState"/> in fractions, for exponential lifetimes under repair.</summary>
    public ExactSteadyState ExactSteadyState(CancellationToken cancellationToken = default) =>
        System.Structure.ExactSteady(upkeep, cancellationToken);

    /// <summary>
    /// The availability at each time, with the mean unavailability and the number of outages up to it.
    /// </summary>
    public ImmutableArray<AvailabilityPoint> Availability(
        IEnumerable<double> times, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(times);
        double[] points = [.. times.Select(t => LifetimeModel.Time(t, nameof(times)))];
        Budget.Reserve(250.0 * points.Length, "The curve", "ask for fewer points");
        return ImmutableCollectionsMarshal.AsImmutableArray(
            OverTimeQuestion.Planner.Answer(System.Structure, new(upkeep, points), cancellationToken));
    }

    /// <summary>
    /// The importance of each component in the long run. Under renewal it compares unavailabilities that are averaged
    /// over a period.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// A measure would condition on an event that is impossible.
    /// </exception>
    public ImmutableArray<OutageImportance> Importance(CancellationToken cancellationToken = default) =>
        ImmutableCollectionsMarshal.AsImmutableArray(System.Structure.SteadyImportance(upkeep, cancellationToken));

    /// <summary>The texts of the system, the model and the maintenance.</summary>
    public override string ToString() => FirstOutage.ToString();
}
