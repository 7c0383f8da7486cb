namespace ConsecutiveReliability.Syntax;

/// <summary>
/// What a name accepts, written as the docs write it: <c>m-consecutive(n,m,k,[l=0])</c>. Brackets mark the optional.
/// </summary>
internal sealed class CallForm
{
    private readonly ImmutableArray<Parameter> parameters;

    /// <param name="usage">The name and its parameters in canonical order. Capitals stand for whole systems.</param>
    /// <param name="flags">Further flags, which come last.</param>
    public CallForm(string usage, params string[] flags)
    {
        int open = usage.IndexOf('(', StringComparison.Ordinal);
        string[] listed = usage[(open + 1)..^1].Split(',', StringSplitOptions.RemoveEmptyEntries);
        (Usage, Name, TakesParts) = (usage, usage[..open], char.IsUpper(usage[open + 1]));
        parameters =
        [
            .. listed.Where(item => item[0] is '[' or (>= 'a' and <= 'z')).Select(Parameter.Parse)
                .Concat(flags.Select(flag => new Parameter(flag, true, null))),
        ];
        Debug.Assert(parameters.DistinctBy(each => each.Name).Count() == parameters.Length, "No name stands twice.");
    }

    public string Usage { get; }

    public string Name { get; }

    public bool TakesParts { get; }

    public IEnumerable<string> Required =>
        parameters.Where(parameter => !parameter.IsOptional).Select(parameter => parameter.Name);

    /// <summary>The entry whose form has the call's name. An unknown name gets the nearest valid ones.</summary>
    public static TEntry Find<TEntry>(Call call, IEnumerable<TEntry> entries, Func<TEntry, CallForm> form, string kind)
        where TEntry : class =>
        entries.FirstOrDefault(entry => form(entry).Name == call.Name) ?? throw new FormatException(
            $"'{Phrase.Brief(call.Name)}' is not a known {kind}. "
            + $"The nearest names are {Phrase.Nearest(call.Name, entries.Select(entry => form(entry).Name))}.");

    public bool Takes(string name) => parameters.Any(parameter => parameter.Matches(name));

    /// <summary>Refuses what the form does not take, orders the arguments and omits defaults.</summary>
    public Call Canonical(Call call)
    {
        if (call.Arguments.Select(argument => argument.Name).FirstOrDefault(name => !Takes(name)) is { } unknown)
        {
            throw new FormatException(
                $"{Name} does not take '{Phrase.Brief(unknown)}'. "
                + $"It takes {string.Join(", ", parameters.Select(parameter => parameter.Name))}.");
        }

        if (!TakesParts && call.Parts.Length > 0)
        {
            throw new FormatException(
                $"{Name} does not take '{Phrase.Brief(call.Parts[0].ToString())}'. Write {Usage}.");
        }

        return call with
        {
            Arguments = [.. parameters.SelectMany(parameter => call.Arguments
                .Where(argument => parameter.Matches(argument.Name) && !parameter.IsDefault(argument.Value))
                .Select(argument => argument with { Name = parameter.Name }))],
        };
    }

    public SyntaxNode? DefaultOf(string name) => parameters.First(parameter => parameter.Name == name).Default;

    private sealed record Parameter(string Name, bool IsOptional, SyntaxNode? Default)
    {
        public static Parameter Parse(string text) => text.Trim('[', ']').Split('=') is [var name, var value]
            ? new(name, true, new NumberSyntax(Numeral.Parse(value)))
            : new(text.Trim('[', ']'), text[0] == '[', null);

        public bool Matches(string name) => name.Equals(Name, StringComparison.OrdinalIgnoreCase);

        public bool IsDefault(SyntaxNode? value) => Default is not null && Default == value;
    }
}
