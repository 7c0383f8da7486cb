namespace ConsecutiveReliability.Questions.Solving;

/// <summary>
/// The one open argument of a text, and what is proven about the whole system as it grows. Systems of systems are
/// monotone in their parts, so they follow parts that agree, and a dual turns its parts round.
/// </summary>
internal sealed class OpenArgument
{
    private readonly Call text;
    private readonly Growth growth;
    private readonly Trend[] trends;

    // A block that grows moves the components of all later blocks along.
    private readonly bool hasBlocks;

    /// <exception cref="ArgumentException">
    /// The text does not leave one whole number open, or the model does not fit.
    /// </exception>
    public OpenArgument(Call text, Growth growth)
    {
        (this.text, this.growth, Name) = (text, growth, NameIn(text));
        hasBlocks = OpenText.Calls(text).Any(call => Catalogue.Find(call) is CompositeFamily { Separates: true });
        trends = [.. Leaves(text, isDual: false).Where(leaf => IsOpenIn(leaf.Call)).Select(TrendOf)];
        if (AddsComponents && growth.Kind == GrowthKind.Fixed)
        {
            throw new ArgumentException(
                $"{Name} changes the number of components, but the model describes a fixed number. "
                + "Use one that fits any n.");
        }

        Lowest = trends[0].AllowsLower ? trends.Min(LowestOf) : trends.Max(LowestOf);
        Highest = trends.Min(trend => trend.Highest);
        if (hasBlocks && AddsComponents)
        {
            (Lowest, Highest) = SizesOfBlock();
        }

        Highest = Math.Max(Lowest, Highest);

        // A fixed number of failures thins out as the system grows.
        bool thinsOut = AddsComponents && growth.Kind == GrowthKind.Shifting;
        bool agree = trends.All(trend => trend.Falls == trends[0].Falls);
        Falls = !thinsOut && (agree ? trends[0].Falls : FailsInTheEnd(text, isDual: false));

        bool isLoneAndAlike = Holds(Proof.IfAlike) && Leaves(text, isDual: false).Count() == 1;
        MonotoneFrom = agree && trends.All(trend => Holds(trend.Proof)) ? Lowest
            : isLoneAndAlike ? trends[0].Adds?.AlikeMonotoneFrom
            : null;
    }

    public string Name { get; }

    public int Lowest { get; }

    public int Highest { get; }

    /// <summary>Whether reliability falls in the end.</summary>
    public bool Falls { get; }

    /// <summary>The value from which reliability is proven monotone, if there is one.</summary>
    public long? MonotoneFrom { get; }

    public bool AddsComponents => trends[0].Adds is not null;

    /// <summary>Systems that are at least as reliable and proven to fall, if there are such.</summary>
    public Func<int, Structure>? Ceiling =>
        Falls && trends.All(trend => trend.Adds is { } adds && Holds(adds.CeilingProof))
            ? value => Catalogue.Build(Map(text, isDual: false, leaf => Relaxed(leaf, value)))
            : null;

    private bool NamesStates => OpenText.Calls(text).Any(call => Catalogue.Find(call).NamesStates);

    // Worse components only steepen such a fall. On a ring the shocks across the seam move as it grows.
    private bool IsFallingLine => !hasBlocks
        && !NamesStates
        && trends.All(trend => trend.Falls)
        && !OpenText.Calls(text).Any(call => call.Has(Family.Circular));

    public Structure Build(int value) => Catalogue.Build(Map(text, isDual: false, leaf => leaf.Call.With(Name, value)));

    private static string NameIn(Call text)
    {
        ImmutableArray<string> open = OpenText.OpenArguments(text);
        bool isSolvable = open is [var name] && OpenText.Calls(text)
            .Where(call => OpenText.Open(call).Contains(name))
            .All(call => Catalogue.Find(call) is RuleFamily family && family.Trends.ContainsKey(name));
        return isSolvable ? open[0] : throw new ArgumentException(
            $"{Phrase.Brief(text.ToString())} leaves {(open.IsEmpty ? "nothing" : string.Join(" and ", open))} open, "
            + "but must leave exactly one whole number open, as in k=?.");
    }

    // Whether a call swaps working and failed in its rule or its parts.
    private static bool Turns(Call call) => call.Has("G") != Catalogue.Find(call) is CompositeFamily { Turns: true };

