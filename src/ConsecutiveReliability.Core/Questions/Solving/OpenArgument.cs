namespace ConsecutiveReliability;

/// <summary>
/// The one open argument of a template, and what is proven about the whole system as it grows. Series, parallel and composed systems
/// are monotone in their parts, so they follow parts that agree, and a dual turns its parts round.
/// </summary>
internal sealed class OpenArgument
{
    private readonly Call call;
    private readonly Growth growth;

    public OpenArgument(SystemTemplate template, Growth growth)
    {
        (call, this.growth, Name) = (template.Call, growth, NameIn(template));
        if (AddsComponents && growth.Kind == GrowthKind.Fixed)
        {
            throw new ArgumentException(
                $"{Name} changes the number of components, but the model describes a fixed number. Use one that fits any n.");
        }

        (Call Call, bool IsDual)[] leaves = [.. Leaves(call, false).Where(leaf => IsOpenIn(leaf.Call))];
        Trend[] trends = Array.ConvertAll(leaves, leaf => TrendOf(leaf.Call, leaf.IsDual));
        bool agree = trends.All(trend => trend.Falls == trends[0].Falls);

        // A window below r is only pointless, but any other argument below its range is refused.
        Lowest = Name == "window" ? trends.Min(trend => trend.Lowest) : trends.Max(trend => trend.Lowest);
        Highest = Math.Max(Lowest, trends.Min(trend => trend.Highest));

        // A fixed number of failures thins out as the system grows.
        Falls = !(AddsComponents && growth.Kind == GrowthKind.Shifting) && (agree ? trends[0].Falls : FailsInTheEnd(call, false));
        bool isLoneRing = Name == "n" && growth.Kind == GrowthKind.Alike && Leaves(call, false).Count() == 1;
        MonotoneFrom = agree && trends.All(trend => trend.IsMonotone) ? Lowest : isLoneRing ? Trend.RingMonotoneFrom(leaves[0].Call) : null;
    }

    public string Name { get; }

    public int Lowest { get; }

    public int Highest { get; }

    /// <summary>Whether reliability falls in the end.</summary>
    public bool Falls { get; }

    /// <summary>The value from which reliability is proven monotone, if there is one.</summary>
    public long? MonotoneFrom { get; }

    public bool AddsComponents => Trend.AddsComponents(Name);

    /// <summary>
    /// Systems that are at least as reliable and proven to fall, if there are such: each ring that fails on its rule is cut open, which can
    /// only lose runs and windows, and each part that improves with n never fails.
    /// </summary>
    public Func<int, SystemStructure>? Ceiling =>
        Falls
            && (Name == "n" ? growth.Kind >= GrowthKind.Nested : Name == "columns" && growth.Kind == GrowthKind.Alike && call.Parts.IsEmpty)
            ? value => Catalogue.Build(Map(call, false, (leaf, isDual) => Relaxed(leaf, isDual).With(Name, value)))
            : null;

    public SystemStructure Build(int value) => Catalogue.Build(Map(call, false, (leaf, _) => leaf.With(Name, value)));

    private static string NameIn(SystemTemplate template) => template.OpenArguments switch
    {
        [not ("weights" or "sizes" or "sets" or "circular" or "G" or "both" or "disjoint") and var name] => name,
        var open => throw new ArgumentException(
            $"{Phrase.Brief(template.ToString())} leaves {(open.IsEmpty ? "nothing" : string.Join(" and ", open))} open, "
            + "but must leave exactly one whole number open, as in k=?."),
    };

    private static bool Turns(Call call) => call.Has("G") != (call.Name == "dual");

    private static IEnumerable<(Call Call, bool IsDual)> Leaves(Call call, bool isDual) =>
        call.Parts.IsEmpty ? [(call, isDual != Turns(call))] : call.Parts.SelectMany(part => Leaves(part, isDual != Turns(call)));

    private bool IsOpenIn(Call leaf) => leaf.Has(Name) ? leaf[Name] is OpenSyntax : Catalogue.Find(leaf).Form.Required.Contains(Name);

    private Trend TrendOf(Call leaf, bool isDual) =>
        Trend.Of(leaf, Name, growth) is var trend && isDual ? trend with { Falls = !trend.Falls } : trend;

    private Call Map(Call each, bool isDual, Func<Call, bool, Call> change) =>
        !each.Parts.IsEmpty ? each with { Parts = [.. each.Parts.Select(part => Map(part, isDual != Turns(each), change))] }
        : IsOpenIn(each) ? change(each, isDual != Turns(each))
        : each;

    private Call Relaxed(Call leaf, bool isDual)
    {
        Arguments a = new(Catalogue.Find(leaf).Form, leaf);
        bool wraps = leaf.Has("from") && a.Integer("from") > a.Integer("to"), isMixed = leaf.Name == "constrained-consecutive-g";
        bool neverFails = !TrendOf(leaf, isDual).Falls || (isDual && isMixed) || (wraps && leaf.Has("both"));

        // A stretch over the seam has no place on a line, which leaves only the count of its (n,f,k) system.
        Call? replacement = neverFails ? Call.Of("within", ("r", 2), ("window", 1))
            : wraps ? Call.Of("k-out-of-n", ("k", a.Integer("f")))
            : isMixed ? Call.Of("sparse", ("k", 2), ("d", a.Integer("d") - 1))
            : null;

        // A replacement is an F system in effect, whatever duals lie around it.
        return replacement?.WithFlag("G", isDual != Turns(leaf)) ?? leaf.WithFlag("circular", false);
    }

    private bool FailsInTheEnd(Call each, bool isDual)
    {
        isDual ^= Turns(each);
        if (each.Parts.IsEmpty)
        {
            return IsOpenIn(each) && TrendOf(each, isDual).Falls;
        }

        bool[] parts = [.. each.Parts.Select(part => FailsInTheEnd(part, isDual))];
        if (each.Name != "compose" || Leaves(each.Parts[0], false).Any(leaf => IsOpenIn(leaf.Call)))
        {
            return each.Name == (isDual ? "series" : "parallel") ? !parts.Contains(false) : parts.Contains(true);
        }

        SystemStructure outer = Catalogue.Build(each.Parts[0]);
        return outer.ComponentCount == parts.Length - 1 && (isDual ? SystemStructure.Dual(outer) : outer).Definition.Fails(parts.AsSpan(1));
    }
}
