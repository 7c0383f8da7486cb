namespace ConsecutiveReliability.Rules;

/// <summary>
/// Cells that are numbered row by row, and meet the rule when some block of them includes enough failures.
/// </summary>
/// <param name="Down">The rows.</param>
/// <param name="Across">The columns.</param>
/// <param name="Needed">The failures that a block must include.</param>
/// <param name="IsTurned">Whether a block also counts with its two sides swapped. It must then fail in full.</param>
internal sealed record Grid(WindowSide Down, WindowSide Across, long Needed, bool IsTurned)
{
    public int Rows => Down.Cells;

    public int Columns => Across.Cells;

    public long BlockCells => (long)Down.Span * Across.Span;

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
                Down = Down with { Span = Across.Span },
                Across = Across with { Span = Down.Span },
            };
            Grid[] ways = IsTurned && turned != upright ? [upright, turned] : [upright];
            return [.. ways.Where(way => Needed <= BlockCells && way.Down.Places > 0 && way.Across.Places > 0)];
        }
    }
}