    private static IEnumerable<Leaf> Leaves(Call call, bool isDual) => call.Parts.IsEmpty
        ? [new(call, isDual != Turns(call))]
        : call.Parts.SelectMany(part => Leaves(part, isDual != Turns(call)));

    private bool Holds(Proof proof) => proof switch
    {
        Proof.Always => true,
        Proof.IfNested when growth.Kind is GrowthKind.Worsening => IsFallingLine,
        Proof.IfNested => growth.Kind is GrowthKind.Alike || (growth.Kind is GrowthKind.Nested && !hasBlocks),
        Proof.IfAlike => growth.Kind is GrowthKind.Alike,
        _ => false,
    };

    private int LowestOf(Trend trend) =>
        trend.Adds is { } adds ? Math.Max(trend.Lowest, ((growth.Fewest - 1) / adds.Components) + 1) : trend.Lowest;

    // Each step adds the same number of components to the whole, which must suit the model and fit an int.
    private (int Lowest, int Highest) SizesOfBlock()
    {
        int first = trends.Max(trend => trend.Lowest);
        long components = Build(first).ComponentCount;
        long step = Math.Max(1, Build(first + 1).ComponentCount - components);
        long missing = Math.Max(0, growth.Fewest - components);
        long room = (int.MaxValue - components) / step;
        return ((int)(first + ((missing + step - 1) / step)), (int)Math.Min(Highest, first + room));
    }

    private bool IsOpenIn(Call call) => OpenText.Open(call).Contains(Name);

    private Trend TrendOf(Leaf leaf)
    {
        RuleFamily family = (RuleFamily)Catalogue.Find(leaf.Call);
        Trend trend = family.Trends[Name](new(family.Form, leaf.Call));
        return leaf.IsDual ? trend with { Falls = !trend.Falls } : trend;
    }

    private Call Map(Call call, bool isDual, Func<Leaf, Call> change) =>
        !call.Parts.IsEmpty
            ? call with { Parts = [.. call.Parts.Select(part => Map(part, isDual != Turns(call), change))] }
        : IsOpenIn(call) ? change(new(call, isDual != Turns(call))) with { Copies = call.Copies }
        : call;

    // A part that falls gives way to its ceiling, and any other to a system that never fails.
    private Call Relaxed(Leaf leaf, int value)
    {
        Trend trend = TrendOf(leaf);
        if (trend.Falls && Holds(trend.Proof))
        {
            return leaf.Call.With(Name, value);
        }

        // It must act as an F system, whatever duals lie around it.
        bool isTurned = leaf.IsDual != Turns(leaf.Call);
        if (trend is { Falls: true, Adds.Ceiling: { } known } && !leaf.IsDual)
        {
            return known.With(Name, value).WithFlag("G", isTurned);
        }

        Call never = Call.Of("within", ("n", (long)value * trend.Adds!.Components), ("r", 2), ("window", 1))
            .WithFlag("G", isTurned);
        return Catalogue.Find(leaf.Call).NamesStates
            ? Call.Of("on", [never]).With("states", SyntaxNode.ListOf([2]))
            : never;
    }

    // Whether the system fails once the parts that fall have failed and the others work.
    private bool FailsInTheEnd(Call call, bool isDual)
    {
        isDual ^= Turns(call);
        if (Catalogue.Find(call) is not CompositeFamily family || call.Parts.IsEmpty)
        {
            return IsOpenIn(call) && TrendOf(new(call, isDual)).Falls;
        }

        bool[] parts = [.. call.Parts.SelectMany(part => Enumerable.Repeat(FailsInTheEnd(part, isDual), part.Copies))];
        if (family.HasOuter && OpenText.Calls(call.Parts[0]).Any(IsOpenIn))
        {
            return parts.Contains(true);
        }

        bool[] inner = parts[(family.HasOuter ? 1 : 0)..];
        Structure outer = family.Outer(call);
        return outer.ComponentCount == inner.Length && (isDual ? outer.Dual() : outer).Fails(inner);
    }

    /// <summary>A system with no parts, and whether it stands as a G system in the whole.</summary>
    private readonly record struct Leaf(Call Call, bool IsDual);
}
