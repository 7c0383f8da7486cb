namespace ConsecutiveReliability.Rules;

/// <summary>A system that fails when some window is met, and only then.</summary>
/// <param name="Sets">The windows. None of the sets is empty.</param>
/// <param name="IsDual">Whether the windows count working components instead, and the system then works.</param>
internal sealed record WindowUnion(ImmutableArray<WindowSet> Sets, bool IsDual)
{
    public double Count => Sets.Sum(set => (double)set.Count);

    public static WindowUnion? Of(IEnumerable<WindowSet>? sets) => sets is null ? null : new(
        [.. sets.Where(set => set.Count > 0 && (set.Weights is not null || set.Needed <= set.Size))], IsDual: false);

    /// <summary>That of systems in series, or of duals in parallel.</summary>
    /// <param name="outer">How they are joined.</param>
    /// <param name="parts">Each with the position of its first component.</param>
    public static WindowUnion? Over(Structure outer, IEnumerable<Block> parts)
    {
        int n = outer.ComponentCount;
        List<WindowSet> sets = [];
        bool? isDual = null;
        foreach ((Structure part, int start) in parts)
        {
            if (part.Windows is not { } own
                || own.IsDual != (isDual ??= own.IsDual)
                || outer.Extremes != (own.IsDual ? (n, 1) : (1, n)))
            {
                return null;
            }

            sets.AddRange(own.Sets.Select(set => set with { Start = set.Start + start }));
        }

        return new([.. sets], isDual ?? false);
    }

    public WindowUnion Dual() => this with { IsDual = !IsDual };
}
