namespace ConsecutiveReliability.Rules;

/// <summary>One direction of a grid.</summary>
/// <param name="Cells">How many cells lie that way.</param>
/// <param name="Block">How many of them a block takes.</param>
/// <param name="Wraps">Whether the last is next to the first.</param>
internal readonly record struct GridSide(int Cells, int Block, bool Wraps)
{
    /// <summary>How many different places a block has this way. They start at the first so many cells.</summary>
    public int Places => Wraps && Block < Cells ? Cells : Math.Max(0, Cells - Block + 1);
}

/// <summary>
/// Cells that are numbered row by row, and meet the rule when some block of them includes enough failures.
/// </summary>
/// <param name="Down">The rows.</param>
/// <param name="Across">The columns.</param>
/// <param name="Needed">The failures that a block must include.</param>
/// <param name="IsTurned">Whether a block also counts with its two sides swapped. It must then fail in full.</param>
internal sealed record Grid(GridSide Down, GridSide Across, long Needed, bool IsTurned)
{
    public int Rows => Down.Cells;

    public int Columns => Across.Cells;

    public long BlockCells => (long)Down.Block * Across.Block;

    /// <summary>Whether a block must fail in full.</summary>
    public bool IsSolid => Needed == BlockCells;

    /// <summary>The same cells, numbered column by column.</summary>
    public Grid Transposed => this with { Down = Across, Across = Down };

    /// <summary>
    /// A grid that is not turned for each way in which a block can lie and be met. The rule is met when any of them is.
    /// </summary>
    public ImmutableArray<Grid> Orientations
    {
        get
        {
            Grid upright = this with { IsTurned = false };
            Grid turned = upright with
            {
                Down = Down with { Block = Across.Block },
                Across = Across with { Block = Down.Block },
            };
            Grid[] ways = IsTurned && turned != upright ? [upright, turned] : [upright];
            return [.. ways.Where(way => Needed <= BlockCells && way.Down.Places > 0 && way.Across.Places > 0)];
        }
    }

    /// <summary>The position of a cell, which may lie up to one lap past a seam.</summary>
    public int PositionOf(long row, long column) =>
        (int)(((row < Rows ? row : row - Rows) * Columns) + (column < Columns ? column : column - Columns));
}
