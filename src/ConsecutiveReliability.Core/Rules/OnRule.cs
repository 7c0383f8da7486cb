namespace ConsecutiveReliability.Rules;

/// <summary>An <see cref="OnStructure"/> that still needs its line or ring.</summary>
internal sealed class OnRule(SystemRule rule, StateList failed) : StateRule(failed.Highest)
{
    internal override RuleTraits Traits => OnStructure.TraitsOf(rule.Traits, failed, Symbols);

    internal override Structure AsSystem(Topology topology) =>
        new OnStructure(rule.AsSystem(topology), failed, Symbols);

    internal override void Check(Topology topology) => rule.Check(topology);

    internal override AutomatonSize Estimate(Topology topology) => rule.Estimate(topology);

    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken) =>
        AsSystem(topology).Compile(cancellationToken);

    internal override bool IsMetByStates(ReadOnlySpan<int> symbols, bool circular) =>
        rule.IsMet(failed.HoldsEach(symbols), circular);

    internal override string Words(string adjective) => OnStructure.Words(rule.Words(adjective), failed);

    internal override Call Text(Topology topology) => Call.Of("on", [rule.Text(topology)]).With("states", failed.Text);
}
