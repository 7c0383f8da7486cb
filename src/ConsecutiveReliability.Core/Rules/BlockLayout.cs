namespace ConsecutiveReliability.Rules;

/// <summary>So many separate copies of a system, one after another.</summary>
internal readonly record struct BlockGroup(Structure System, int Copies);

/// <summary>One block, and the position of its first component in the whole.</summary>
internal readonly record struct Block(Structure System, int Start)
{
    public int Length => System.ComponentCount;

    /// <summary>Whether it is one component that fails when that does.</summary>
    public bool IsPart => System.Runs is { N: 1, M: 1, K: 1 };
}

/// <summary>An outer system whose components are blocks, each with components of its own.</summary>
internal sealed class BlockLayout
{
    /// <param name="outer">It has a component for each copy.</param>
    /// <param name="groups">Those with the same text come to share one system, which then compiles once.</param>
    public BlockLayout(Structure outer, IEnumerable<BlockGroup> groups)
    {
        Dictionary<object, Structure> known = [];
        Outer = outer;
        Groups = [.. groups.Select(group => group with { System = Shared(group.System) })];
        ComponentCount = checked(Groups.Sum(group => group.Copies * group.System.ComponentCount));
        BySystem = BlockKinds.BySystem(Groups);
        Debug.Assert(outer.ComponentCount == Groups.Sum(group => group.Copies), "Each block is an outer component.");

        Structure Shared(Structure system)
        {
            object key = system.Traits.HasText ? system.Text.ToString() : system;
            return known.TryAdd(key, system) ? system : known[key];
        }
    }

    public Structure Outer { get; }

    public ImmutableArray<BlockGroup> Groups { get; }

    public int ComponentCount { get; }

    /// <summary>The kinds of block where all components are alike.</summary>
    public BlockKinds BySystem { get; }

    /// <summary>Every block, in order.</summary>
    public IEnumerable<Block> All
    {
        get
        {
            int start = 0;
            foreach ((Structure system, int copies) in Groups)
            {
                for (int copy = 0; copy < copies; copy++)
                {
                    yield return new(system, start);
                    start += system.ComponentCount;
                }
            }
        }
    }

    /// <summary>The dual of the whole is the dual of the outer system over the duals of the blocks.</summary>
    public BlockLayout Dual() =>
        new(Outer.Dual(), Groups.Select(group => group with { System = group.System.Dual() }));
}
