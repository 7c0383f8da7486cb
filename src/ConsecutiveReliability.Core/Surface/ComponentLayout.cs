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
        return new(RuleStructure.Of(rule, topology));
    }

    /// <summary>
    /// The G system, which works when its working components meet the rule. It is the dual of the F system.
    /// </summary>
    /// <exception cref="ArgumentException">The rule does not fit this layout.</exception>
    public SystemStructure WorksWhen(SystemRule rule) => SystemStructure.Dual(FailsWhen(rule));
}
