namespace ConsecutiveReliability;

public sealed partial class SystemTemplate
{
    /// <summary>Each argument that is written as a range, here or in an inner system.</summary>
    public ImmutableArray<(string Name, int First, int Last, int Step)> Ranges =>
    [
        .. from argument in OpenText.Calls(Call).SelectMany(call => call.Arguments)
           let range = argument.Value as RangeSyntax
           where range is not null
           select (argument.Name, range.First, range.Last, range.Step),
    ];

    /// <summary>
    /// The size of each grid whose cells the components are; one block among others is no such grid. A side is null
    /// unless it is written as one whole number.
    /// </summary>
    public ImmutableArray<(int? Rows, int? Columns)> Grids =>
        [.. GridFamilies.GridsOf(Call).Select(grid => (Side(grid["rows"]), Side(grid["columns"]))).Distinct()];

    /// <summary>Whether the text has this argument or flag, here or in an inner system.</summary>
    public bool Has(string name) => OpenText.Calls(Call).Any(call => call.Has(Key(name)));

    /// <summary>The value of an argument of the outermost system; null unless it is written as one number.</summary>
    public Rational? ValueOf(string name) =>
        Call[Key(name)] is NumberSyntax number ? number.Value.ToRational() : default(Rational?);

    private static int? Side(SyntaxNode? argument) =>
        argument is NumberSyntax { Value: { Exponent: 0, Coefficient: { Denominator.IsOne: true } side } }
        && side >= 1 && side <= int.MaxValue
            ? (int)side.Numerator
            : null;

    private static string Key(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return name.ToLowerInvariant();
    }
}
