namespace ConsecutiveReliability.Rules;

/// <summary>An outer system whose components are systems, each over components of its own.</summary>
internal sealed class BlockStructure : Structure
{
    public const string Name = "blocks";
    public const string Part = "part";
    public const string Series = "series";
    public const string Parallel = "parallel";

    private readonly BlockLayout layout;

    public BlockStructure(BlockLayout layout)
        : base(Topology.Line(layout.ComponentCount), TraitsOf(layout))
    {
        this.layout = layout;
        if (Systems(layout).FirstOrDefault(system => system.Traits.Symbols != Symbol.Binary) is { } odd)
        {
            throw new ArgumentException($"Blocks have two states. {odd.Misfit(Symbol.Binary)}");
        }

        Depth = Nesting.Check(1 + Systems(layout).Max(system => system.Depth));
        EstimatedSize = SizeOf(layout);
    }

    public override BlockLayout Blocks => layout;

    public override bool HasDualFlag => true;

    public override WindowUnion? Windows => field ??= WindowUnion.Over(layout.Outer, layout.All);

    public override int Depth { get; }

    public override AutomatonSize EstimatedSize { get; }

    public override (int? ToFail, int? ToWork)? Extremes => null;

    protected override Call OwnText => Call.Of(Name, layout.Groups.Select(TextOf).Prepend(OuterText));

    /// <summary>How many blocks must fail, where the outer system only counts them.</summary>
    private int? FatalCount => layout.Outer is RuleStructure { Rule: CountRule rule } ? rule.Count : null;

    private Call OuterText => FatalCount == 1 ? Call.Bare(Series)
        : FatalCount == layout.Outer.ComponentCount ? Call.Bare(Parallel)
        : layout.Outer.Text;

    /// <summary>The components of these blocks, which may be too many for an <see cref="int"/>.</summary>
    public static double CountComponents(IEnumerable<BlockGroup> groups) =>
        groups.Sum(group => (double)group.Copies * group.System.ComponentCount);

    public override bool Fails(ReadOnlySpan<bool> failed)
    {
        bool[] failedBlocks = new bool[layout.Outer.ComponentCount];
        int index = 0;
        foreach (Block block in layout.All)
        {
            failedBlocks[index++] = block.System.Fails(failed.Slice(block.Start, block.Length));
        }

        return layout.Outer.Fails(failedBlocks);
    }

    public override string Words(bool dual)
    {
        const string Systems = "these separate blocks";
        string verb = dual ? "work" : "fail";
        string opening = FatalCount == 1 ? $"{verb}s when any of {Systems} {verb}s"
            : FatalCount == layout.Outer.ComponentCount ? $"{verb}s when all of {Systems} {verb}"
            : $"behaves as a {Shape(layout.Outer)} that {layout.Outer.Words(dual)}, whose components are {Systems}";
        return $"{opening}: ({string.Join("; ", layout.Groups.Select(GroupInWords))})";

        string GroupInWords(BlockGroup group)
        {
            (Structure system, int copies) = group;
            string size = Phrase.Count(system.ComponentCount, "component");
            return IsPart(system) ? Phrase.Count(copies, "single component")
                : copies == 1 ? $"a {Shape(system)} of {size} that {system.Words(dual)}"
                : $"{Phrase.Count(copies, Shape(system))} of {size}, each of which {system.Words(dual)}";
        }

        static string Shape(Structure system) => system.IsCircular ? "ring" : "line";
    }

    protected override Automaton Build(CancellationToken cancellationToken)
    {
        BlockKinds kinds = layout.BySystem;
        Automaton[] blocks = [.. kinds.Firsts.Select(block => block.System.Compile(cancellationToken))];
        return new BlockMachine(layout.Outer.Compile(cancellationToken), index => blocks[kinds.KindOf(index)])
            .Compile(ComponentCount, cancellationToken);
    }

    private static bool IsPart(Structure system) => new Block(system, 0).IsPart;

    private static Call TextOf(BlockGroup group) =>
        (IsPart(group.System) ? Call.Bare(Part) : group.System.Text) with { Copies = group.Copies };

    private static IEnumerable<Structure> Systems(BlockLayout layout) =>
        layout.BySystem.Firsts.Select(block => block.System).Append(layout.Outer);

    private static RuleTraits TraitsOf(BlockLayout layout) => RuleTraits.Positional(dependsOnOrder: true) with
    {
        NamesStates = Systems(layout).Any(system => system.Traits.NamesStates),
        HasText = Systems(layout).All(system => system.Traits.HasText),
        IsMonotone = Systems(layout).All(system => system.Traits.IsMonotone),
    };

    // Each state of the outer system goes with each of the block under way, whose two sinks count as well.
    private static AutomatonSize SizeOf(BlockLayout layout)
    {
        AutomatonSize outer = layout.Outer.EstimatedSize;
        double widest = layout.Groups.Max(group => group.System.EstimatedSize.States) + Automaton.Sinks;
        double visits = layout.Groups.Sum(
            group => group.Copies * (group.System.EstimatedSize.Visits + group.System.ComponentCount));
        AutomatonSize most = AutomatonSize.Of(Math.Max(1, outer.States) * widest, layout.ComponentCount, false);
        double meanOuterStates = Math.Max(1, outer.Visits / layout.Outer.ComponentCount);
        return most with { Visits = Math.Min(most.Visits, meanOuterStates * visits) };
    }

    private readonly record struct States(int Outer, int Inner);

    /// <summary>Reads a block to its end, and hands its outcome to the outer system as one symbol.</summary>
    private sealed class BlockMachine(Automaton outer, Func<int, Automaton> blockAt) : Machine<States>(Symbol.Binary)
    {
        private (int Index, int Start, Automaton Automaton) block = (0, 0, blockAt(0));
        private (int Position, Layer Outer, Layer Inner) layers = (-1, default, default);

        public override States Start => new(outer.Start, Automaton.Fails);

        public override bool IsUniform => false;

        public override Verdict Step(ref States state, int position, int symbol)
        {
            MoveTo(position);
            int inner = layers.Inner.Next(position == block.Start ? block.Automaton.Start : state.Inner, symbol);
            if (position - block.Start < block.Automaton.Length - 1)
            {
                state = state with { Inner = inner };
                return Verdict.Open;
            }

            Debug.Assert(inner < Automaton.Sinks, "A block is decided at its end.");
            int next = layers.Outer.Next(state.Outer, inner == Automaton.Works ? Symbol.Working : Symbol.Failed);
            state = new(next, Automaton.Fails);
            return next < Automaton.Sinks ? (Verdict)next : Verdict.Open;
        }

        private void MoveTo(int position)
        {
            Debug.Assert(position >= layers.Position, "Layers are built in order.");
            if (position == layers.Position)
            {
                return;
            }

            while (position - block.Start >= block.Automaton.Length)
            {
                block = (block.Index + 1, block.Start + block.Automaton.Length, blockAt(block.Index + 1));
            }

            layers = (position, outer[block.Index], block.Automaton[position - block.Start]);
        }
    }
}
