using static ConsecutiveReliability.SystemRule;

namespace ConsecutiveReliability;

/// <summary>The named systems of the literature, each a short entry over the rules.</summary>
internal static class Catalogue
{
    private const bool Ring = true;
    private const bool Line = false;

    public static ImmutableArray<SystemFamily> Families { get; } =
    [
        new("k-out-of-n(n,k)", Line, "at least k components fail", "k-out-of-n(n=5,k=2)",
            a => Layout(a).FailsWhen(AtLeast(a.Integer("k")))),
        new("consecutive(n,k)", Ring, "k neighbours fail", "consecutive(n=10,k=3)",
            a => Layout(a).FailsWhen(Consecutive(a.Integer("k")))),
        new("m-consecutive(n,m,k,[l=0])", Ring, "there are m runs of k failures, each sharing at most l with the one before",
            "m-consecutive(n=10,m=2,k=3,l=1,circular)",
            a => Layout(a).FailsWhen(Runs(a, "m", "k").Overlapping(a.Integer("l", 0, a.Integer("k") - 1)))),
        new("within(n,r,window)", Ring, "some window of neighbours includes r failures", "within(n=12,r=3,window=5)",
            a => Layout(a).FailsWhen(Window(a))),
        new("nfk(n,f,k,[d=0],[from],[to],[both])", Ring, "f components fail in all, or (both: and) k neighbours fail", "nfk(n=12,f=5,k=3)",
            a => Layout(a).FailsWhen(Join(a, AtLeast(a.Integer("f")), Stretch(a, Consecutive(a.Integer("k")).Sparse(a.Integer("d", 0)))))),
        new("weighted(weights,k)", Line, "the failed weights sum to at least k", "weighted(weights=[4,2.5,2,1],k=5)",
            a => Weighted(a, weights => TotalWeight(weights, a.Positive("k")))),
        new("weighted-consecutive(weights,k)", Ring, "the weights of one run of failures sum to at least k",
            "weighted-consecutive(weights=[2,1,3,1,2],k=4)",
            a => Weighted(a, weights => TotalWeight(weights, a.Positive("k")).InOneRun())),
        new("weighted-nfk(weights,f,k,[both])", Ring, "the failed weights reach f in all, or (both: and) k in one run",
            "weighted-nfk(weights=[2,1,3,1,2],f=6,k=4)",
            a => Weighted(a, weights => Join(a, TotalWeight(weights, a.Positive("f")), TotalWeight(weights, a.Positive("k")).InOneRun()))),
        new("modules(sizes,f,k)", Ring, "f components fail in all, or all the components of k neighbouring modules fail",
            "modules(sizes=[2,3,2,3],f=7,k=2)",
            a => Layout(a, a.Integers("sizes").Sum(size => (long)size), "the sum of sizes")
                .FailsWhen(AtLeast(a.Integer("f")) | Consecutive(a.Integer("k")).OfModules(a.Integers("sizes")))),
        new("combined(n,m,k,kc)", Ring, "there are m separate runs of k failures, or one run of kc", "combined(n=12,m=3,k=2,kc=4)",
            a => Layout(a).FailsWhen(Runs(a, "m", "k") | Consecutive(a.Integer("kc")))),
        new("two-runs(n,m1,k1,m2,k2)", Ring, "there are m1 separate runs of k1 failures, or m2 of k2", "two-runs(n=14,m1=4,k1=2,m2=2,k2=3)",
            a => Layout(a).FailsWhen(Runs(a, "m1", "k1") | Runs(a, "m2", "k2"))),
        new("constrained(n,k,d)", Line, "k components fail, or two failures have fewer than d working components between them",
            "constrained(n=12,k=4,d=2)",
            a => Constrained(a, Layout(a).FailsWhen(AtLeast(a.Integer("k"))))),
        new(
            "constrained-consecutive-g(n,k,d)",
            Line,
            "no k neighbours work, or two failures have fewer than d working components between them",
            "constrained-consecutive-g(n=12,k=3,d=2)",
            a => Constrained(a, Layout(a).WorksWhen(Consecutive(a.Integer("k"))))),
        new(
            "m-windows(n,m,r,window)",
            Ring,
            "m windows in a row, each one step on, each include r failures",
            "m-windows(n=12,m=2,r=3,window=5)",
            a => Layout(a).FailsWhen(Window(a).InARow(a.Integer("m")))),
        new("m-gap(n,m,r,window,[disjoint])", Line, "two windows with fewer than m components between them each include r failures",
            "m-gap(n=12,m=2,r=2,window=3)",
            a => Layout(a).FailsWhen(Window(a).TwiceCloserThan(a.Integer("m"), a.Flag("disjoint")))),
        new("sparse(n,k,d,[m=1])", Ring, "there are m runs of k failures, where up to d working components between failures are skipped",
            "sparse(n=12,k=3,d=1)",
            a => Layout(a).FailsWhen(Runs(a, "m", "k").Sparse(a.Integer("d", 0)))),
        new("lattice(rows,columns,r,s)", Ring, "a block of r rows by s columns fails", "lattice(rows=3,columns=4,r=2,s=2)",
            a => Layout(a, (long)a.Integer("rows") * a.Integer("columns"), "rows times columns")
                .FailsWhen(Consecutive(a.Integer("s")).InRowsOf(a.Integer("columns")).Stacked(a.Integer("r")))),
        new("cuts(n,sets)", Line, "all the components of some set fail", "cuts(n=5,sets=[[1,2],[4,5],[1,3,5],[2,3,4]])",
            a => Layout(a).FailsWhen(AllOfAnySet(a.PositionSets("sets", a.Integer("n"))))),
        new("paths(n,sets)", Line, "no set has all its components working", "paths(n=5,sets=[[1,4],[2,5],[1,3,5],[2,3,4]])",
            a => Layout(a).WorksWhen(AllOfAnySet(a.PositionSets("sets", a.Integer("n"))))),
        new(
            "series(A,B,…)",
            Line,
            "any of these systems over the same components fails",
            "series(consecutive(n=8,k=2),consecutive(n=8,k=3,G))",
            a => SystemStructure.Series(Parts(a, a.Call.Parts))),
        new("parallel(A,B,…)", Line, "all of these systems over the same components fail",
            "parallel(within(n=8,r=2,window=3),k-out-of-n(n=8,k=3))",
            a => SystemStructure.Parallel(Parts(a, a.Call.Parts))),
        new("compose(OUTER,A,B,…)", Line, "OUTER fails, its components being the systems A, B, … over the same components",
            "compose(k-out-of-n(n=2,k=2),weighted(weights=[2,1,1,0],k=2),weighted(weights=[0,1,1,2],k=2))", Compose),
        new("dual(A)", Line, "A works with working and failed components swapped", "dual(nfk(n=8,f=4,k=2))",
            a => a.Call.Parts is [var part]
                ? SystemStructure.Dual(Build(part))
                : throw a.Invalid("the number of systems", a.Call.Parts.Length, "1")),
    ];

