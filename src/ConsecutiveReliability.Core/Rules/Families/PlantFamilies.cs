namespace ConsecutiveReliability.Rules.Families;

/// <summary>Separate blocks, and stations along a route.</summary>
internal static class PlantFamilies
{
    /// <summary>The names that may stand in <c>blocks</c> without brackets.</summary>
    public static ImmutableArray<string> BareNames { get; } =
        [BlockStructure.Part, BlockStructure.Series, BlockStructure.Parallel];

    public static CompositeFamily Blocks => new("blocks(OUTER,A,B,…)")
    {
        Summary = "OUTER, which may be series or parallel, fails, its components being the separate systems A, B, …",
        Example = "blocks(series,2*k-out-of-n(n=3,k=2),part)",
        HasOuter = true,
        Turns = false,
        Separates = true,
        Outer = OuterOf,
        Build = Joined,
    };

    /// <summary>One component. It is a word of <see cref="Blocks"/>, and has no row in the catalogue.</summary>
    public static RuleFamily Part { get; } = new("part()")
    {
        Summary = "its one component fails",
        Example = BlockStructure.Part,
        Build = _ => RuleStructure.AtLeast(1, 1),
        Trends = [],
    };

    public static RuleFamily Relay => new("relay(at,reach,source-reach,end)")
    {
        Summary = "the working stations, each with a position and a reach, do not link a source at 0 to the end",
        Example = "relay(at=[10,25,30,45],reach=20,source-reach=25,end=50)",
        Build = a => a.FailsWhen(a.Length("at"), "the number of stations", RelayOf(a)),
        Trends = new()
        {
            ["reach"] = UpToEnd,
            ["source-reach"] = UpToEnd,
            ["end"] = a => Trend.Loosening(1, WholeAbove(Furthest(a))),
        },
    };

    /// <summary>Refuses the words of <c>blocks</c> in a system whose parts share their components.</summary>
    public static void CheckParts(CompositeFamily family, Call call)
    {
        for (int index = 0; index < call.Parts.Length; index++)
        {
            Call part = call.Parts[index];
            bool isBlock = family.Separates && index > 0;
            if (!isBlock && (part.Copies != 1 || (part.Name == BlockStructure.Part && !family.Turns)))
            {
                string place = family.Separates ? "its outer system" : "a system over the same components";
                throw new FormatException(
                    $"{call.Name} does not take '{Phrase.Brief(part.ToString())}' as {place}. "
                    + "For separate components, write blocks(series,…) or blocks(parallel,…).");
            }
        }
    }

    private static Structure OuterOf(Call call) => call.Parts[0] switch
    {
        { Name: BlockStructure.Series, Parts: [], Arguments: [] } =>
            RuleStructure.AtLeast(1, Catalogue.InnerCount(call)),
        { Name: BlockStructure.Parallel, Parts: [], Arguments: [] } =>
            RuleStructure.AtLeast(Catalogue.InnerCount(call), Catalogue.InnerCount(call)),
        var outer => Catalogue.Build(outer),
    };

    private static BlockStructure Joined(Arguments a, Structure outer, ImmutableArray<Structure> systems)
    {
        BlockGroup[] groups = [.. systems.Select((system, i) => new BlockGroup(system, a.Call.Parts[i + 1].Copies))];
        double components = BlockStructure.CountComponents(groups);
        if (components > int.MaxValue)
        {
            throw a.Invalid("the number of components", new BigInteger(components), $"at most {int.MaxValue}");
        }

        int blocks = Catalogue.InnerCount(a.Call);
        return outer.ComponentCount == blocks
            ? new(new(outer, groups))
            : throw a.Invalid("n of the outer system", outer.ComponentCount, $"the number of blocks, {blocks}");
    }

    private static RelayRule RelayOf(Arguments a)
    {
        ImmutableArray<Rational> at = a.Weights("at");
        if (RelayRule.FirstOutOfOrder(at) is { } station)
        {
            throw a.Invalid(
                $"entry {station + 1} of at",
                (Numeral)at[station],
                $"at least the one before, {(Numeral)at[station - 1]}");
        }

        return new(at, Reaches(a), Distance(a, "source-reach"), a.Positive("end"));
    }

    private static ImmutableArray<Rational> Reaches(Arguments a) =>
        !a.IsList("reach") ? [Distance(a, "reach")]
        : a.Length("reach") == a.Length("at") ? a.Weights("reach")
        : throw a.Invalid("the length of reach", a.Length("reach"), $"that of at, {a.Length("at")}");

    private static Rational Distance(Arguments a, string name) =>
        a.Number(name, number => number.Sign >= 0, "a number of at least 0").ToRational();

    private static Rational Furthest(Arguments a)
    {
        ImmutableArray<Rational> reaches = Reaches(a);
        return a.Weights("at").Select((place, i) => place + reaches[Math.Min(i, reaches.Length - 1)])
            .Append(Distance(a, "source-reach"))
            .Max();
    }

    private static Trend UpToEnd(Arguments a) => Trend.Threshold(WholeAbove(a.Positive("end")), lowest: 0);

    private static int WholeAbove(Rational distance) =>
        (int)BigInteger.Min(int.MaxValue, (distance.Numerator / distance.Denominator) + 1);
}
