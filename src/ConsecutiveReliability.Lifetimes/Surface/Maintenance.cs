using ConsecutiveReliability.Models.Policies;

namespace ConsecutiveReliability;

/// <summary>What is done about failures: each component is repaired, or all are renewed together. Immutable.</summary>
/// <remarks>A time without a unit is in that of the lifetimes. Any other is converted to it.</remarks>
public sealed partial class Maintenance
{
    private Maintenance(Policy policy) => Policy = policy;

    /// <summary>The argument that its text leaves open as <c>?</c>, to be solved for; null if there is none.</summary>
    public string? OpenArgument => Policy.Open;

    /// <summary>
    /// Whether it is a <c>repair</c> without <c>mttr</c>, which <see cref="WithRepairTimes"/> must complete.
    /// </summary>
    public bool NeedsRepairTimes => Policy.LacksRepairTimes;

    /// <summary>Whether any of its times has a unit.</summary>
    public bool HasUnit => Array.Exists(Policy.Times, time => time.Unit is not null);

    internal Policy Policy { get; }

    /// <summary>Reads text such as <c>repair(mttr=6.5d,crews=1)</c> or <c>renew(every=6mo)</c>.</summary>
    /// <exception cref="FormatException">
    /// The text is malformed, has an unknown name, or has a value that is not allowed.
    /// </exception>
    public static Maintenance Parse(string text) => new(Policy.Parse(text));

    /// <summary>Each failed component is repaired at once, in an exponential time with this mean.</summary>
    public static Maintenance Repair(TimeAmount mttr) => Repair([mttr], crews: null);

    /// <summary>Repair with a mean time for each position.</summary>
    public static Maintenance Repair(IEnumerable<TimeAmount> mttr) => Repair(mttr, crews: null);

    /// <summary>Repair by crews that serve the whole system.</summary>
    /// <param name="mttr">The mean time to repair.</param>
    /// <param name="crews">
    /// How many repairs can go on at full speed; null for any number. With more components down, the crews share their
    /// effort equally among them.
    /// </param>
    public static Maintenance Repair(TimeAmount mttr, int? crews) => Repair([mttr], crews);

    /// <summary>Repair by crews, with a mean time for each position.</summary>
    /// <inheritdoc cref="Repair(TimeAmount, int?)" path="/param"/>
    public static Maintenance Repair(IEnumerable<TimeAmount> mttr, int? crews) =>
        new(new(renews: false, Checked(mttr), crews is int count ? Require.AtLeast(count, 1, nameof(crews)) : null));

    /// <summary>All components are made new at each multiple of a period, as by a proof test or an overhaul.</summary>
    public static Maintenance Renew(TimeAmount every) =>
        new(new(renews: true, [Policy.Checked(every, nameof(every))], crews: null));

    /// <summary>
    /// Completes a <c>repair</c> without <c>mttr</c>, with one mean time for all positions or one for each.
    /// </summary>
    /// <exception cref="InvalidOperationException">It does not need repair times.</exception>
    public Maintenance WithRepairTimes(IEnumerable<TimeAmount> mttr) => NeedsRepairTimes
        ? new(new(renews: false, Checked(mttr), Policy.Crews, Policy.Open))
        : throw new InvalidOperationException($"{Phrase.Brief(ToString())} takes no more repair times.");

    /// <summary>The canonical text, which <see cref="Parse"/> reads back.</summary>
    public override string ToString() => Policy.ToString();

    /// <summary>The upkeep of these lives, where nothing may be left open.</summary>
    internal Upkeep Closed(LifetimeModel model) => OpenArgument is { } open
        ? throw new ArgumentException(
            $"{Phrase.Brief(ToString())} leaves {open} open. Give it a value, or solve for it alone.")
        : Policy.For(model.Lives, model.Unit);

    private static TimeAmount[] Checked(IEnumerable<TimeAmount> mttr) =>
        Array.ConvertAll(Require.NotEmpty(mttr), time => Policy.Checked(time, nameof(mttr)));
}
