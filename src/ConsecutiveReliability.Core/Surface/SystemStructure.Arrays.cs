namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    // C# 12 takes only an array for params.

    /// <inheritdoc cref="Series(IEnumerable{SystemStructure})"/>
    public static SystemStructure Series(params SystemStructure[] systems) =>
        Series(systems.AsEnumerable());

    /// <inheritdoc cref="Parallel(IEnumerable{SystemStructure})"/>
    public static SystemStructure Parallel(params SystemStructure[] systems) =>
        Parallel(systems.AsEnumerable());

    /// <inheritdoc cref="Compose(SystemStructure, IEnumerable{SystemStructure})"/>
    public static SystemStructure Compose(SystemStructure outer, params SystemStructure[] systems) =>
        Compose(outer, systems.AsEnumerable());
}
