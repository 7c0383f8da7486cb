namespace ConsecutiveReliability.Rules;

/// <summary>What a <see cref="GridMachine{TCells}"/> remembers.</summary>
/// <param name="Stacks">
/// For each place of a block across the grid, packed: what the latest rows give to it. Where the last rows will join
/// the first, as many places follow with what the first rows give.
/// </param>
/// <param name="Row">The rows read, while they are among those first ones.</param>
/// <param name="Column">The column about to be read.</param>
/// <param name="Recent">What matters of the cells just read in this row.</param>
/// <param name="Lead">What matters of the cells that this row began with, where they may join its end.</param>
internal readonly record struct GridProfile<TCells>(BigInteger Stacks, int Row, int Column, TCells Recent, TCells Lead);

/// <summary>Reads a grid row by row, and looks for a block that lies one way and fits the grid.</summary>
internal abstract class GridMachine<TCells>(Grid grid) : Machine<GridProfile<TCells>>(Symbol.Binary)
    where TCells : struct
{
    public override GridProfile<TCells> Start => default;

    public override bool IsUniform => true;

    /// <summary>About how many states are in use at one position.</summary>
    public virtual double Profiles => LeastStates / grid.Columns;

    public override double LeastStates => grid.Columns * WithTops(LeastStacks);

    public override double HeapBytesPerState => (WrapsDown ? 2 : 1) * (32 + (grid.Columns * (BitsPerPlace / 8)));

    protected int Height { get; } = grid.Down.Span;

    protected int Width { get; } = grid.Across.Span;

    protected int Columns { get; } = grid.Columns;

    protected bool WrapsDown { get; } = grid.Down is { Span: > 1 } down && down.Places == down.Cells;

    protected bool WrapsAcross { get; } = grid.Across is { Span: > 1 } across && across.Places == across.Cells;

    /// <summary>A lower estimate of the values that <see cref="GridProfile{TCells}.Stacks"/> takes.</summary>
    protected abstract double LeastStacks { get; }

    protected abstract double BitsPerPlace { get; }

    public override bool WorksAtEnd(GridProfile<TCells> state) =>
        !WrapsDown || state.Column > 0 || !Enumerable.Range(0, Columns).Any(place => IsMetOverSeam(state, place));

    protected static int BitsFor(int largest) => 32 - BitOperations.LeadingZeroCount((uint)largest);

    protected static int Field(BigInteger packed, int index, int bits) =>
        (int)((packed >> (index * bits)) & ((1L << bits) - 1));

    protected static BigInteger Added(BigInteger packed, int index, int bits, int change) =>
        change == 0 ? packed : packed + ((BigInteger)change << (index * bits));

    /// <summary>Whether the last rows and the first make a block that ends in this column.</summary>
    protected abstract bool IsMetOverSeam(GridProfile<TCells> state, int place);

    /// <summary>Whether the row being read is one of those that the last rows will join.</summary>
    protected bool IsTop(GridProfile<TCells> state) => WrapsDown && state.Row < Height - 1;

    protected GridProfile<TCells> NextRow(GridProfile<TCells> state) =>
        new(state.Stacks, IsTop(state) ? state.Row + 1 : state.Row, 0, default, default);

    // The first rows and the latest vary freely only once there are rows enough for both.
    protected double WithTops(double stacks) =>
        WrapsDown ? Math.Pow(stacks, Math.Min(2, (grid.Rows - 1.0) / (Height - 1))) : stacks;
}

/// <summary>
/// Finds a block that has failed in full. A stack is the number of rows in a row in which a wide enough run has ended
/// in its column. The recent and the leading cells are kept as the lengths of their runs.
/// </summary>
internal sealed class SolidBlocks(Grid grid) : GridMachine<int>(grid)
{
    private readonly int bits = BitsFor(grid.Down.Span - 1);

    // Each row whose runs are all wide enough leaves a profile of its own,
    // and each column multiplies such rows by over 2^(1.5/width).
    protected override double LeastStacks => Math.Max(
        Math.Pow(Height, Columns / Width),
        Height == 1 ? 1 : Math.Pow(2, Math.Min(1, 1.5 / Width) * (Columns - Width)));

    protected override double BitsPerPlace => bits;

    public override Verdict Step(ref GridProfile<int> state, int position, int symbol)
    {
        int column = state.Column, run = symbol == Symbol.Failed ? state.Recent + 1 : 0;
        int lead = WrapsAcross && run == column + 1 ? Math.Min(run, Width - 1) : state.Lead;
        bool found = column >= Width - 1 && Stack(ref state, column, run >= Width);
        bool endsRow = column == Columns - 1;
        for (int wrapped = 0; WrapsAcross && endsRow && wrapped < Width - 1; wrapped++)
        {
            found |= Stack(ref state, wrapped, lead > wrapped && run >= Width - wrapped - 1);
        }

        state = endsRow
            ? NextRow(state)
            : state with { Column = column + 1, Recent = Math.Min(run, Width - 1), Lead = lead };
        return found ? Verdict.Fails : Verdict.Open;
    }

    protected override bool IsMetOverSeam(GridProfile<int> state, int place) =>
        Field(state.Stacks, place, bits) >= Height - Field(state.Stacks, Columns + place, bits);

