using static ConsecutiveReliability.Rules.Families.FamilyArguments;
using static ConsecutiveReliability.SystemRule;

namespace ConsecutiveReliability.Rules.Families;

/// <summary>The systems that count failures or runs of them.</summary>
internal static class RunFamilies
{
    public static RuleFamily KOutOfN => new("k-out-of-n(n,k)")
    {
        Summary = "at least k components fail",
        Example = "k-out-of-n(n=5,k=2)",
        Build = a => a.FailsWhen(AtLeast(a.Integer("k"))),
        Trends = new()
        {
            ["n"] = a => Trend.Length(a),
            ["k"] = UpToN,
        },
    };

    public static RuleFamily OneRun => new("consecutive(n,k)", Family.Circular)
    {
        Summary = "k neighbours fail",
        Example = "consecutive(n=10,k=3)",
        Build = a => a.FailsWhen(Consecutive(a.Integer("k"))),
        Trends = new()
        {
            ["n"] = a => Trend.Length(a, fatalRun: a.Integer("k")),
            ["k"] = UpToN,
        },
    };

    public static RuleFamily ManyRuns => new("m-consecutive(n,m,k,[l=0])", Family.Circular)
    {
        Summary = "there are m runs of k failures, each sharing at most l with the one before",
        Example = "m-consecutive(n=10,m=2,k=3,l=1,circular)",
        Build = a => a.FailsWhen(Runs(a, "m", "k").Overlapping(a.Integer("l", 0, a.Integer("k") - 1))),
        Trends = new()
        {
            ["n"] = a => Trend.Length(
                a, fatalRun: ((long)a.Integer("m") * (a.Integer("k") - a.Integer("l", 0))) + a.Integer("l", 0)),
            ["m"] = UpToN,
            ["k"] = a => Trend.Threshold(a.Integer("n"), lowest: a.Integer("l", 0, int.MaxValue - 1) + 1),

            // A run of L holds ⌊(L − l)/(k − l)⌋, which grows with l.
            ["l"] = a => Trend.Loosening(0, a.Integer("k") - 1),
        },
    };

    public static RuleFamily Nfk => new("nfk(n,f,k,[d=0],[from],[to],[both])", Family.Circular)
    {
        Summary = "f components fail in all, or (both: and) k neighbours fail",
        Example = "nfk(n=12,f=5,k=3)",
        Build = a => a.FailsWhen(a.Join(AtLeast(a.Integer("f")), RunInStretch(a))),
        Trends = new()
        {
            ["n"] = NfkLength,
            ["f"] = UpToN,
            ["k"] = UpToN,
            ["d"] = Gap,

            // A longer stretch includes the shorter.
            // On a ring it shrinks from all to one where its ends pass each other.
            ["from"] = a => a.Has(Family.Circular)
                ? new(1, a.Integer("n"), Falls: false, Proof.None)
                : Trend.Threshold(a.Integer("to")),
            ["to"] = a => a.Has(Family.Circular)
                ? new(1, a.Integer("n"), Falls: true, Proof.None)
                : Trend.Loosening(a.Integer("from"), a.Integer("n")),
        },
    };

    public static RuleFamily Combined => new("combined(n,m,k,kc)", Family.Circular)
    {
        Summary = "there are m separate runs of k failures, or one run of kc",
        Example = "combined(n=12,m=3,k=2,kc=4)",
        Build = a => a.FailsWhen(Runs(a, "m", "k") | Consecutive(a.Integer("kc"))),
        Trends = new()
        {
            ["n"] = a => Trend.Length(a, fatalRun: a.Integer("kc")),
            ["m"] = UpToN,
            ["k"] = UpToN,
            ["kc"] = UpToN,
        },
    };

    public static RuleFamily TwoRuns => new("two-runs(n,m1,k1,m2,k2)", Family.Circular)
    {
        Summary = "there are m1 separate runs of k1 failures, or m2 of k2",
        Example = "two-runs(n=14,m1=4,k1=2,m2=2,k2=3)",
        Build = a => a.FailsWhen(Runs(a, "m1", "k1") | Runs(a, "m2", "k2")),
        Trends = new()
        {
            ["n"] = a => Trend.Length(a, fatalRun: (long)a.Integer("m1") * a.Integer("k1")),
            ["m1"] = UpToN,
            ["k1"] = UpToN,
            ["m2"] = UpToN,
            ["k2"] = UpToN,
        },
    };

