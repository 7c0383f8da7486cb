namespace ConsecutiveReliability.Rules;

/// <summary>
/// The G system of a rule that names states: it works once the rule is met. Unlike in a dual, the states keep their
/// meaning.
/// </summary>
internal sealed class SuccessStructure : Structure
{
    private readonly Structure failing;

    private SuccessStructure(SystemRule rule, Structure failing)
        : base(failing.Topology, failing.Traits with { IsMonotone = false }) => (Rule, this.failing) = (rule, failing);

    public SystemRule Rule { get; }

    public override int Depth => failing.Depth;

    public override AutomatonSize EstimatedSize => failing.EstimatedSize;

    public override (int? ToFail, int? ToWork)? Extremes => null;

    protected override Call OwnText => Rule.SuccessText(Topology) ?? Call.Of("not", [failing.Text]);

    public static SuccessStructure Of(SystemRule rule, Topology topology) => new(rule, rule.AsSystem(topology));

    public override bool Fails(ReadOnlySpan<bool> failed) => !failing.Fails(failed);

    public override bool FailsInStates(ReadOnlySpan<int> symbols) => !failing.FailsInStates(symbols);

    public override string Words(bool dual) => dual ? DualWords() : $"works when {Rule}";

    protected override Structure Widened(int symbols) => Of(Rule.Over(symbols), Topology);

    // The dual swaps the outcomes, and reverses the alphabet. Reversing that once more leaves the swap.
    protected override Automaton Build(CancellationToken cancellationToken) =>
        new Translation(failing.Compile(cancellationToken).Dual(), [.. Enumerable.Range(0, Traits.Symbols).Reverse()])
            .Compile(ComponentCount, cancellationToken);
}
