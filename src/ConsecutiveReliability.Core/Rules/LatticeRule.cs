namespace ConsecutiveReliability.Rules;

/// <summary>
/// A block of failures in a lattice that is numbered row by row. On a ring the last column joins the first.
/// </summary>
internal sealed class LatticeRule(int columns, int width, int? height) : SystemRule
{
    private const int LongestAlwaysLayered = 10_000;

    public int Columns => columns;

    public int Width => width;

    public int? Height => height;

    internal override RuleTraits Traits => RuleTraits.Positional(dependsOnOrder: true);

    private int BlockRows => height ?? 1;

    internal override void Check(Topology topology)
    {
        if (topology.Count % columns != 0)
        {
            throw Require.OutOfRange(
                nameof(columns), columns, $"a divisor of the number of components, {topology.Count}");
        }
    }

    internal override AutomatonSize Estimate(Topology topology) => Fits(topology)
        ? AutomatonSize.Of(ScannerOn(topology).LeastContexts / columns, topology.Count, isUniform: false)
        : AutomatonSize.Constant;

    // Bands of rows and of columns hold disjoint blocks. One working component where each two bands end meets them all.
    internal override RuleExtremes? Extremes(Topology topology)
    {
        int bandsDown = topology.Count / columns / BlockRows;
        int bandsAcross = topology.IsCircular ? ((columns - 1) / width) + 1 : columns / width;
        return Fits(topology) ? new(BlockRows * width, bandsDown * bandsAcross) : RuleExtremes.NeverMet;
    }

    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken)
    {
        if (!Fits(topology))
        {
            return NeverMet(topology);
        }

        // One table serves all rows, but only one column's states are in use at a position,
        // so layers are cheaper to sweep while they fit.
        Automaton table = ScannerOn(topology).Compile(topology.AsLine(), 1, cancellationToken);
        double layerBytes = topology.Count * (400 + (32.0 * table.Width / columns));
        bool poweringIsCheaper = topology.Count > LongestAlwaysLayered && 50 * Math.Pow(table.Width, 3) < layerBytes;
        return Budget.Allows(layerBytes) && !poweringIsCheaper ? Combination.InLayers(table, cancellationToken) : table;
    }

    internal override bool IsMet(ReadOnlySpan<bool> failed, bool circular)
    {
        int[] heights = new int[columns];
        bool[] isTall = new bool[columns];
        SystemRule run = Consecutive(width);
        for (int start = 0; start < failed.Length; start += columns)
        {
            for (int column = 0; column < columns; column++)
            {
                heights[column] = failed[start + column] ? heights[column] + 1 : 0;
                isTall[column] = heights[column] >= BlockRows;
            }

            if (run.IsMet(isTall, circular))
            {
                return true;
            }
        }

        return false;
    }

    internal override string Words(string adjective) =>
        $"laid out in rows of {columns}, it has a block of {adjective} components "
        + $"{Phrase.Count(BlockRows, "row")} high and {Phrase.Count(width, "column")} wide";

    internal override Call Text(Topology topology) =>
        Call.Of("lattice", ("rows", topology.Count / columns), ("columns", columns), ("r", BlockRows), ("s", width))
            .WithFlag("circular", topology.IsCircular);

    private bool Fits(Topology topology) => width <= columns && BlockRows <= topology.Count / columns;

    private LatticeScanner ScannerOn(Topology topology) => new(columns, width, BlockRows, topology);

    /// <param name="Stacks">
    /// For each column, packed: in how many rows in a row a wide enough run has ended there.
    /// </param>
    /// <param name="Column">The column about to be read.</param>
    /// <param name="Run">The failures just read in this row, up to one less than the block's width.</param>
    /// <param name="Lead">The failures that this row began with, where they may join its end.</param>
    private readonly record struct Profile(BigInteger Stacks, int Column, int Run, int Lead);

    private sealed class LatticeScanner(int columns, int width, int height, Topology topology)
        : Scanner<Profile>(Symbol.Binary)
    {
        private readonly int bits = 32 - BitOperations.LeadingZeroCount((uint)height - 1);
        private readonly bool wraps = topology.IsCircular;

        public override bool IsUniform => true;

        // Each row whose runs are all wide enough leaves a profile of its own,
        // and each column multiplies such rows by over 2^(1.5/width).
        public override double LeastContexts => columns * Math.Max(
            Math.Pow(height, columns / width),
            height == 1 ? 1 : Math.Pow(2, Math.Min(1, 1.5 / width) * (columns - width)));

        public override string Remedy => wraps || topology.Count / columns >= columns || !MayFitTransposed()
            ? base.Remedy
            : "give the longer side as rows: swap rows with columns and r with s, "
                + "and list unequal components in that order";

        public override double HeapBytesPerContext => 32 + (columns * (bits / 8.0));

        public override bool Advance(ref Profile context, int position, int symbol)
        {
            (BigInteger stacks, int column, int run, int lead) = context;
            run = symbol == Symbol.Failed ? run + 1 : 0;
            lead = wraps && run == column + 1 ? Math.Min(run, width - 1) : lead;
            bool found = column >= width - 1 && Stack(ref stacks, column, run >= width);
            bool endsRow = column == columns - 1;
            for (int wrapped = 0; wraps && endsRow && wrapped < width - 1; wrapped++)
            {
                found |= Stack(ref stacks, wrapped, lead > wrapped && run >= width - wrapped - 1);
            }

            context = endsRow ? new(stacks, 0, 0, 0) : new(stacks, column + 1, Math.Min(run, width - 1), lead);
            return found;
        }

        private bool MayFitTransposed()
        {
            LatticeScanner transposed = new(topology.Count / columns, height, width, topology);
            return Budget.Allows(transposed.LeastContexts * transposed.HeapBytesPerContext);
        }

        private bool Stack(ref BigInteger stacks, int column, bool grows)
        {
            int before = (int)((stacks >> (column * bits)) & ((1L << bits) - 1));
            int after = grows ? Math.Min(before + 1, height - 1) : 0;
            stacks += (BigInteger)(after - before) << (column * bits);
            return grows && before == height - 1;
        }
    }
}
