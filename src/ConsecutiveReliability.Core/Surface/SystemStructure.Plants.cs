namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>One component on its own, for use as a block.</summary>
    public static SystemStructure Part { get; } = new(RuleStructure.AtLeast(1, 1));

    /// <summary>For a system of separate blocks, the system whose components they are. Otherwise null.</summary>
    public SystemStructure? OuterSystem => Definition.Blocks is { } layout ? new(layout.Outer) : null;

    /// <summary>
    /// For a system of separate blocks, each block in order, with every copy listed. Otherwise there are none.
    /// </summary>
    public IEnumerable<SystemStructure> InnerBlocks => (Definition.Blocks?.Groups ?? [])
        .SelectMany(group => Enumerable.Repeat(new SystemStructure(group.System), group.Copies));

    /// <summary>
    /// The system <paramref name="outer"/>, whose components are separate <paramref name="blocks"/>. Each block has
    /// components of its own, numbered block after block. A system that is listed twice stands for two copies.
    /// </summary>
    /// <exception cref="ArgumentException">The outer system does not have a component for each block.</exception>
    public static SystemStructure Blocks(SystemStructure outer, params IEnumerable<SystemStructure> blocks)
    {
        ArgumentNullException.ThrowIfNull(outer);
        return OfBlocks(blocks, count => count == outer.ComponentCount
            ? outer.Definition
            : throw new ArgumentException(
                $"blocks has {count} entries, but must have one for each of the {outer.ComponentCount} components "
                + "of outer.",
                nameof(blocks)));
    }

    /// <inheritdoc cref="Blocks(SystemStructure, IEnumerable{SystemStructure})"/>
    public static SystemStructure Blocks(SystemStructure outer, params SystemStructure[] blocks) =>
        Blocks(outer, blocks.AsEnumerable());

    /// <summary>The system that fails when any of these separate blocks does.</summary>
    public static SystemStructure BlocksInSeries(params IEnumerable<SystemStructure> blocks) =>
        OfBlocks(blocks, count => RuleStructure.AtLeast(1, count));

    /// <inheritdoc cref="BlocksInSeries(IEnumerable{SystemStructure})"/>
    public static SystemStructure BlocksInSeries(params SystemStructure[] blocks) =>
        BlocksInSeries(blocks.AsEnumerable());

    /// <summary>The system that fails when all of these separate blocks do.</summary>
    public static SystemStructure BlocksInParallel(params IEnumerable<SystemStructure> blocks) =>
        OfBlocks(blocks, count => RuleStructure.AtLeast(count, count));

    /// <inheritdoc cref="BlocksInParallel(IEnumerable{SystemStructure})"/>
    public static SystemStructure BlocksInParallel(params SystemStructure[] blocks) =>
        BlocksInParallel(blocks.AsEnumerable());

    /// <summary>
    /// Stations along a route, which fail as a system when they do not carry a signal from a source at 0 to
    /// <paramref name="end"/>: the consecutively connected system. A working station that is reached itself reaches its
    /// own position plus its reach, inclusive.
    /// </summary>
    /// <param name="at">The position of each station, in rising order. Stations may share one.</param>
    /// <param name="reach">The reach of each station.</param>
    /// <param name="sourceReach">The reach of the source, which never fails.</param>
    /// <param name="end">The position that must be reached.</param>
    public static SystemStructure Relay(
        IEnumerable<Rational> at, IEnumerable<Rational> reach, Rational sourceReach, Rational end)
    {
        (ImmutableArray<Rational> places, ImmutableArray<Rational> reaches) =
            (Distances(at, nameof(at)), Distances(reach, nameof(reach)));
        return reaches.Length == places.Length
            ? OfRelay(places, reaches, sourceReach, end)
            : throw new ArgumentException(
                $"reach has {reaches.Length} entries, but must have {places.Length} as at has.", nameof(reach));
    }

    /// <summary>A relay whose stations all have the same reach.</summary>
    /// <inheritdoc cref="Relay(IEnumerable{Rational}, IEnumerable{Rational}, Rational, Rational)" path="/param"/>
    public static SystemStructure Relay(IEnumerable<Rational> at, Rational reach, Rational sourceReach, Rational end) =>
        OfRelay(Distances(at, nameof(at)), [Require.AtLeast(reach, Rational.Zero)], sourceReach, end);

    private static SystemStructure OfBlocks(IEnumerable<SystemStructure> blocks, Func<int, Structure> outerOf)
    {
        SystemStructure[] all = Require.NotEmpty(blocks);
        List<BlockGroup> groups = [];
        for (int i = 0; i < all.Length; i++)
        {
            ArgumentNullException.ThrowIfNull(all[i], nameof(blocks));
            if (i > 0 && all[i].Equals(all[i - 1]))
            {
                groups[^1] = groups[^1] with { Copies = groups[^1].Copies + 1 };
            }
            else
            {
                groups.Add(new(all[i].Definition, 1));
            }
        }

        return BlockStructure.CountComponents(groups) <= int.MaxValue
            ? new(new BlockStructure(new(outerOf(all.Length), groups)))
            : throw new ArgumentException(
                $"blocks must have at most {int.MaxValue} components in all.", nameof(blocks));
    }

    private static ImmutableArray<Rational> Distances(IEnumerable<Rational> values, string name) =>
        [.. Require.NotEmpty(values, name).Select((value, i) => Require.AtLeast(value, Rational.Zero, $"{name}[{i}]"))];

    private static SystemStructure OfRelay(
        ImmutableArray<Rational> at, ImmutableArray<Rational> reach, Rational sourceReach, Rational end)
    {
        if (RelayRule.FirstOutOfOrder(at) is { } station)
        {
            throw Require.OutOfRange($"at[{station}]", at[station], $"at least the one before, {at[station - 1]}");
        }

        RelayRule rule = new(at, reach, Require.AtLeast(sourceReach, Rational.Zero), Require.Positive(end));
        return new(RuleStructure.Of(rule, Topology.Line(at.Length)));
    }
}
