namespace ConsecutiveReliability;

/// <summary>
/// A line or ring of components that still needs its rule. From <see cref="SystemStructure.Linear"/> or
/// <see cref="SystemStructure.Circular"/>.
/// </summary>
public sealed partial class ComponentLayout
{
    private readonly Topology topology;

    internal ComponentLayout(int n, bool isCircular) => topology = new(Require.AtLeast(n, 1), isCircular);

    /// <summary>The F system, which fails when its failed components meet the rule.</summary>
    /// <exception cref="ArgumentException">The rule does not fit this layout.</exception>
    public SystemStructure FailsWhen(SystemRule rule)
    {
        ArgumentNullException.ThrowIfNull(rule);
        return new(rule.AsSystem(topology));
    }

    /// <summary>
    /// The G system, which works when its working components meet the rule. It is the dual of the F system.
    /// With a pattern or a custom rule on states, it works once that is met, and the states keep their meaning.
    /// </summary>
    /// <exception cref="ArgumentException">The rule does not fit this layout, or has no G system.</exception>
    public SystemStructure WorksWhen(SystemRule rule)
    {
        ArgumentNullException.ThrowIfNull(rule);
        return !rule.Traits.NamesStates || rule.SuccessText(topology) is not null
            ? new(rule.AsSuccess(topology))
            : throw new ArgumentException(
                "Of the rules that name states, only patterns and custom ones have a G system. "
                + "To read a G system on states, build it first and give it to SystemStructure.On.",
                nameof(rule));
    }
}
