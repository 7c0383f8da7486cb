namespace ConsecutiveReliability;

public abstract partial class SystemRule
{
    /// <summary>What it reads; null unless it can be <see cref="Renumbered"/> in any order.</summary>
    internal virtual Gate? Gate() => null;

    /// <inheritdoc cref="Structure.Grids"/>
    internal virtual IEnumerable<Grid?> Grids(Topology topology) =>
        Traits.DependsOnOrder || Gate() is null ? [null] : [];

    /// <inheritdoc cref="Structure.Renumbered"/>
    internal virtual SystemRule Renumbered(Func<int, int> placeOf, Topology topology) =>
        throw new UnreachableException("Only a rule that has a gate or a grid is renumbered.");
}
