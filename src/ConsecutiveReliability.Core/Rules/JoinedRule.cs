namespace ConsecutiveReliability;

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

        // A long chain of one operator stays flat, so that it is never walked by deep recursion.
        parts = [.. Flattened(left), .. Flattened(right)];
        depth = Nesting.Check(1 + parts.Max(part => part is JoinedRule joined ? joined.depth : 1));
    }

    internal override bool DependsOnOrder => parts.Any(part => part.DependsOnOrder);

    internal override bool IsKnownMonotone => parts.All(part => part.IsKnownMonotone);

    internal override bool IsPartedByOneWorking => parts.All(part => part.IsPartedByOneWorking);

    internal override bool IsSameAllRound => parts.All(part => part.IsSameAllRound);

    internal override void Check(ComponentLayout layout)
    {
        foreach (SystemRule part in parts)
        {
            part.Check(layout);
        }
    }

    internal override Automaton Compile(ComponentLayout layout, CancellationToken cancellationToken) => parts
        .Select(part => part.Compile(layout, cancellationToken))
        .Aggregate(
            (left, right) =>
                needsBoth ? Combination.Parallel(left, right, cancellationToken) : Combination.Series(left, right, cancellationToken));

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

    internal override string Words(string adjective) => string.Join(
        needsBoth ? ", and " : ", or ", parts.Select(part => part is JoinedRule ? $"({part.Words(adjective)})" : part.Words(adjective)));

    internal override Call Text(ComponentLayout layout) =>
        (parts is [var left, var right] ? Named(left, right, layout) ?? Named(right, left, layout) : null)
        ?? Call.Of(needsBoth ? "parallel" : "series", parts.Select(part => part.Text(layout)));

    private ImmutableArray<SystemRule> Flattened(SystemRule rule) =>
        rule is JoinedRule joined && joined.needsBoth == needsBoth ? joined.parts : [rule];

    // The pairs that have a name in the literature.
    private Call? Named(SystemRule left, SystemRule right, ComponentLayout layout) => (left, right) switch
    {
        (CountRule total, RunRule { Shape: { Times: null, Overlap: null } } run) =>
            run.WithCount(layout, total.Count).WithFlag("both", needsBoth),
        (WeightRule { IsInOneRun: false } total, WeightRule { IsInOneRun: true } run) when total.Weights.SequenceEqual(run.Weights) =>
            (run.Text(layout) with { Name = "weighted-nfk" }).With("f", total.Threshold).WithFlag("both", needsBoth),
        _ when needsBoth => null,
        (CountRule total, ModuleRule modules) => modules.WithCount(layout, total.Count),
        (RunRule { Shape: { IsPlainButForTimes: true, Times: int m } many }, RunRule { Shape: { IsPlainButForTimes: true } other }) =>
            other.Times is int m2
                ? Call.Of("two-runs", layout, ("m1", m), ("k1", many.Length), ("m2", m2), ("k2", other.Length))
                : Call.Of("combined", layout, ("m", m), ("k", many.Length), ("kc", other.Length)),
        _ => null,
    };
}
