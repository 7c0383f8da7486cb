namespace ConsecutiveReliability;

/// <summary>
/// A line or ring of components that still needs its rule. From <see cref="SystemStructure.Linear"/> or
/// <see cref="SystemStructure.Circular"/>.
/// </summary>
public sealed class ComponentLayout
{
    internal ComponentLayout(int n, bool isCircular) => (Count, IsCircular) = (Require.AtLeast(n, 1), isCircular);

    internal int Count { get; }

    internal bool IsCircular { get; }

    /// <summary>The F system, which fails when its failed components meet the rule.</summary>
    /// <exception cref="ArgumentException">The rule does not fit this layout.</exception>
    public SystemStructure FailsWhen(SystemRule rule)
    {
        ArgumentNullException.ThrowIfNull(rule);
        rule.Check(this);
        return new(new RuleDefinition(rule, rule.DependsOnOrder ? this : AsLine()));
    }

    /// <summary>The G system, which works when its working components meet the rule. It is the dual of the F system.</summary>
    /// <exception cref="ArgumentException">The rule does not fit this layout.</exception>
    public SystemStructure WorksWhen(SystemRule rule) => SystemStructure.Dual(FailsWhen(rule));

    internal ComponentLayout AsLine() => new(Count, false);
}
