namespace ConsecutiveReliability;

/// <summary>
/// System text that leaves something open:
/// an argument left out or written as <c>?</c>, or a range such as <c>l=0..2</c>.
/// </summary>
/// <example><c>SystemTemplate.Parse("consecutive(k=3)").With("n", 100).Build()</c></example>
public sealed partial class SystemTemplate
{
    private SystemTemplate(Call call) => Call = Catalogue.Canonical(call);

    /// <summary>The arguments that still need a value, here or in an inner system.</summary>
    public ImmutableArray<string> OpenArguments => OpenText.OpenArguments(Call);

    /// <summary>
    /// Those of the <see cref="OpenArguments"/> that are left out everywhere, and nowhere written as <c>?</c>.
    /// </summary>
    public ImmutableArray<string> OmittedArguments =>
        OpenArguments.RemoveAll(name => OpenText.Calls(Call).Any(call => call[name] is OpenSyntax));

    internal Call Call { get; }

    /// <summary>Reads the text and checks its names. Values are checked by <see cref="Build"/>.</summary>
    /// <exception cref="FormatException">The text is malformed or has an unknown name.</exception>
    public static SystemTemplate Parse(string text) => new(OpenText.WithOuterSizes(Catalogue.Parse(text)));

    /// <summary>
    /// Sets an argument wherever it is written as <c>?</c>; failing that, wherever it is missing;
    /// failing that, wherever it is taken.
    /// </summary>
    /// <exception cref="ArgumentException">No system in the text takes the argument.</exception>
    public SystemTemplate With(string name, Rational value) => new(OpenText.With(Call, name, value));

    /// <inheritdoc cref="With(string, Rational)"/>
    public SystemTemplate With(string name, IEnumerable<Rational> values) =>
        new(OpenText.With(Call, name, SyntaxNode.ListOf(Require.NotEmpty(values))));

    /// <summary>One template for each combination of the ranges, with the last argument changing fastest.</summary>
    /// <exception cref="LimitExceededException">There are more than 100,000 combinations.</exception>
    public ImmutableArray<SystemTemplate> ExpandRanges() =>
        [.. OpenText.ExpandRanges(Call).Select(call => new SystemTemplate(call))];

    /// <summary>The system, once nothing is open.</summary>
    /// <exception cref="FormatException">
    /// An argument is still open, is a range, or has a value that is not allowed.
    /// </exception>
    public SystemStructure Build() => new(Catalogue.Build(Call));

    /// <summary>The rule in words. If n is open, they speak of n components.</summary>
    /// <exception cref="FormatException">
    /// Another argument is open, is a range, or has a value that is not allowed.
    /// </exception>
    public string Describe() => OpenArguments.Contains("n")
        ? SystemStructure.Sentence(Catalogue.Build(OpenText.With(Call, "n", int.MaxValue)), "n components")
        : Build().Describe();

    /// <summary>The canonical text.</summary>
    public override string ToString() => Call.ToString();
}
