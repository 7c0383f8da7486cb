using static ConsecutiveReliability.Rules.Families.FamilyArguments;
using static ConsecutiveReliability.SystemRule;

namespace ConsecutiveReliability.Rules.Families;

/// <summary>The systems that count the failures within a window of neighbours.</summary>
internal static class WindowFamilies
{
    public static RuleFamily Within => new("within(n,r,window)", Family.Circular)
    {
        Summary = "some window of neighbours includes r failures",
        Example = "within(n=12,r=3,window=5)",
        Build = a => a.FailsWhen(Window(a)),
        Trends = new()
        {
            ["n"] = Length,
            ["r"] = Failures,
            ["window"] = a => Trend.Window(a, a.Integer("n")),
        },
    };

    public static RuleFamily Streak => new("m-windows(n,m,r,window)", Family.Circular)
    {
        Summary = "m windows in a row, each one step on, each include r failures",
        Example = "m-windows(n=12,m=2,r=3,window=5)",
        Build = a => a.FailsWhen(Window(a).InARow(a.Integer("m"))),
        Trends = new()
        {
            ["n"] = Length,
            ["r"] = Failures,
            ["m"] = UpToN,
            ["window"] = a => Trend.Window(a, a.Integer("n") - (a.Has(Family.Circular) ? 0 : a.Integer("m") - 1)),
        },
    };

    public static RuleFamily ClosePair => new("m-gap(n,m,r,window,[disjoint])")
    {
        Summary = "two windows with fewer than m components between them each include r failures",
        Example = "m-gap(n=12,m=2,r=2,window=3)",
        Build = a => a.FailsWhen(Window(a).TwiceCloserThan(a.Integer("m"), a.Flag("disjoint"))),
        Trends = new()
        {
            ["n"] = Length,
            ["r"] = Failures,
            ["m"] = a => Trend.Loosening(1, a.Integer("n")),

            // Disjoint windows may come to overlap.
            ["window"] = a => a.Has("disjoint")
                ? Trend.Window(a, a.Integer("n") / 2) with { Proof = Proof.None }
                : Trend.Window(a, a.Integer("n") - 1),
        },
    };

    public static RuleFamily Shapes => new("motifs(n,shapes)", Family.Circular)
    {
        Summary = "all the components of some shape fail, wherever it is moved to",
        Example = "motifs(n=12,shapes=[[1,2,4],[1,3,4]])",
        Build = a => a.FailsWhen(Motifs(a.PositionSets("shapes", int.MaxValue))),
        Trends = new() { ["n"] = a => Trend.Length(a) },
    };

    private static SystemRule Window(Arguments a) =>
        AtLeast(a.Integer("r")).Within(a.Integer("window", 1, a.Integer("n")));

    private static Trend Length(Arguments a) => Trend.Length(a, shortest: a.Integer("window"));

    private static Trend Failures(Arguments a) => Trend.Threshold(a.Integer("window"));
}
