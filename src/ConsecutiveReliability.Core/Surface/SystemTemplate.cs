namespace ConsecutiveReliability;

/// <summary>
/// System text that leaves something open: an argument left out or written as <c>?</c>, or a range such as <c>l=0..2</c>.
/// </summary>
/// <example><c>SystemTemplate.Parse("consecutive(k=3)").With("n", 100).Build()</c></example>
public sealed partial class SystemTemplate
{
    private const int MostCombinations = 100_000;

    private SystemTemplate(Call call) => Call = Catalogue.Canonical(call);

    /// <summary>The arguments that still need a value, here or in an inner system.</summary>
    public ImmutableArray<string> OpenArguments => [.. Calls(Call).SelectMany(call => Unknown(call).Concat(Missing(call))).Distinct()];

    internal Call Call { get; }

    /// <summary>Reads the text and checks its names. Values are checked by <see cref="Build"/>.</summary>
    /// <exception cref="FormatException">The text is malformed or has an unknown name.</exception>
    public static SystemTemplate Parse(string text) => new(WithOuterSizes(Catalogue.Parse(text)));

    /// <summary>
    /// Sets an argument wherever it is written as <c>?</c>; failing that, wherever it is missing; failing that, wherever it is taken.
    /// </summary>
    /// <exception cref="ArgumentException">No system in the text takes the argument.</exception>
    public SystemTemplate With(string name, Rational value) => With(name, (SyntaxNode)value);

    /// <inheritdoc cref="With(string, Rational)"/>
    public SystemTemplate With(string name, IEnumerable<Rational> values) => With(name, SyntaxNode.ListOf(Require.NotEmpty(values)));

    /// <summary>One template for each combination of the ranges, with the last argument changing fastest.</summary>
    /// <exception cref="LimitExceededException">There are more than 100,000 combinations.</exception>
    public ImmutableArray<SystemTemplate> ExpandRanges()
    {
        double count = Calls(Call).SelectMany(call => call.Arguments)
            .Aggregate(1.0, (product, argument) => product * ((argument.Value as RangeSyntax)?.Count ?? 1));
        return count <= MostCombinations
            ? [.. Expanded(Call).Select(call => new SystemTemplate(call))]
            : throw new LimitExceededException("combinations", MostCombinations, count, FormattableString.Invariant(
                $"The ranges give {count:0} systems, past the limit of {MostCombinations}. Narrow them, or give a step as in 1..1000:10."));
    }

    /// <summary>The system, once nothing is open.</summary>
    /// <exception cref="FormatException">An argument is still open, is a range, or has a value that is not allowed.</exception>
    public SystemStructure Build() => Catalogue.Build(Call);

    /// <summary>The canonical text.</summary>
    public override string ToString() => Call.ToString();

    private static IEnumerable<Call> Calls(Call call) => call.Parts.SelectMany(Calls).Prepend(call);

    private static IEnumerable<string> Unknown(Call call) =>
        call.Arguments.Where(argument => argument.Value is OpenSyntax).Select(argument => argument.Name);

    private static IEnumerable<string> Missing(Call call) => Catalogue.Find(call).Form.Required.Where(name => !call.Has(name));

    private static Call Map(Call call, Func<Call, Call> change) =>
        change(call with { Parts = [.. call.Parts.Select(part => Map(part, change))] });

    // The outer system of a composition has one component for each inner system, whatever n the components get later.
    private static Call WithOuterSizes(Call text) => Map(text, call =>
    {
        if (Catalogue.Find(call).Name != "compose" || call.Parts.Length < 2)
        {
            return call;
        }

        Call outer = Map(call.Parts[0], each => Missing(each).Contains("n") ? each.With("n", call.Parts.Length - 1) : each);
        return call with { Parts = call.Parts.SetItem(0, outer) };
    });

    private static List<Call> Expanded(Call call)
    {
        List<Call> calls = [call];
        for (int index = 0; index < call.Parts.Length; index++)
        {
            List<Call> choices = Expanded(call.Parts[index]);
            calls = [.. calls.SelectMany(each => choices.Select(part => each with { Parts = each.Parts.SetItem(index, part) }))];
        }

        foreach ((string name, SyntaxNode? value) in call.Arguments)
        {
            if (value is RangeSyntax range)
            {
                calls = [.. calls.SelectMany(
                    each => Enumerable.Range(0, (int)range.Count).Select(i => each.With(name, range.First + ((long)i * range.Step))))];
            }
        }

        return calls;
    }

    private SystemTemplate With(string name, SyntaxNode value)
    {
        ArgumentNullException.ThrowIfNull(name);
        string key = name.ToLowerInvariant();
        Func<Call, bool>[] choices =
            [call => Unknown(call).Contains(key), call => Missing(call).Contains(key), call => Catalogue.Find(call).Form.Takes(key)];
        Func<Call, bool> takes = choices.FirstOrDefault(choice => Calls(Call).Any(choice))
            ?? throw new ArgumentException($"name is '{name}', but must be an argument of {Catalogue.Find(Call).Usage}.", nameof(name));
        return new(Map(Call, call => takes(call) ? call.With(key, value) : call));
    }
}
