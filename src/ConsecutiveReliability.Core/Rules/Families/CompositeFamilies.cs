namespace ConsecutiveReliability.Rules.Families;

/// <summary>The systems made of other systems.</summary>
internal static class CompositeFamilies
{
    public static CompositeFamily Series => new("series(A,B,…)")
    {
        Summary = "any of these systems over the same components fails",
        Example = "series(consecutive(n=8,k=2),consecutive(n=8,k=3,G))",
        HasOuter = false,
        Turns = false,
        JoinsStates = true,
        Outer = call => RuleStructure.AtLeast(1, call.Parts.Length),
        Build = (a, _, parts) => CompositeStructure.Series(Shared(a, parts)),
    };

    public static CompositeFamily Parallel => new("parallel(A,B,…)")
    {
        Summary = "all of these systems over the same components fail",
        Example = "parallel(within(n=8,r=2,window=3),k-out-of-n(n=8,k=3))",
        HasOuter = false,
        Turns = false,
        JoinsStates = true,
        Outer = call => RuleStructure.AtLeast(call.Parts.Length, call.Parts.Length),
        Build = (a, _, parts) => CompositeStructure.Parallel(Shared(a, parts)),
    };

    public static CompositeFamily Compose => new("compose(OUTER,A,B,…)")
    {
        Summary = "OUTER fails, its components being the systems A, B, … over the same components",
        Example = "compose(k-out-of-n(n=2,k=2),weighted(weights=[2,1,1,0],k=2),weighted(weights=[0,1,1,2],k=2))",
        HasOuter = true,
        Turns = false,
        JoinsStates = true,
        Outer = call => Catalogue.Build(call.Parts[0]),
        Build = (a, outer, parts) => outer.ComponentCount == parts.Length
            ? CompositeStructure.Compose(outer, Shared(a, parts))
            : throw a.Invalid(
                "n of the outer system", outer.ComponentCount, $"the number of systems after it, {parts.Length}"),
    };

    public static CompositeFamily Dual => new("dual(A)")
    {
        Summary = "A works with working and failed components swapped",
        Example = "dual(nfk(n=8,f=4,k=2))",
        HasOuter = false,
        Turns = true,
        Outer = _ => RuleStructure.AtLeast(1, 1),
        Build = (a, _, parts) =>
            parts is [var part] ? part.Dual() : throw a.Invalid("the number of systems", parts.Length, "1"),
    };

    private static ImmutableArray<Structure> Shared(Arguments a, ImmutableArray<Structure> parts)
    {
        int n = parts[0].ComponentCount;
        return parts.FirstOrDefault(part => part.ComponentCount != n) is { } odd
            ? throw a.Invalid(
                $"n of {Phrase.Brief(odd.Text.ToString())}", odd.ComponentCount, $"that of the first system, {n}")
            : parts;
    }
}
