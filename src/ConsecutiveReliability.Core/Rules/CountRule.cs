namespace ConsecutiveReliability.Rules;

/// <summary>At least so many components fail.</summary>
internal sealed class CountRule(int count) : SystemRule
{
    public int Count => count;

    internal override RuleTraits Traits => new()
    {
        Symbols = Symbol.Binary,
        HasText = true,
        IsMonotone = true,
        DependsOnOrder = false,
        IsSameAllRound = true,
        IsPartedByOneWorking = true,
        Reach = count,
        KeepsCount = count > 1,
        Runs = new(Length: 1, Times: count),
    };

    internal override RuleExtremes? Extremes(Topology topology) =>
        count <= topology.Count ? new(count, topology.Count - count + 1) : RuleExtremes.NeverMet;

    internal override IEnumerable<WindowSet>? Windows(Topology topology) =>
        [Rectangles.Along(topology, topology.Count, count)];

    internal override AutomatonSize Estimate(Topology topology)
    {
        double spare = Math.Max(0, topology.Count - count + 1.0);
        return new(Math.Min(count, spare), count * spare, IsUniform: true);
    }

    // Where most must fail, counting the working components takes fewer states.
    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken) =>
        count <= topology.Count && topology.Count - count + 1 < count
            ? AtLeast(topology.Count - count + 1).Compile(topology, cancellationToken).Dual()
            : Consecutive(1).Times(count).Compile(topology.AsLine(), cancellationToken);

    internal override bool IsMet(ReadOnlySpan<bool> failed, bool circular) => failed.Count(true) >= count;

    internal override Gate? Gate() => Rules.Gate.Indifferent;

    internal override SystemRule Renumbered(Func<int, int> placeOf, Topology topology) => this;

    internal override string Words(string adjective) =>
        $"it has at least {Phrase.Count(count, $"{adjective} component")}";

    internal override Call Text(Topology topology) => Call.Of("k-out-of-n", ("n", topology.Count), ("k", count));
}
