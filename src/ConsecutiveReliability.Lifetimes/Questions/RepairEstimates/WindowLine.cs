namespace ConsecutiveReliability.Questions.RepairEstimates;

/// <summary>The short windows of a line or a ring, filed under the component at which each begins.</summary>
internal sealed class WindowLine
{
    /// <summary>The most components that a stretch can have.</summary>
    public const int LongestStretch = 64;

    // A stretch must hold two windows that only just overlap.
    private const int LongestSpan = LongestStretch / 2;
    private const double BytesPerWindow = 200;

    private readonly Topology topology;

    // Those that begin at every component where they fit, and the others.
    private readonly List<LineWindow> common = [];
    private readonly Dictionary<int, List<LineWindow>> own = [];

    private WindowLine(Topology topology) => this.topology = topology;

    public int Count => topology.Count;

    public bool IsCircular => topology.IsCircular;

    /// <summary>The most components from the first of one window to its last.</summary>
    public int Span { get; private set; }

    /// <summary>The most failures that a window needs.</summary>
    public int Depth { get; private set; }

    /// <summary>Whether all stretches of one length have the same windows.</summary>
    public bool IsUniform => own.Count == 0;

    /// <summary>Null unless the system fails just when one of some short windows is met.</summary>
    public static WindowLine? Of(Structure system)
    {
        WindowLine line = new(system.Topology);
        if (system.Windows is not { IsDual: false } union || !union.Sets.All(line.TryAdd))
        {
            return null;
        }

        // A relay has many cuts that hold a shorter one. They would only lengthen the stretches.
        foreach ((int first, List<LineWindow> windows) in line.own)
        {
            LineWindow[] needless = [.. windows.Where(window => line.HoldsAnother(first, window))];
            windows.RemoveAll(needless.Contains);
        }

        foreach (LineWindow window in line.own.Values.SelectMany(windows => windows).Concat(line.common))
        {
            line.Span = Math.Max(line.Span, window.End);
            line.Depth = Math.Max(line.Depth, (int)Math.Min(window.Needed, BitOperations.PopCount(window.Mask)));
        }

        return line.Span > 0 && (!line.IsCircular || line.Span < line.Count) ? line : null;
    }

    /// <summary>The windows within some neighbours, with the components that they hold; null if none.</summary>
    public (Stretch Stretch, int[] Components)? Within(int first, int length)
    {
        LineWindow[] windows = [.. WindowsWithin(first, length)];
        ulong kept = windows.Aggregate(0UL, (all, window) => all | window.Mask);
        return kept == 0 ? null : (
            new(Array.ConvertAll(windows, window => window.Among(kept))),
            [.. Enumerable.Range(0, length).Where(at => ((kept >> at) & 1) != 0).Select(at => After(first, at))]);
    }

    /// <summary>The component so many places on, which on a ring may be past the seam.</summary>
    public int After(int first, int steps) => (int)(((long)first + steps) % Count);

    private IEnumerable<LineWindow> WindowsWithin(int first, int length) =>
        from offset in Enumerable.Range(0, length)
        from window in common.Concat(own.GetValueOrDefault(After(first, offset)) ?? [])
        where offset + window.End <= length
        select window with { Mask = window.Mask << offset };

    private bool HoldsAnother(int first, LineWindow cut) => cut.NeedsAll
        && WindowsWithin(first, cut.End).Any(other => other.Mask != cut.Mask && other.IsMetBy(cut.Mask));

    private bool TryAdd(WindowSet set)
    {
        if (set.Size > LongestSpan || Placed(set, 0) is not var (start, shape))
        {
            return false;
        }

        if (set is { Start: 0, Weights: null } and not Rectangles { Down.Cells: > 1 }
            && (IsCircular ? set.Count == Count : start == 0 && set.Count == Count - shape.End + 1))
        {
            common.Add(shape);
            return true;
        }

        if (!Budget.Allows(BytesPerWindow * (own.Count + (double)set.Count)))
        {
            return false;
        }

        for (int index = 0; index < set.Count; index++)
        {
            if (Placed(set, index) is not var (first, window))
            {
                return false;
            }

            if (window.IsMetBy(window.Mask))
            {
                (own.TryGetValue(first, out List<LineWindow>? others) ? others : own[first] = []).Add(window);
            }
        }

        return true;
    }

    // Null if it is too long. On a ring it begins after its widest gap.
    private (int First, LineWindow Window)? Placed(WindowSet set, int index)
    {
        int[] members = new int[set.Size];
        set.Members(index, members);
        Array.Sort(members);
        int first = !IsCircular
            ? members[0]
            : members[Enumerable.Range(0, members.Length).MaxBy(i => Steps(members[i == 0 ? ^1 : i - 1], members[i]))];
        members = [.. members.OrderBy(member => Steps(first, member))];
        return Steps(first, members[^1]) >= LongestSpan ? null : (first, new(
            members.Aggregate(0UL, (mask, member) => mask | (1UL << Steps(first, member))),
            set.Needed,
            set.Weights is null ? null : Array.ConvertAll(members, set.WeightOf)));

        int Steps(int from, int to) => to >= from ? to - from : to - from + Count;
    }
}
