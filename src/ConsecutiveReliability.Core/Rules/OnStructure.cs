namespace ConsecutiveReliability.Rules;

/// <summary>A system of two states that reads a component as failed if its state is listed.</summary>
internal sealed class OnStructure : Structure
{
    private readonly StateList failed;

    /// <param name="inner">The system.</param>
    /// <param name="failed">The states that it reads as failed.</param>
    /// <param name="symbols">The size of the alphabet, where that is more than the states need.</param>
    public OnStructure(Structure inner, StateList failed, int symbols = Symbol.Binary)
        : base(inner.Topology, TraitsOf(inner.Traits, failed, symbols))
    {
        (Inner, this.failed) = (inner.Over(Symbol.Binary), failed);
        Depth = Nesting.Check(1 + inner.Depth);
    }

    public Structure Inner { get; }

    /// <summary>For each symbol, whether it is read as working or as failed.</summary>
    public int[] Meanings => field ??=
        StateRule.SymbolsOf(failed.HoldsEach([.. Enumerable.Range(0, Traits.Symbols)]));

    public override WindowUnion? Windows => ChangesNothing ? Inner.Windows : null;

    public override int Depth { get; }

    public override AutomatonSize EstimatedSize => Inner.EstimatedSize;

    public override (int? ToFail, int? ToWork)? Extremes => ChangesNothing ? Inner.Extremes : null;

    protected override Call OwnText => Call.Of("on", [Inner.Text]).With("states", failed.Text);

    private bool ChangesNothing => Traits.Symbols == Symbol.Binary && failed.IsFailure;

    public static RuleTraits TraitsOf(RuleTraits inner, StateList failed, int symbols) => new()
    {
        Symbols = Math.Max(symbols, failed.Highest),
        NamesStates = true,
        TakesMoreSymbols = true,
        HasText = inner.HasText,
        IsMonotone = inner.IsMonotone && failed.IsFailure,
        DependsOnOrder = inner.DependsOnOrder,
        IsSameAllRound = inner.IsSameAllRound,
        IsPartedByOneWorking = false,
        Reach = inner.Reach,
        KeepsCount = inner.KeepsCount,
        Runs = null,
    };

    public static string Words(string inner, StateList failed) =>
        $"{inner}, where a component counts as failed in state {failed}";

    public override bool Fails(ReadOnlySpan<bool> failed) => FailsInStates(StateRule.SymbolsOf(failed));

    public override bool FailsInStates(ReadOnlySpan<int> symbols) => Inner.Fails(failed.HoldsEach(symbols));

    public override string Words(bool dual) => dual ? DualWords() : Words(Inner.Words(dual: false), failed);

    protected override Structure Widened(int symbols) => new OnStructure(Inner, failed, symbols);

    protected override Automaton Build(CancellationToken cancellationToken) => ChangesNothing
        ? Inner.Compile(cancellationToken)
        : new Translation(Inner.Compile(cancellationToken), Meanings).Compile(ComponentCount, cancellationToken);
}
