namespace ConsecutiveReliability.Questions.Requirements;

/// <summary>The text of a lifetime model with one parameter written as <c>?</c>.</summary>
internal sealed class OpenLaw
{
    private static readonly string[] Rates = ["rate", "fit"];
    private static readonly string[] Times = ["mean", "scale"];

    private readonly Call text;

    public OpenLaw(Call text)
    {
        this.text = text;
        Name = OpenNames(text).ToArray() is [var name] && (Rates.Contains(name) || Times.Contains(name))
            ? name
            : throw new ArgumentException(
                $"{Phrase.Brief(text.ToString())} must leave one rate, fit, mean or scale open, "
                + "as in exponential(rate=?).");
    }

    public string Name { get; }

    /// <summary>Whether lives are longer for a smaller value.</summary>
    public bool IsRate => Rates.Contains(Name);

    /// <summary>The value with which a life is about so long.</summary>
    public double ValueFor(double life) => !IsRate ? life : (Name == "fit" ? 1e9 : 1) / life;

    public Call With(double value) => (Call)Filled(text, new NumberSyntax(Numeral.Shortest(value)));

    private static IEnumerable<string> OpenNames(Call call) => call.Parts.SelectMany(OpenNames).Concat(
        from argument in call.Arguments
        from item in argument.Value is ListSyntax list ? list.Items : [argument.Value!]
        where item is OpenSyntax
        select argument.Name);

    private static SyntaxNode Filled(SyntaxNode node, SyntaxNode value) => node switch
    {
        OpenSyntax => value,
        ListSyntax list => new ListSyntax([.. list.Items.Select(item => Filled(item, value))]),
        Call call => new Call(
            call.Name,
            [.. call.Parts.Select(part => (Call)Filled(part, value))],
            [
                .. call.Arguments.Select(
                    each => each.Value is { } old ? each with { Value = Filled(old, value) } : each),
            ]),
        _ => node,
    };
}
