using static ConsecutiveReliability.SystemRule;

namespace ConsecutiveReliability.Rules.Families;

/// <summary>The systems whose components are the cells of a grid.</summary>
internal static class GridFamilies
{
    private const string Torus = "torus";
    private const string Turned = "turned";

    public static RuleFamily Lattice => new("lattice(rows,columns,r,s,[turned])", Family.Circular, Torus)
    {
        Summary = "a block of r rows by s columns fails, or (turned) one of s by r",
        Example = "lattice(rows=3,columns=4,r=2,s=2)",
        Build = a => OnGrid(a, Consecutive(a.Integer("s")), a.Integer("r")),
        Trends = new()
        {
            ["r"] = a => Trend.Threshold(Room(a, "rows")),
            ["s"] = a => Trend.Threshold(Room(a, "columns")),
            ["rows"] = a => Rows(a, least: 1),
            ["columns"] = a => Columns(a, least: 1),
        },
    };

    public static RuleFamily Within => new("grid-within(rows,columns,k,r,s)", Family.Circular, Torus)
    {
        Summary = "some block of r rows by s columns includes k failures",
        Example = "grid-within(rows=3,columns=4,k=3,r=2,s=3)",
        Build = a => OnGrid(
            a,
            AtLeast(a.Integer("k")).Within(a.Integer("s", 1, a.Integer("columns"))),
            a.Integer("r", 1, a.Integer("rows"))),
        Trends = new()
        {
            ["k"] = a => Trend.Threshold((int)Math.Min(int.MaxValue, (long)a.Integer("r") * a.Integer("s"))),
            ["r"] = a => Trend.Loosening(1, a.Integer("rows")),
            ["s"] = a => Trend.Loosening(1, a.Integer("columns")),
            ["rows"] = a => Rows(a, least: a.Integer("r")),
            ["columns"] = a => Columns(a, least: a.Integer("s")),
        },
    };

    /// <summary>The grids of a text whose cells are the components of the whole system.</summary>
    public static IEnumerable<Call> GridsOf(Call call) => Catalogue.Find(call) switch
    {
        CompositeFamily { Separates: false } => Catalogue.InnerParts(call).SelectMany(GridsOf),
        _ => call.Name is "lattice" or "grid-within" ? [call] : [],
    };

    private static RuleStructure OnGrid(Arguments a, SystemRule inOneRow, int height)
    {
        SystemRule rule = inOneRow.InRowsOf(a.Integer("columns")).Stacked(height);
        rule = a.Has(Turned) && a.Flag(Turned) ? rule.Turned() : rule;
        long cells = (long)a.Integer("rows") * a.Integer("columns");
        (bool isCircular, bool isTorus) = (a.Flag(Family.Circular), a.Flag(Torus));
        return cells < int.MaxValue
            ? RuleStructure.Of(isTorus ? rule.OnTorus() : rule, new((int)cells, isCircular || isTorus))
            : throw a.Invalid("rows times columns", cells, $"below {int.MaxValue}");
    }

    private static int Room(Arguments a, string side) =>
        a.Has(Turned) ? Math.Max(a.Integer("rows"), a.Integer("columns")) : a.Integer(side);

    private static Trend Rows(Arguments a, int least) => Side(a, least, "columns", Proof.IfNested, a.Has(Torus));

    // A new column renumbers the components, so the narrower grid keeps its law only if they are alike.
    private static Trend Columns(Arguments a, int least) =>
        Side(a, least, "rows", Proof.IfAlike, a.Has(Torus) || a.Has(Family.Circular));

    // Each step adds as many components as the other side has. Where it wraps, they can break a block at the seam.
    private static Trend Side(Arguments a, int least, string other, Proof whenOpen, bool wraps) =>
        new(least, (int.MaxValue - 1) / a.Integer(other), Falls: true, wraps ? Proof.None : whenOpen)
        {
            Adds = new(
                a.Integer(other), a.Call.WithFlag(Family.Circular, false).WithFlag(Torus, false), whenOpen, null),
        };
}
