namespace ConsecutiveReliability.Rules.Families;

/// <summary>The systems that name the states of their components.</summary>
internal static class StateFamilies
{
    public static CompositeFamily On => new("on(SYSTEM,states)")
    {
        Summary = "SYSTEM fails, reading a component as failed if its state is listed",
        Example = "on(consecutive(n=8,k=2),states=[2,3])",
        NamesStates = true,
        TakesG = false,
        HasOuter = false,
        Turns = false,
        Outer = _ => RuleStructure.AtLeast(1, 1),
        Build = (a, _, parts) => parts is [var part]
            ? new OnStructure(part, new(a.Integers("states")))
            : throw a.Invalid("the number of systems", parts.Length, "1"),
    };

    public static RuleFamily Pattern => new("pattern(n,word)")
    {
        Summary = "these states come in a row, where an entry that is a list means any of them",
        Example = "pattern(n=8,word=[1,[2,3],2])",
        NamesStates = true,
        Build = a => a.FailsWhen(Word(a)),
        Success = a => Word(a).AsSuccess(Topology.Line(a.Integer("n"))),
        Trends = new() { ["n"] = a => Trend.Length(a) },
    };

    public static RuleFamily SlidingWindow => new("sliding-window(n,window,demand,levels)", Family.Circular)
    {
        Summary = "the levels of some window of neighbours sum to less than the demand",
        Example = "sliding-window(n=8,window=3,demand=4,levels=[3,1,0])",
        NamesStates = true,
        TakesG = false,
        Build = a => a.FailsWhen(SystemRule.SlidingWindow(
            a.Integer("window", 1, a.Flag(Family.Circular) ? a.Integer("n") : int.MaxValue),
            a.Positive("demand"),
            OnePerState(a, a.Weights("levels")))),
        Trends = new()
        {
            ["n"] = a => Trend.Length(a, shortest: a.Integer("window")),
            ["window"] = a => Trend.Threshold(a.Integer("n")),
            ["demand"] = a => Trend.Loosening(1, MostSupplied(a)),
        },
    };

    public static RuleFamily Connected => new("connected(n,levels)")
    {
        Summary = "node n + 1 is not reached from node 1, where a node reaches as many more as the level of its state",
        Example = "connected(n=8,levels=[3,1,0])",
        NamesStates = true,
        TakesG = false,
        Build = a => a.FailsWhen(SystemRule.Connected(OnePerState(a, a.Integers("levels", least: 0)))),
        Trends = new() { ["n"] = a => Trend.Length(a) },
    };

    private static PatternRule Word(Arguments a) =>
        new([.. a.IntegerChoices("word").Select(any => new StateList(any))]);

    private static ImmutableArray<T> OnePerState<T>(Arguments a, ImmutableArray<T> levels) =>
        levels.Length >= Symbol.Binary
            ? levels
            : throw a.Invalid("the number of levels", levels.Length, "that of the states, at least 2");

    private static int MostSupplied(Arguments a)
    {
        Rational most = a.Weights("levels").Max() * a.Integer("window");
        return (int)BigInteger.Clamp(most.Numerator / most.Denominator, 1, int.MaxValue);
    }
}
