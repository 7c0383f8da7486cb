namespace ConsecutiveReliability.Rules;

/// <summary>The F system of a rule: it fails when its failed components meet the rule.</summary>
internal sealed class RuleStructure : Structure
{
    private RuleStructure(SystemRule rule, Topology topology, RuleTraits traits)
        : base(topology, traits) => (Rule, EstimatedSize) = (rule, rule.Estimate(topology));

    public SystemRule Rule { get; }

    public override WindowUnion? Windows => field ??= WindowUnion.Of(Rule.Windows(Topology));

    public override int Depth => 1;

    public override AutomatonSize EstimatedSize { get; }

    public override (int? ToFail, int? ToWork)? Extremes =>
        Rule.Extremes(Topology) is var (toMeet, toAvoid) ? (toMeet, toAvoid) : null;

    protected override Call OwnText => Rule.Text(Topology);

    /// <exception cref="ArgumentException">The rule does not fit the topology.</exception>
    public static RuleStructure Of(SystemRule rule, Topology topology)
    {
        rule.Check(topology);
        RuleTraits traits = rule.Traits;

        // A line is the same all round only if the places of the failures do not matter.
        bool onlyCounts = !traits.DependsOnOrder || traits.Runs is { Length: 1, IsUnbroken: true };
        traits = traits with
        {
            IsSameAllRound = traits.IsSameAllRound && (topology.IsCircular || onlyCounts),
            Grid = rule.GridOn(topology),
        };
        return new(rule, traits.DependsOnOrder ? topology : topology.AsLine(), traits);
    }

    /// <summary>The k-out-of-n:F system.</summary>
    public static RuleStructure AtLeast(int failures, int n) => Of(SystemRule.AtLeast(failures), Topology.Line(n));

    public override bool Fails(ReadOnlySpan<bool> failed) => Rule.IsMet(failed, IsCircular);

    public override bool FailsInStates(ReadOnlySpan<int> symbols) => Rule.IsMetByStates(symbols, IsCircular);

    public override string Words(bool dual) =>
        !dual ? $"fails when {Rule.Words("failed")}"
        : Traits.NamesStates ? DualWords()
        : $"works when {Rule.Words("working")}";

    public override Gate? Gate() => Rule.Gate();

    public override IEnumerable<Grid?> Grids() => Rule.Grids(Topology);

    public override Structure Renumbered(Func<int, int> placeOf) => Of(Rule.Renumbered(placeOf, Topology), Topology);

    protected override Structure Widened(int symbols) => Of(Rule.Over(symbols), Topology);

    protected override Automaton Build(CancellationToken cancellationToken) =>
        Rule.Compile(Topology, cancellationToken);
}