    public static Call Parse(string text) => SyntaxParser.Parse(text, "consecutive(n=10,k=3)");

    public static SystemFamily Find(Call call) => CallForm.Find(call, Families, family => family.Form, "system");

    public static SystemStructure Build(Call call)
    {
        SystemFamily family = Find(call);
        Arguments arguments = new(family.Form, call);
        SystemStructure system = family.Build(arguments);
        return (arguments.Flag("G") ? SystemStructure.Dual(system) : system).Named(arguments.Call);
    }

    /// <summary>The canonical form of a call and of the systems in it. A custom rule has no row, and stays as it is.</summary>
    public static Call Canonical(Call call) => Families.FirstOrDefault(family => family.Name == call.Name) is { } family
        ? family.Form.Canonical(call with { Parts = [.. call.Parts.Select(Canonical)] })
        : call;

    private static ComponentLayout Layout(Arguments a) => new(a.Integer("n"), a.Flag("circular"));

    private static ComponentLayout Layout(Arguments a, long count, string source) =>
        count < int.MaxValue ? new((int)count, a.Flag("circular")) : throw a.Invalid(source, count, $"below {int.MaxValue}");

    private static SystemRule Runs(Arguments a, string times, string length) => Consecutive(a.Integer(length)).Times(a.Integer(times));

    private static SystemRule Window(Arguments a) => AtLeast(a.Integer("r")).Within(a.Integer("window", 1, a.Integer("n")));

    private static SystemRule Join(Arguments a, SystemRule total, SystemRule run) => a.Flag("both") ? total & run : total | run;

    private static SystemRule Stretch(Arguments a, SystemRule run)
    {
        if (!a.Has("from") && !a.Has("to"))
        {
            return run;
        }

        int n = a.Integer("n"), from = a.Integer("from", 1, n);
        return run.Between(from - 1, a.Integer("to", a.Flag("circular") ? 1 : from, n) - 1);
    }

    private static SystemStructure Weighted(Arguments a, Func<ImmutableArray<Rational>, SystemRule> rule)
    {
        ImmutableArray<Rational> weights = a.Weights("weights");
        return new ComponentLayout(weights.Length, a.Flag("circular")).FailsWhen(rule(weights));
    }

    // Two failures with fewer than d working components between them are a run of two with gaps of up to d − 1.
    private static SystemStructure Constrained(Arguments a, SystemStructure system) => a.Integer("d", 0) is > 0 and int d
        ? SystemStructure.Series(system, Layout(a).FailsWhen(Consecutive(2).Sparse(d - 1)))
        : system;

    private static SystemStructure Compose(Arguments a)
    {
        SystemStructure[] parts = Parts(a, a.Call.Parts.Skip(1));
        SystemStructure outer = Build(a.Call.Parts[0]);
        return outer.ComponentCount == parts.Length
            ? SystemStructure.Compose(outer, parts)
            : throw a.Invalid("n of the outer system", outer.ComponentCount, $"the number of systems after it, {parts.Length}");
    }

    private static SystemStructure[] Parts(Arguments a, IEnumerable<Call> calls)
    {
        SystemStructure[] parts = [.. calls.Select(Build)];
        return parts.Length == 0 ? throw a.Invalid("the number of inner systems", 0, "at least 1")
            : parts.FirstOrDefault(part => part.ComponentCount != parts[0].ComponentCount) is { } odd
                ? throw a.Invalid(
                    $"n of {Phrase.Brief(odd.ToString())}", odd.ComponentCount, $"that of the first system, {parts[0].ComponentCount}")
            : parts;
    }
}
