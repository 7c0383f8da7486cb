namespace ConsecutiveReliability.Rules.Families;

/// <summary>System text that leaves something open: an argument left out or written as <c>?</c>, or a range.</summary>
internal static class OpenText
{
    private const int MostCombinations = 100_000;

    /// <summary>A call and all those within it.</summary>
    public static IEnumerable<Call> Calls(Call call) => call.Parts.SelectMany(Calls).Prepend(call);

    /// <summary>The required arguments that one call leaves out.</summary>
    public static IEnumerable<string> Omitted(Call call) =>
        Catalogue.Find(call).Form.Required.Where(name => !call.Has(name));

    /// <summary>The arguments of one call that still need a value.</summary>
    public static IEnumerable<string> Open(Call call) => Unknown(call).Concat(Omitted(call));

    public static ImmutableArray<string> OpenArguments(Call text) => [.. Calls(text).SelectMany(Open).Distinct()];

    /// <summary>
    /// Gives the outer system of a composition one component for each inner system, whatever n those get later.
    /// </summary>
    public static Call WithOuterSizes(Call text) => Map(text, call =>
    {
        if (!Catalogue.HasOuter(call) || call.Parts.Length < 2)
        {
            return call;
        }

        int count = Catalogue.InnerCount(call);
        Call outer = Map(call.Parts[0], each => Omitted(each).Contains("n") ? each.With("n", count) : each);
        return call with { Parts = call.Parts.SetItem(0, outer) };
    });

    /// <summary>
    /// Sets an argument wherever it is <c>?</c>; failing that, wherever it is left out;
    /// failing that, wherever it is taken.
    /// </summary>
    public static Call With(Call text, string name, SyntaxNode value)
    {
        ArgumentNullException.ThrowIfNull(name);
        string key = name.ToLowerInvariant();
        Func<Call, bool>[] choices =
        [
            call => Unknown(call).Contains(key),
            call => Omitted(call).Contains(key),
            call => Catalogue.Find(call).Form.Takes(key),
        ];
        Func<Call, bool> takes = choices.FirstOrDefault(choice => Calls(text).Any(choice))
            ?? throw new ArgumentException(
                $"name is '{name}', but must be an argument of {Catalogue.Find(text).Form.Usage}.", nameof(name));
        return Map(text, call => takes(call) ? call.With(key, value) : call);
    }

    /// <summary>One text for each combination of the ranges, with the last argument changing fastest.</summary>
    public static List<Call> ExpandRanges(Call text)
    {
        double count = Calls(text).SelectMany(call => call.Arguments)
            .Aggregate(1.0, (product, argument) => product * ((argument.Value as RangeSyntax)?.Count ?? 1));
        return count <= MostCombinations
            ? Expanded(text)
            : throw new LimitExceededException("combinations", MostCombinations, count,
                FormattableString.Invariant($"The ranges give {count:0} systems, past the limit of {MostCombinations}.")
                + " Narrow them, or give a step as in 1..1000:10.");
    }

    private static IEnumerable<string> Unknown(Call call) =>
        call.Arguments.Where(argument => argument.Value is OpenSyntax).Select(argument => argument.Name);

    private static Call Map(Call call, Func<Call, Call> change) =>
        change(call with { Parts = [.. call.Parts.Select(part => Map(part, change))] });

    private static List<Call> Expanded(Call call)
    {
        List<Call> calls = [call];
        for (int index = 0; index < call.Parts.Length; index++)
        {
            List<Call> choices = Expanded(call.Parts[index]);
            calls =
            [
                .. calls.SelectMany(
                    each => choices.Select(part => each with { Parts = each.Parts.SetItem(index, part) })),
            ];
        }

        foreach ((string name, SyntaxNode? value) in call.Arguments)
        {
            if (value is RangeSyntax range)
            {
                calls = [.. calls.SelectMany(
                    each => Enumerable.Range(0, (int)range.Count)
                        .Select(i => each.With(name, range.First + ((long)i * range.Step))))];
            }
        }

        return calls;
    }
}
