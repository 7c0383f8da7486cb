namespace ConsecutiveReliability;

public abstract partial class SystemRule
{
    /// <summary>What it reads; null unless it can be <see cref="Renumbered"/>.</summary>
    internal virtual Gate? Gate() => null;

    /// <summary>The same rule, with each component moved to its place in the list.</summary>
    internal virtual SystemRule Renumbered(int[] places) =>
        throw new UnreachableException("Only a rule that has a gate is renumbered.");
}
