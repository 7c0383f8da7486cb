namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>
/// Sums over the blocks of grids and lines of equal components. Two blocks then matter only by how much they overlap,
/// so the work does not grow with the grid.
/// </summary>
internal sealed class AlikeWindows
{
    private const double CostOfBinomial = 2000, CostOfOffset = 50;

    // Grids that share no cell, each with its shapes of block.
    private readonly Rectangles[][] grids;

    private AlikeWindows(Rectangles[][] grids)
    {
        this.grids = grids;
        Cost = CostOfBinomial * grids.Sum(shapes => shapes.Length);
        CostOfPairs = ShapePairs.Sum(pair =>
        {
            (Rectangles a, Rectangles b) = pair;
            double offsets = (double)Offsets(a.Down, b.Down) * Offsets(a.Across, b.Across);
            double each = a.NeedsAll && b.NeedsAll ? 300 : (3 * CostOfBinomial) + (100.0 * (a.Needed + b.Needed));
            return Budget.Allows(100.0 * Math.Min(offsets, a.Size)) && Budget.Allows(each)
                ? (CostOfOffset * offsets) + (each * Math.Min(offsets, a.Size))
                : double.PositiveInfinity;
        });
    }

    public double Cost { get; }

    public double CostOfPairs { get; }

    private IEnumerable<(Rectangles, Rectangles)> ShapePairs =>
        grids.SelectMany(shapes => shapes.SelectMany((a, index) => shapes.Skip(index).Select(b => (a, b))));

    /// <summary>Null unless all are blocks, and those that may overlap lie in the same grid.</summary>
    public static AlikeWindows? Of(ImmutableArray<WindowSet> sets)
    {
        if (!sets.All(set => set is Rectangles))
        {
            return null;
        }

        Rectangles[][] grids =
        [
            .. sets.Cast<Rectangles>().Distinct().OrderBy(set => set.Start)
                .GroupBy(set => (set.Start, set.Down.Cells, set.Across.Cells), (_, shapes) => shapes.ToArray()),
        ];
        return grids.Zip(grids.Skip(1), (one, next) => End(one[0]) <= next[0].Start).All(isApart => isApart)
            ? new(grids)
            : null;

        static int End(Rectangles set) => set.Start + (set.Down.Cells * set.Across.Cells);
    }

    /// <summary>All but the pairs.</summary>
    public WindowSums Sums((DoubleDouble Light, DoubleDouble Counts) cell, CancellationToken cancellationToken)
    {
        WindowSums sums = new(WindowSums.RoundingOf(0));
        foreach (Rectangles set in grids.SelectMany(shapes => shapes))
        {
            cancellationToken.ThrowIfCancellationRequested();
            sums.Add(new FailureCount(set.Size, cell.Light, cell.Counts).Fewer((int)set.Needed), set.Count);
        }

        return sums;
    }

    /// <inheritdoc cref="WindowSums.Pairs"/>
    public WideDouble Pairs((DoubleDouble Light, DoubleDouble Counts) cell, CancellationToken cancellationToken)
    {
        DoubleDouble total = DoubleDouble.Zero;
        Pace pace = new(0, cancellationToken);
        foreach ((Rectangles a, Rectangles b) in ShapePairs)
        {
            Dictionary<int, long> byArea = [];
            foreach ((int high, long down) in Overlaps(a.Down, b.Down))
            {
                foreach ((int wide, long across) in Overlaps(a.Across, b.Across))
                {
                    byArea[high * wide] = byArea.GetValueOrDefault(high * wide) + (down * across);
                    pace.Step(50);
                }
            }

            // Within one shape, each pair came twice, and each block came with itself.
            foreach ((int area, long pairs) in byArea.Where(entry => a != b || entry.Key < a.Size))
            {
                total += Both(a, b, area, cell) * (a == b ? pairs / 2.0 : pairs);
                pace.Step(1000 + a.Needed + b.Needed);
            }
        }

        return total.ToWideDouble();
    }

    private static WideDouble Both(Rectangles a, Rectangles b, int area, (DoubleDouble, DoubleDouble Counts) cell) =>
        a.NeedsAll && b.NeedsAll
            ? DoubleDouble.Pow(cell.Counts, (long)a.Size + b.Size - area).ToWideDouble()
            : CappedCount.Both(
                CappedCount.Binomial(area, cell, Math.Max(a.Needed, b.Needed)),
                CappedCount.Binomial(a.Size - area, cell, a.Needed),
                a.Needed,
                CappedCount.Binomial(b.Size - area, cell, b.Needed),
                b.Needed);

    private static long Offsets(WindowSide a, WindowSide b) =>
        a.Span == a.Cells || b.Span == b.Cells ? 1 : a.Span + (b.Span - 1L);

    // For each offset along one side: the cells that two blocks share, and how many pairs of places lie so.
    private static IEnumerable<(int Shared, long Pairs)> Overlaps(WindowSide a, WindowSide b)
    {
        if (a.Span == a.Cells || b.Span == b.Cells)
        {
            yield return (Math.Min(a.Span, b.Span), (long)a.Places * b.Places);
            yield break;
        }

        bool isRound = a.Wraps || b.Wraps;
        for (long offset = 1 - b.Span; offset < a.Span && offset <= a.Cells - b.Span; offset++)
        {
            long pairs = isRound
                ? a.Wraps ? b.Places : a.Places
                : Math.Min(a.Places, b.Places - offset) - Math.Max(0, -offset);
            if (pairs > 0)
            {
                yield return (Shared(offset) + (isRound ? Shared(offset + a.Cells) : 0), pairs);
            }
        }

        int Shared(long offset) => (int)Math.Max(0, Math.Min(a.Span, offset + b.Span) - Math.Max(0, offset));
    }
}
