namespace ConsecutiveReliability;

/// <summary>What is proven about one family's F system as one of its arguments grows. The G system goes the other way.</summary>
/// <param name="Lowest">The least value that makes sense.</param>
/// <param name="Highest">The greatest. A count stops at what the system could ever hold.</param>
/// <param name="Falls">Whether reliability falls in the end.</param>
/// <param name="IsMonotone">Whether it only ever moves that way, in every state of the components or by a coupling of them.</param>
internal readonly record struct Trend(int Lowest, int Highest, bool Falls, bool IsMonotone)
{
    public static bool AddsComponents(string name) => name is "n" or "rows" or "columns";

    public static Trend Of(Call call, string name, Growth growth)
    {
        Arguments a = new(Catalogue.Find(call).Form, call);
        bool isRing = call.Has("circular"), isNested = growth.Kind >= GrowthKind.Nested;
        return (call.Name, name) switch
        {
            // One more component gives a run of successes another chance, and also a close pair of failures.
            ("constrained-consecutive-g", "n") =>
                new(growth.Fewest, int.MaxValue, a.Integer("d", 0) > 0, isNested && a.Integer("d", 0) == 0),

            // What the first components have met stays met. A ring has no such part: a new component can break a run at the seam.
            (_, "n") => new(Math.Max(growth.Fewest, Shortest(a)), int.MaxValue, call.Name != "paths", isNested && !isRing),
            (_, "rows") => Side(a.Integer("columns"), isNested),

            // A new column renumbers the components, so the narrower lattice keeps its law only if they are alike.
            (_, "columns") => Side(a.Integer("rows"), growth.Kind == GrowthKind.Alike && !isRing),

            // More overlap or a longer gap can only add runs: ⌊(L − l)/(k − l)⌋ grows with l, and joined clusters hold no fewer.
            (_, "l") => new(0, a.Integer("k") - 1, true, true),
            (_, "d") => new(0, a.Integer("n"), true, true),

            // A heavy window stays heavy when it is widened, while there is room for as many. Disjoint ones may come to overlap.
            (_, "window") when Math.Max(1, WidestWindow(a)) is var widest =>
                new(Math.Min(a.Integer("r"), widest), widest, true, !call.Has("disjoint")),

            // A longer stretch includes the shorter. On a ring it shrinks from all to one where its ends pass each other.
            (_, "from") => new(1, a.Integer(isRing ? "n" : "to"), false, !isRing),
            (_, "to") => new(isRing ? 1 : a.Integer("from"), a.Integer("n"), true, !isRing),

            // More pairs of windows are close enough, or a longer run of working components is needed.
            ("m-gap", "m") or ("constrained-consecutive-g", "k") => new(1, a.Integer("n"), true, true),

            // Every other argument is a threshold: a state that meets the higher one meets the lower.
            ("m-consecutive", "k") => new(a.Integer("l", 0, int.MaxValue - 1) + 1, a.Integer("n"), false, true),
            _ => new(1, HighestThreshold(a, name), false, true),
        };

        Trend Side(int other, bool isMonotone) => new(((growth.Fewest - 1) / other) + 1, (int.MaxValue - 1) / other, true, isMonotone);
    }

    /// <summary>
    /// The n from which a ring of alike components is monotone after all, if that is known. Once any run of n − 1 meets the rule, cut the
    /// ring at the run s over the seam: R = Σ (s + 1)·p²·qˢ·R(line of n − s − 2, given that run), a fixed sum of falling terms.
    /// </summary>
    public static long? RingMonotoneFrom(Call call)
    {
        Arguments a = new(Catalogue.Find(call).Form, call);
        return 1 + call.Name switch
        {
            "consecutive" => a.Integer("k"),
            "m-consecutive" => ((long)a.Integer("m") * (a.Integer("k") - a.Integer("l", 0))) + a.Integer("l", 0),
            "combined" => a.Integer("kc"),
            "two-runs" => (long)a.Integer("m1") * a.Integer("k1"),
            "nfk" when !a.Has("d") && !a.Has("from") => Math.Max(a.Integer("k"), a.Has("both") ? a.Integer("f") : 0),
            _ => (long?)null,
        };
    }

    private static int Shortest(Arguments a) =>
        a.Has("sets") ? a.PositionSets("sets", int.MaxValue).Max(set => set.Max()) + 1
        : a.Has("window") ? a.Integer("window")
        : a.Has("from") ? Math.Max(a.Integer("from"), a.Integer("to"))
        : 1;

    private static int WidestWindow(Arguments a) => a.Call.Name switch
    {
        "m-gap" => a.Has("disjoint") ? a.Integer("n") / 2 : a.Integer("n") - 1,
        "m-windows" when !a.Has("circular") => a.Integer("n") - a.Integer("m") + 1,
        _ => a.Integer("n"),
    };

    private static int HighestThreshold(Arguments a, string name) => (a.Call.Name, name) switch
    {
        ("lattice", _) => a.Integer(name == "r" ? "rows" : "columns"),
        ("modules", _) => (int)Math.Min(int.MaxValue, a.Integers("sizes").Sum(size => name == "k" ? 1L : size)),
        (_, "r") => a.Integer("window"),
        _ when a.Has("weights") && a.Weights("weights").Aggregate((sum, weight) => sum + weight) is var total =>
            (int)BigInteger.Min(int.MaxValue, total.Numerator / total.Denominator),
        _ => a.Integer("n"),
    };
}
