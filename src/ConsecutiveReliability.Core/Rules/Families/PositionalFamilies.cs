using static ConsecutiveReliability.SystemRule;

namespace ConsecutiveReliability.Rules.Families;

/// <summary>The systems that give each position a part of its own: a weight, a module or some sets.</summary>
internal static class PositionalFamilies
{
    public static RuleFamily Weighted => new("weighted(weights,k)")
    {
        Summary = "the failed weights sum to at least k",
        Example = "weighted(weights=[4,2.5,2,1],k=5)",
        Build = a => OnWeights(a, Total(a, "k")),
        Trends = new()
        {
            ["k"] = UpToTotalWeight,
        },
    };

    public static RuleFamily WeightedRun => new("weighted-consecutive(weights,k)", Family.Circular)
    {
        Summary = "the weights of one run of failures sum to at least k",
        Example = "weighted-consecutive(weights=[2,1,3,1,2],k=4)",
        Build = a => OnWeights(a, Total(a, "k").InOneRun()),
        Trends = new()
        {
            ["k"] = UpToTotalWeight,
        },
    };

    public static RuleFamily WeightedWindow => new("weighted-within(weights,r,window)", Family.Circular)
    {
        Summary = "the failed weights among some window of neighbours sum to at least r",
        Example = "weighted-within(weights=[2,1,3,1,2],r=4,window=3)",
        Build = a => OnWeights(a, Total(a, "r").Within(a.Integer("window", 1, a.Length("weights")))),
        Trends = new()
        {
            ["r"] = UpToTotalWeight,
            ["window"] = a => Trend.Loosening(1, a.Length("weights")),
        },
    };

    public static RuleFamily WeightedNfk => new("weighted-nfk(weights,f,k,[both])", Family.Circular)
    {
        Summary = "the failed weights reach f in all, or (both: and) k in one run",
        Example = "weighted-nfk(weights=[2,1,3,1,2],f=6,k=4)",
        Build = a => OnWeights(a, a.Join(Total(a, "f"), Total(a, "k").InOneRun())),
        Trends = new()
        {
            ["f"] = UpToTotalWeight,
            ["k"] = UpToTotalWeight,
        },
    };

    public static RuleFamily Modules => new("modules(sizes,f,k)", Family.Circular)
    {
        Summary = "f components fail in all, or all the components of k neighbouring modules fail",
        Example = "modules(sizes=[2,3,2,3],f=7,k=2)",
        Build = a => a.FailsWhen(
            TotalSize(a),
            "the sum of sizes",
            AtLeast(a.Integer("f")) | Consecutive(a.Integer("k")).OfModules(a.Integers("sizes"))),
        Trends = new()
        {
            ["f"] = a => Trend.Threshold((int)Math.Min(int.MaxValue, TotalSize(a))),
            ["k"] = a => Trend.Threshold(a.Integers("sizes").Length),
        },
    };

    public static RuleFamily Cuts => new("cuts(n,sets)")
    {
        Summary = "all the components of some set fail",
        Example = "cuts(n=5,sets=[[1,2],[4,5],[1,3,5],[2,3,4]])",
        Build = a => OnSets(a),
        Trends = new()
        {
            ["n"] = SetsLength,
        },
    };

    public static RuleFamily Paths => new("paths(n,sets)")
    {
        Summary = "no set has all its components working",
        Example = "paths(n=5,sets=[[1,4],[2,5],[1,3,5],[2,3,4]])",
        Build = a => OnSets(a).Dual(),
        Trends = new()
        {
            ["n"] = a => SetsLength(a) with { Falls = false },
        },
    };

    private static SystemRule Total(Arguments a, string threshold) =>
        TotalWeight(a.Weights("weights"), a.Positive(threshold));

    private static Structure OnWeights(Arguments a, SystemRule rule) =>
        a.FailsWhen(a.Length("weights"), "the number of weights", rule);

    private static Trend UpToTotalWeight(Arguments a)
    {
        Rational total = a.Weights("weights").Aggregate((sum, weight) => sum + weight);
        return Trend.Threshold((int)BigInteger.Min(int.MaxValue, total.Numerator / total.Denominator));
    }

    private static long TotalSize(Arguments a) => a.Integers("sizes").Sum(size => (long)size);

    private static Structure OnSets(Arguments a) => a.FailsWhen(AllOfAnySet(a.PositionSets("sets", a.Integer("n"))));

    private static Trend SetsLength(Arguments a) =>
        Trend.Length(a, shortest: a.PositionSets("sets", int.MaxValue).Max(set => set.Max()) + 1);
}
