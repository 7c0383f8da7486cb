namespace ConsecutiveReliability.Rules;

/// <summary>An outer system whose components are systems, all over the same components.</summary>
internal sealed class CompositeStructure : Structure
{
    private readonly Joint joint;
    private readonly Structure outer;
    private readonly ImmutableArray<Structure> parts;

    private CompositeStructure(Joint joint, Structure outer, ImmutableArray<Structure> parts)
        : base(new(parts[0].ComponentCount, parts.Any(part => part.IsCircular)), TraitsOf(outer, parts))
    {
        Debug.Assert(outer.ComponentCount == parts.Length, "Each part is one component of the outer system.");
        (this.joint, this.outer, this.parts) =
            (joint, outer.Over(Symbol.Binary), [.. parts.Select(part => part.Over(Traits.Symbols))]);
        Depth = Nesting.Check(1 + parts.Append(outer).Max(part => part.Depth));
        EstimatedSize = AutomatonSize.Product(parts.Select(part => part.EstimatedSize), ComponentCount);
    }

    private enum Joint
    {
        Series,
        Parallel,
        Outer,
    }

    public override bool HasDualFlag => true;

    public override WindowUnion? Windows =>
        field ??= WindowUnion.Over(outer, parts.Select(part => new Block(part, 0)));

    public override int Depth { get; }

    public override AutomatonSize EstimatedSize { get; }

    public override (int? ToFail, int? ToWork)? Extremes => null;

    protected override Call OwnText => joint == Joint.Outer
        ? Call.Of("compose", parts.Prepend(outer).Select(part => part.Text))
        : Call.Of(joint == Joint.Series ? "series" : "parallel", parts.Select(part => part.Text));

    public static CompositeStructure Series(params ImmutableArray<Structure> parts) =>
        new(Joint.Series, RuleStructure.AtLeast(1, parts.Length), parts);

    public static CompositeStructure Parallel(ImmutableArray<Structure> parts) =>
        new(Joint.Parallel, RuleStructure.AtLeast(parts.Length, parts.Length), parts);

    public static CompositeStructure Compose(Structure outer, ImmutableArray<Structure> parts) =>
        new(Joint.Outer, outer, parts);

    public override bool Fails(ReadOnlySpan<bool> failed)
    {
        bool[] failedParts = new bool[parts.Length];
        for (int part = 0; part < parts.Length; part++)
        {
            failedParts[part] = parts[part].Fails(failed);
        }

        return outer.Fails(failedParts);
    }

    public override bool FailsInStates(ReadOnlySpan<int> symbols)
    {
        bool[] failedParts = new bool[parts.Length];
        for (int part = 0; part < parts.Length; part++)
        {
            failedParts[part] = parts[part].FailsInStates(symbols);
        }

        return outer.Fails(failedParts);
    }

    public override string Words(bool dual)
    {
        const string Systems = "these systems over the same components";
        string opening = (joint, dual) switch
        {
            (Joint.Series, false) => $"fails when any of {Systems} fails",
            (Joint.Series, true) => $"works when any of {Systems} works",
            (Joint.Parallel, false) => $"fails when all of {Systems} fail",
            (Joint.Parallel, true) => $"works when all of {Systems} work",
            _ => $"behaves as a {Shape(outer)} that {outer.Words(dual)}, whose components are {Systems}",
        };
        return $"{opening}: ({string.Join("; ", parts.Select(PartInWords))})";

        string PartInWords(Structure part) => $"{(IsCircular ? $"a {Shape(part)}" : "one")} that {part.Words(dual)}";

        static string Shape(Structure system) => system.IsCircular ? "ring" : "line";
    }

    public override Gate? Gate() => Rules.Gate.Over(parts.Select(part => part.Gate()));

    public override IEnumerable<Grid?> Grids() => parts.SelectMany(part => part.Grids());

    public override Structure Renumbered(Func<int, int> placeOf) =>
        new CompositeStructure(joint, outer, [.. parts.Select(part => part.Renumbered(placeOf))]);

    protected override Structure Widened(int symbols) =>
        new CompositeStructure(joint, outer, [.. parts.Select(part => part.Over(symbols))]);

    protected override Automaton Build(CancellationToken cancellationToken) => Combination.Compose(
        outer.Compile(cancellationToken),
        [.. parts.Select(part => part.Compile(cancellationToken))],
        cancellationToken);

    // The parts may mix lines with rings and F with G, so no one component is sure to part them all.
    private static RuleTraits TraitsOf(Structure outer, ImmutableArray<Structure> parts)
    {
        RuleTraits joined = RuleTraits.Joined([.. parts.Select(part => part.Traits)]);
        return joined with
        {
            HasText = joined.HasText && outer.Traits.HasText,
            IsMonotone = joined.IsMonotone && outer.Traits.IsMonotone,
            IsPartedByOneWorking = false,
        };
    }
}
