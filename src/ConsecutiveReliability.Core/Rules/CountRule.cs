namespace ConsecutiveReliability;

/// <summary>At least so many components fail.</summary>
internal sealed class CountRule(int count) : SystemRule
{
    public int Count => count;

    internal override bool DependsOnOrder => false;

    internal override (int Times, int Length, int Overlap)? Runs => (count, 1, 0);

    internal override RuleExtremes? Extremes(ComponentLayout layout) =>
        count <= layout.Count ? new(count, layout.Count - count + 1) : new(null, 0);

    // Where most must fail, counting the working components takes fewer states.
    internal override Automaton Compile(ComponentLayout layout, CancellationToken cancellationToken) =>
        count <= layout.Count && layout.Count - count + 1 < count
            ? AtLeast(layout.Count - count + 1).Compile(layout, cancellationToken).Dual()
            : Consecutive(1).Times(count).Compile(layout.AsLine(), cancellationToken);

    internal override bool IsMet(ReadOnlySpan<bool> failed, bool circular) => failed.Count(true) >= count;

    internal override string Words(string adjective) => $"it has at least {Phrase.Count(count, $"{adjective} component")}";

    internal override Call Text(ComponentLayout layout) => Call.Of("k-out-of-n", ("n", layout.Count), ("k", count));
}
