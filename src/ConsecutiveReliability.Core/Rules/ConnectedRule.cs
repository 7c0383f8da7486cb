namespace ConsecutiveReliability.Rules;

/// <summary>
/// Node n + 1 is not reached from node 1, where a node that is reached reaches as many more as the level of its state:
/// the linear multi-state consecutively connected system.
/// </summary>
internal sealed class ConnectedRule(ImmutableArray<int> levels) : StateRule(levels.Length)
{
    internal override RuleTraits Traits =>
        LocalTraits(Math.Max(1, levels.Max())) with { IsMonotone = levels[0] >= levels[1], IsSameAllRound = false };

    internal override void Check(Topology topology) => RefuseRing(topology, "A consecutively connected system");

    internal override AutomatonSize Estimate(Topology topology) =>
        AutomatonSize.Of(Math.Clamp(levels.Max(), 1, topology.Count), topology.Count, isUniform: true);

    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken) =>
        new ReachMachine(levels, topology.Count).Compile(topology.Count, cancellationToken);

    internal override bool IsMetByStates(ReadOnlySpan<int> symbols, bool circular)
    {
        long furthest = 0;
        for (int node = 0; node < symbols.Length && node <= furthest; node++)
        {
            furthest = Math.Max(furthest, (long)node + levels[symbols[node]]);
        }

        return furthest < symbols.Length;
    }

    internal override string Words(string adjective) =>
        "no signal gets from the first past the last, where the states in turn send it on by "
        + $"{string.Join(", ", levels)} places";

    internal override Call Text(Topology topology) =>
        TextOf("connected", topology, ("levels", SyntaxNode.ListOf(levels.Select(level => (Rational)level))));

    /// <summary>The state is how many nodes are reached from the next one on.</summary>
    private sealed class ReachMachine(ImmutableArray<int> levels, int length) : Machine<int>(levels.Length)
    {
        public override int Start => 1;

        public override bool IsUniform => true;

        public override double LeastStates => levels.Where(level => level < length).DefaultIfEmpty().Max()
            - (double)levels.Min();

        public override Verdict Step(ref int state, int position, int symbol)
        {
            state = Math.Max(state - 1, levels[symbol]);
            return state == 0 ? Verdict.Fails : state >= length ? Verdict.Works : Verdict.Open;
        }
    }
}
