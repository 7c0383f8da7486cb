namespace ConsecutiveReliability.Rules;

/// <summary>Either of two rules is met, or both are.</summary>
internal sealed class JoinedRule : SystemRule
{
    private readonly bool needsBoth;
    private readonly ImmutableArray<SystemRule> parts;
    private readonly int depth;

    public JoinedRule(SystemRule left, SystemRule right, bool needsBoth)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        this.needsBoth = needsBoth;
        RuleTraits[] both = [left.Traits, right.Traits];
        if (both[0].NamesStates != both[1].NamesStates)
        {
            throw new ArgumentException(
                "A rule that names states can join only another that does. Say which states fail the other, with On.");
        }

        Traits = RuleTraits.Joined(both);

        // A long chain of one operator stays flat, so that it is never walked by deep recursion.
        parts = [.. Flattened(Fitted(left, both[0])), .. Flattened(Fitted(right, both[1]))];
        depth = Nesting.Check(1 + parts.Max(part => part is JoinedRule joined ? joined.depth : 1));
    }

    private JoinedRule(ImmutableArray<SystemRule> parts, bool needsBoth, int depth)
    {
        (this.parts, this.needsBoth, this.depth) = (parts, needsBoth, depth);
        Traits = RuleTraits.Joined([.. parts.Select(part => part.Traits)]);
    }

    /// <summary>The runs of its parts, if these are two that each ask for some number of runs.</summary>
    public RunShape[]? TwoRuns =>
        parts.Length == 2 && parts.All(part => part is RunRule { Traits.Runs.Times: not null })
            ? [.. parts.Select(part => part.Traits.Runs!.Value)]
            : null;

    internal override RuleTraits Traits { get; }

    internal override void Check(Topology topology)
    {
        foreach (SystemRule part in parts)
        {
            part.Check(topology);
        }
    }

    internal override IEnumerable<WindowSet>? Windows(Topology topology) =>
        !needsBoth && parts.Select(part => part.Windows(topology)).ToArray() is var each && !each.Contains(null)
            ? each.SelectMany(sets => sets!)
            : null;

    internal override AutomatonSize Estimate(Topology topology) =>
        AutomatonSize.Product(parts.Select(part => part.Estimate(topology)), topology.Count);

    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken) => parts
        .Select(part => part.Compile(topology, cancellationToken))
        .Aggregate(
            (left, right) =>
                needsBoth
                    ? Combination.Parallel(left, right, cancellationToken)
                    : Combination.Series(left, right, cancellationToken));

    internal override bool IsMet(ReadOnlySpan<bool> failed, bool circular)
    {
        foreach (SystemRule part in parts)
        {
            if (part.IsMet(failed, circular) != needsBoth)
            {
                return !needsBoth;
            }
        }

        return needsBoth;
    }

    internal override bool IsMetByStates(ReadOnlySpan<int> symbols, bool circular)
    {
        foreach (SystemRule part in parts)
        {
            if (part.IsMetByStates(symbols, circular) != needsBoth)
            {
                return !needsBoth;
            }
        }

        return needsBoth;
    }

    internal override SystemRule Over(int alphabet) =>
        new JoinedRule([.. parts.Select(part => part.Over(alphabet))], needsBoth, depth);

    // By De Morgan's law, a system that works when either rule is met fails when both G systems do.
    internal override Call? SuccessText(Topology topology) =>
        parts.Select(part => part.SuccessText(topology)).OfType<Call>().ToArray() is var texts
        && texts.Length == parts.Length
            ? Call.Of(needsBoth ? "series" : "parallel", texts)
            : null;

    internal override Gate? Gate() => Rules.Gate.Over(parts.Select(part => part.Gate()));

    internal override IEnumerable<Grid?> Grids(Topology topology) => parts.SelectMany(part => part.Grids(topology));

    internal override SystemRule Renumbered(Func<int, int> placeOf, Topology topology) => parts
        .Select(part => part.Renumbered(placeOf, topology))
        .Aggregate((left, right) => new JoinedRule(left, right, needsBoth));

    internal override string Words(string adjective) => string.Join(
        needsBoth ? ", and " : ", or ",
        parts.Select(part => part is JoinedRule ? $"({part.Words(adjective)})" : part.Words(adjective)));

    internal override Call Text(Topology topology) =>
        (parts is [var left, var right] ? Named(left, right, topology) ?? Named(right, left, topology) : null)
        ?? Call.Of(needsBoth ? "parallel" : "series", parts.Select(part => part.Text(topology)));

    private SystemRule Fitted(SystemRule rule, RuleTraits own) =>
        own.Symbols == Traits.Symbols ? rule
        : own.Misfit(Traits.Symbols) is { } problem
            ? throw new ArgumentException($"The rule \"{Phrase.Brief(rule.ToString())}\" {problem}")
        : rule.Over(Traits.Symbols);

    private ImmutableArray<SystemRule> Flattened(SystemRule rule) =>
        rule is JoinedRule joined && joined.needsBoth == needsBoth ? joined.parts : [rule];

    // The pairs that have a name in the literature.
    private Call? Named(SystemRule left, SystemRule right, Topology topology) => (left, right) switch
    {
        (CountRule total, RunRule { Shape: { Times: null, Overlap: null } } run) =>
            run.WithCount(topology, total.Count).WithFlag("both", needsBoth),
        (WeightRule { IsInOneRun: false } total, WeightRule { IsInOneRun: true } run)
            when total.Weights.SequenceEqual(run.Weights) =>
            (run.Text(topology) with { Name = "weighted-nfk" }).With("f", total.Threshold).WithFlag("both", needsBoth),
        _ when needsBoth => null,
        (CountRule total, ModuleRule modules) => modules.WithCount(topology, total.Count),
        (RunRule
        {
            Shape: { IsPlainButForTimes: true, Times: int m } many,
        }, RunRule { Shape: { IsPlainButForTimes: true } other }) =>
            other.Times is int m2
                ? TextOf("two-runs", topology, ("m1", m), ("k1", many.Length), ("m2", m2), ("k2", other.Length))
                : TextOf("combined", topology, ("m", m), ("k", many.Length), ("kc", other.Length)),
        _ => null,
    };
}
