namespace ConsecutiveReliability.Rules.Families;

/// <summary>The named systems of the literature, and the way from their text to a structure and back.</summary>
internal static class Catalogue
{
    public static ImmutableArray<Family> Families { get; } =
    [
        RunFamilies.KOutOfN,
        RunFamilies.OneRun,
        RunFamilies.ManyRuns,
        WindowFamilies.Within,
        RunFamilies.Nfk,
        PositionalFamilies.Weighted,
        PositionalFamilies.WeightedRun,
        PositionalFamilies.WeightedNfk,
        PositionalFamilies.Modules,
        RunFamilies.Combined,
        RunFamilies.TwoRuns,
        RunFamilies.Constrained,
        RunFamilies.ConstrainedRun,
        WindowFamilies.Streak,
        WindowFamilies.ClosePair,
        RunFamilies.Sparse,
        GridFamilies.Lattice,
        PositionalFamilies.Cuts,
        PositionalFamilies.Paths,
        CompositeFamilies.Series,
        CompositeFamilies.Parallel,
        CompositeFamilies.Compose,
        CompositeFamilies.Dual,
        PlantFamilies.Blocks,
        PlantFamilies.Relay,
        WindowFamilies.Shapes,
        PositionalFamilies.WeightedWindow,
        GridFamilies.Within,
        StateFamilies.On,
        StateFamilies.Pattern,
        StateFamilies.SlidingWindow,
        StateFamilies.Connected,
    ];

    public static Call Parse(string text) => SyntaxParser.Parse(text, "consecutive(n=10,k=3)", PlantFamilies.BareNames);

    public static Family Find(Call call) => call.Name == BlockStructure.Part
        ? PlantFamilies.Part
        : CallForm.Find(call, Families, family => family.Form, "system");

    public static Structure Build(Call call)
    {
        Family family = Find(call);
        Arguments arguments = new(family.Form, call);
        bool isG = arguments.Flag("G");
        if (isG && family is RuleFamily { Success: { } success })
        {
            return success(arguments).Named(arguments.Call with { Copies = 1 });
        }

        Structure system = family switch
        {
            RuleFamily rule => rule.Build(arguments),
            CompositeFamily composite => Join(composite, arguments),
            _ => throw new UnreachableException(),
        };
        Call? text = family == PlantFamilies.Part ? null : arguments.Call with { Copies = 1 };
        return (isG ? system.Dual() : system).Named(text);
    }

    /// <summary>
    /// The canonical form of a call and of the systems in it. A custom rule has no row, and stays as it is.
    /// </summary>
    public static Call Canonical(Call call) =>
        Families.FirstOrDefault(family => family.Form.Name == call.Name) is { } family
            ? family.Form.Canonical(call with { Parts = [.. call.Parts.Select(Canonical)] })
            : call;

    /// <summary>The canonical text of a system, cut short enough for a message.</summary>
    public static string BriefText(this Structure system) => Phrase.Brief(Canonical(system.Text).ToString());

    /// <summary>
    /// The systems in a call that read the components, as opposed to an outer system, which reads them.
    /// </summary>
    public static IEnumerable<Call> InnerParts(Call call) => call.Parts.Skip(HasOuter(call) ? 1 : 0);

    public static bool HasOuter(Call call) => Find(call) is CompositeFamily { HasOuter: true } && !call.Parts.IsEmpty;

    /// <summary>The number of <see cref="InnerParts"/>, with every copy counted.</summary>
    public static int InnerCount(Call call) =>
        (int)Math.Min(int.MaxValue, InnerParts(call).Sum(part => (long)part.Copies));

    private static Structure Join(CompositeFamily family, Arguments arguments)
    {
        PlantFamilies.CheckParts(family, arguments.Call);
        ImmutableArray<Structure> parts = [.. InnerParts(arguments.Call).Select(Build)];
        if (parts.IsEmpty)
        {
            throw arguments.Invalid("the number of inner systems", 0, "at least 1");
        }

        Structure outer = family.Outer(arguments.Call);
        int symbols =
            family.JoinsStates && !arguments.Has("G") ? parts.Max(part => part.Traits.Symbols) : Symbol.Binary;
        string? misfit = outer.Misfit(Symbol.Binary)
            ?? parts.Select(part => part.Misfit(symbols)).FirstOrDefault(problem => problem is not null);
        return misfit is null
            ? family.Build(arguments, outer, parts)
            : throw new FormatException($"In {family.Form.Name}, {misfit}");
    }
}