    public static RuleFamily Constrained => new("constrained(n,k,d)")
    {
        Summary = "k components fail, or two failures have fewer than d working components between them",
        Example = "constrained(n=12,k=4,d=2)",
        Build = a => OrClosePair(a, a.FailsWhen(AtLeast(a.Integer("k")))),
        Trends = new()
        {
            ["n"] = a => Trend.Length(a),
            ["k"] = UpToN,
            ["d"] = Gap,
        },
    };

    public static RuleFamily ConstrainedRun => new("constrained-consecutive-g(n,k,d)")
    {
        Summary = "no k neighbours work, or two failures have fewer than d working components between them",
        Example = "constrained-consecutive-g(n=12,k=3,d=2)",
        Build = a => OrClosePair(a, a.FailsWhen(Consecutive(a.Integer("k"))).Dual()),
        Trends = new()
        {
            ["n"] = ConstrainedRunLength,
            ["k"] = a => Trend.Loosening(1, a.Integer("n")),
            ["d"] = Gap,
        },
    };

    public static RuleFamily Sparse => new("sparse(n,k,d,[m=1])", Family.Circular)
    {
        Summary = "there are m runs of k failures, where up to d working components between failures are skipped",
        Example = "sparse(n=12,k=3,d=1)",
        Build = a => a.FailsWhen(Runs(a, "m", "k").Sparse(a.Integer("d", 0))),
        Trends = new()
        {
            ["n"] = a => Trend.Length(a),
            ["k"] = UpToN,
            ["m"] = UpToN,
            ["d"] = Gap,
        },
    };

    private static SystemRule Runs(Arguments a, string times, string length) =>
        Consecutive(a.Integer(length)).Times(a.Integer(times));

    // A longer gap joins clusters, which then hold no fewer runs.
    private static Trend Gap(Arguments a) => Trend.Loosening(0, a.Integer("n"));

    private static SystemRule RunInStretch(Arguments a)
    {
        SystemRule run = Consecutive(a.Integer("k")).Sparse(a.Integer("d", 0));
        if (!a.Has("from") && !a.Has("to"))
        {
            return run;
        }

        int n = a.Integer("n"), from = a.Integer("from", 1, n);
        return run.Between(from - 1, a.Integer("to", a.Flag(Family.Circular) ? 1 : from, n) - 1);
    }

    private static Trend NfkLength(Arguments a)
    {
        if (!a.Has("from"))
        {
            return Trend.Length(
                a, fatalRun: a.Has("d") ? null : Math.Max(a.Integer("k"), a.Has("both") ? a.Integer("f") : 0));
        }

        // A stretch over the seam has no place on a line, which leaves only the count.
        Trend trend = Trend.Length(a, shortest: Math.Max(a.Integer("from"), a.Integer("to")));
        Call? count = a.Has("both") ? null : Call.Of("k-out-of-n", ("k", a.Integer("f")));
        return a.Integer("from") > a.Integer("to") ? trend with { Adds = trend.Adds! with { Ceiling = count } } : trend;
    }

    // Two failures with fewer than d working components between them are a run of two with gaps of up to d − 1.
    private static Structure OrClosePair(Arguments a, Structure system) => a.Integer("d", 0) is > 0 and int d
        ? CompositeStructure.Series(system, a.FailsWhen(Consecutive(2).Sparse(d - 1)))
        : system;

    // One more component gives a run of successes another chance, and also a close pair of failures.
    private static Trend ConstrainedRunLength(Arguments a) => a.Integer("d", 0) is > 0 and int d
        ? new(1, int.MaxValue, Falls: true, Proof.None)
        {
            Adds = new(1, Call.Of("sparse", ("k", 2), ("d", d - 1)), Proof.IfNested, null),
        }
        : Trend.Length(a) with { Falls = false };
}
