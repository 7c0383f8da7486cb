namespace ConsecutiveReliability.Rules;

/// <summary>
/// A system with working and failed swapped, in its components and in its outcome: the G system of an F system.
/// </summary>
internal sealed class DualStructure(Structure original)
    : Structure(original.Topology, original.Traits with { TakesMoreSymbols = false })
{
    public Structure Original => original;

    public override BlockLayout? Blocks => field ??= original.Blocks?.Dual();

    public override WindowUnion? Windows => original.Windows?.Dual();

    public override int Depth => original.Depth;

    public override AutomatonSize EstimatedSize => original.EstimatedSize;

    public override (int? ToFail, int? ToWork)? Extremes =>
        original.Extremes is var (toFail, toWork) ? (toWork, toFail) : null;

    protected override Call OwnText =>
        original.HasDualFlag ? DualText(original.Text) : Call.Of("dual", [original.Text]);

    public override bool Fails(ReadOnlySpan<bool> failed)
    {
        Span<bool> working = failed.Length <= 1024 ? stackalloc bool[failed.Length] : new bool[failed.Length];
        for (int position = 0; position < failed.Length; position++)
        {
            working[position] = !failed[position];
        }

        return !original.Fails(working);
    }

    public override string Words(bool dual) => original.Words(!dual);

    public override Gate? Gate() => original.Gate();

    public override IEnumerable<Grid?> Grids() => original.Grids();

    public override Structure Renumbered(Func<int, int> placeOf) => new DualStructure(original.Renumbered(placeOf));

    protected override Automaton Build(CancellationToken cancellationToken) =>
        original.Compile(cancellationToken).Dual();
}
