namespace ConsecutiveReliability.Rules;

/// <summary>The blocks of a system, sorted into kinds that give the same answers and so are computed once.</summary>
internal sealed class BlockKinds
{
    private readonly List<Block> firsts = [];
    private readonly List<int> counts = [];

    // Neighbouring blocks of one kind are one run, so that a million copies take no room.
    private readonly List<int> runStarts = [];
    private readonly List<int> runKinds = [];

    private BlockKinds()
    {
    }

    /// <summary>The first block of each kind.</summary>
    public IReadOnlyList<Block> Firsts => firsts;

    /// <summary>How many blocks there are of each kind.</summary>
    public IReadOnlyList<int> Counts => counts;

    /// <summary>The number of blocks.</summary>
    public int Total { get; private set; }

    /// <summary>Blocks are of a kind if they have the same system.</summary>
    public static BlockKinds BySystem(IEnumerable<BlockGroup> groups)
    {
        BlockKinds kinds = new();
        Dictionary<Structure, int> known = [];
        int start = 0;
        foreach ((Structure system, int copies) in groups)
        {
            known.TryAdd(system, known.Count);
            kinds.Add(known[system], new(system, start), copies);
            start += copies * system.ComponentCount;
        }

        return kinds;
    }

    /// <summary>Blocks are of a kind if they have the same system, and equal components in the same order.</summary>
    /// <param name="layout">The blocks.</param>
    /// <param name="components">Compares the components at two positions of the whole.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static BlockKinds ByComponents(
        BlockLayout layout, IEqualityComparer<int> components, CancellationToken cancellationToken)
    {
        if (layout.BySystem.Firsts.Count == layout.BySystem.Total)
        {
            return layout.BySystem;
        }

        Budget.Reserve(64.0 * layout.BySystem.Total, "The blocks of this system", Budget.UseSmallerSystem);
        BlockKinds kinds = new();
        Dictionary<Block, int> known = new(new SameBlock(components));
        Pace pace = new(0, cancellationToken);
        foreach (Block block in layout.All)
        {
            int kind = known.TryGetValue(block, out int earlier) ? earlier : known[block] = known.Count;
            kinds.Add(kind, block, copies: 1);
            pace.Step(20L * block.Length);
        }

        return kinds;
    }

    /// <summary>The kind of the block that is component <paramref name="index"/> of the outer system.</summary>
    public int KindOf(int index)
    {
        int found = runStarts.BinarySearch(index);
        return runKinds[found >= 0 ? found : ~found - 1];
    }

    private void Add(int kind, Block block, int copies)
    {
        if (kind == firsts.Count)
        {
            firsts.Add(block);
            counts.Add(0);
        }

        if (runKinds.Count == 0 || runKinds[^1] != kind)
        {
            runStarts.Add(Total);
            runKinds.Add(kind);
        }

        counts[kind] += copies;
        Total += copies;
    }

    private sealed class SameBlock(IEqualityComparer<int> components) : IEqualityComparer<Block>
    {
        // A few components tell most blocks apart. Equals reads them all.
        private const int MostHashed = 16;

        public bool Equals(Block x, Block y)
        {
            bool isSame = x.System == y.System;
            for (int offset = 0; isSame && offset < x.Length; offset++)
            {
                isSame = components.Equals(x.Start + offset, y.Start + offset);
            }

            return isSame;
        }

        public int GetHashCode(Block obj)
        {
            HashCode hash = default;
            hash.Add(obj.System);
            for (long offset = 0; offset < obj.Length; offset += 1 + (obj.Length / MostHashed))
            {
                hash.Add(components.GetHashCode(obj.Start + (int)offset));
            }

            return hash.ToHashCode();
        }
    }
}
