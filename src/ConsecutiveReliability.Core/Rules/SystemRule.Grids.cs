namespace ConsecutiveReliability;

public abstract partial class SystemRule
{
    /// <summary>
    /// After <see cref="Consecutive"/> or <see cref="Within"/>: the components form a grid, numbered row by row, and
    /// the run or window lies in one row. On a ring, the last column joins the first.
    /// </summary>
    public SystemRule InRowsOf(int columns) => this switch
    {
        RunRule { Shape.IsPlain: true } run => new GridRule(new(Require.AtLeast(columns, 1), run.Shape.Length)),
        WindowRule { IsPlain: true } rule =>
            new GridRule(new(Require.AtLeast(columns, 1), rule.Window) { Count = rule.Count }),
        _ => throw Undefined(nameof(InRowsOf), "Consecutive(s) or AtLeast(k).Within(s) alone"),
    };

    /// <summary>
    /// After <see cref="InRowsOf"/>: the run or window becomes a block of <paramref name="rows"/> neighbouring rows.
    /// A run must fail in each of them, as in the connected-(r,s)-out-of-(m,n) lattice system. A window counts the
    /// failures of the whole block, as in the k-within-(r,s)-out-of-(m,n) system.
    /// </summary>
    public SystemRule Stacked(int rows) =>
        this is GridRule { Shape: { Height: null } grid }
            ? new GridRule(grid with { Height = Require.AtLeast(rows, 1) })
            : throw Undefined(nameof(Stacked), "a rule that ends in InRowsOf(columns)");

    /// <summary>
    /// After <see cref="Consecutive"/> and <see cref="InRowsOf"/>: a block of s rows by r columns counts as well as one
    /// of r by s.
    /// </summary>
    public SystemRule Turned() =>
        this is GridRule { Shape: { Count: null, IsTurned: false } grid }
            ? new GridRule(grid with { IsTurned = true })
            : throw Undefined(nameof(Turned), "Consecutive(s).InRowsOf(columns), which may already have Stacked");

    /// <summary>
    /// After <see cref="InRowsOf"/>: the last row joins the first. For rings only, which join the columns too.
    /// </summary>
    public SystemRule OnTorus() =>
        this is GridRule { Shape: { Seams: GridSeams.Columns } grid }
            ? new GridRule(grid with { Seams = GridSeams.Both })
            : throw Undefined(nameof(OnTorus), "a rule that has InRowsOf(columns)");

    /// <summary>The grid that it makes of a topology, if that is all it does.</summary>
    internal virtual Grid? GridOn(Topology topology) => null;
}