    private bool Stack(ref GridProfile<int> state, int place, bool grows)
    {
        int before = Field(state.Stacks, place, bits), after = grows ? Math.Min(before + 1, Height - 1) : 0;
        int toTop = grows && IsTop(state) && before == state.Row ? 1 : 0;
        BigInteger stacks = Added(state.Stacks, place, bits, after - before);
        state = state with { Stacks = Added(stacks, Columns + place, bits, toTop) };
        return grows && before == Height - 1;
    }
}

/// <summary>
/// Finds a block with enough failures. A stack holds the failures under the block's width in the latest row, the
/// latest two, and so on. The recent and the leading cells are kept as bits, the latest lowest.
/// </summary>
internal sealed class HeavyBlocks(Grid grid) : GridMachine<BigInteger>(grid)
{
    private readonly int needed = (int)grid.Needed;
    private readonly int bits = BitsFor((int)grid.Needed - 1);

    // Blocks side by side each hold about half of the failures, or of the working cells, that they may.
    public override double Profiles
    {
        get
        {
            double cells = (Height - 1.0) * Width, held = Math.Max(1, Math.Min(Slack / 2, cells / 2));
            double stacks = Math.Pow(Choose(cells, Math.Min(held, cells)), (Columns - Width + 1.0) / Width);
            return Math.Max(base.Profiles, needed == 1 ? 1 : WithTops(stacks) * RowPatterns);
        }
    }

    // Blocks side by side can each have begun in any of the latest rows, or not at all.
    protected override double LeastStacks =>
        needed == 1 ? 1 : Math.Max(Math.Pow(Height, Columns / Width), Math.Sqrt(RowPatterns));

    protected override double BitsPerPlace => 1 + ((Height - 1.0) * bits);

    private double Slack => Math.Min(needed - 1, ((double)Height * Width) - needed + 1);

    // Only cells that leave a block before the row ends need to be told apart.
    private int Leaving => Math.Min(Width - 1, Columns - Width);

    private double RowPatterns => Choose(Leaving, Math.Min(Slack, Leaving / 2));

    public override Verdict Step(ref GridProfile<BigInteger> state, int position, int symbol)
    {
        int column = state.Column;
        BigInteger recent = (state.Recent << 1) + (symbol == Symbol.Failed ? 1 : 0);
        BigInteger lead = WrapsAcross && column < Width - 1 ? recent : state.Lead;
        bool found = column >= Width - 1 ? Stack(ref state, column, Failures(recent)) : Failures(recent) >= needed;
        bool endsRow = column == Columns - 1;
        for (int wrapped = 0; WrapsAcross && endsRow && wrapped < Width - 1; wrapped++)
        {
            int failures = Failures(Latest(recent, Width - 1 - wrapped)) + Failures(lead >> (Width - 2 - wrapped));
            found |= Stack(ref state, wrapped, failures);
        }

        state = endsRow ? NextRow(state) : state with { Column = column + 1, Recent = Kept(recent), Lead = lead };
        return found ? Verdict.Fails : Verdict.Open;

        // Among the cells that stay in every block of the row, only the number of failures matters.
        BigInteger Kept(BigInteger cells)
        {
            int staying = WrapsAcross ? 0 : Math.Clamp(column + 1 - (Columns - Width), 0, Width - 1);
            BigInteger others = Latest(cells, Width - 1) >> staying << staying;
            return others + (BigInteger.One << Failures(Latest(cells, staying))) - 1;
        }
    }

    protected override bool IsMetOverSeam(GridProfile<BigInteger> state, int place) => Enumerable.Range(1, Height - 1)
        .Any(rows => Held(state.Stacks, place, rows) >= needed - Held(state.Stacks, Columns + place, Height - rows));

    private static int Failures(BigInteger cells) => (int)BigInteger.PopCount(cells);

    private static BigInteger Latest(BigInteger cells, int count) => cells & ((BigInteger.One << count) - 1);

    private static double Choose(double total, double chosen) =>
        Enumerable.Range(1, (int)Math.Min(chosen, 128)).Aggregate(1.0, (ways, i) => ways * (total - i + 1) / i);

    // So few failures that the other rows of the block cannot make up for them. Fewer count as this many.
    private int Hopeless(int rows) => (int)Math.Max(0, needed - 1 - ((long)(Height - rows) * Width));

    private int IndexOf(int place, int rows) => (place * (Height - 1)) + rows - 1;

    private int Held(BigInteger packed, int place, int rows) =>
        rows == 0 ? 0 : Hopeless(rows) + Field(packed, IndexOf(place, rows), bits);

    private bool Stack(ref GridProfile<BigInteger> state, int place, int failures)
    {
        if (Held(state.Stacks, place, Height - 1) >= needed - failures)
        {
            return true;
        }

        BigInteger stacks = state.Stacks;
        for (int rows = 1; rows < Height; rows++)
        {
            int held = Math.Max(Hopeless(rows), Held(state.Stacks, place, rows - 1) + failures);
            stacks = Added(stacks, IndexOf(place, rows), bits, held - Held(state.Stacks, place, rows));
            bool isTop = IsTop(state) && rows == state.Row + 1;
            stacks = Added(stacks, IndexOf(Columns + place, rows), bits, isTop ? held - Hopeless(rows) : 0);
        }

        state = state with { Stacks = stacks };
        return false;
    }
}
