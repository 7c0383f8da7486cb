namespace ConsecutiveReliability.Syntax;

/// <summary>
/// Reads the values of one call. Each error names the argument as the text does, its value and what is allowed.
/// </summary>
internal sealed class Arguments(CallForm form, Call given)
{
    /// <summary>The call in canonical form.</summary>
    public Call Call { get; } = form.Canonical(given);

    public bool Has(string name) => Call.Has(name);

    public bool Flag(string name) =>
        Call[name] is { } value ? throw Invalid(name, value, "written alone, since it is a flag") : Call.Has(name);

    /// <summary>Which of two alternative arguments is given.</summary>
    public string Either(string first, string second) => Has(first) != Has(second)
        ? Has(first) ? first : second
        : throw new FormatException($"{form.Name} needs either {first} or {second}, and not both.");

    public int Integer(string name, int least = 1, int most = int.MaxValue) =>
        IntegerOf(Value(name), name, least, most);

    public ImmutableArray<int> Integers(string name, int least = 1) =>
        List(Value(name), name, (item, place) => IntegerOf(item, place, least, int.MaxValue));

    /// <summary>A list in which each entry is a whole number from 1, or a list of such.</summary>
    public ImmutableArray<ImmutableArray<int>> IntegerChoices(string name) => List(
        Value(name),
        name,
        (entry, place) => entry is ListSyntax
            ? List(entry, place, (item, inner) => IntegerOf(item, inner, 1, int.MaxValue))
            : [IntegerOf(entry, place, 1, int.MaxValue)]);

    /// <summary>Lists of positions from 1 to <paramref name="count"/>, returned from 0.</summary>
    public IEnumerable<IEnumerable<int>> PositionSets(string name, int count) =>
        List(
            Value(name),
            name,
            (set, place) => List(set, place, (item, inner) => IntegerOf(item, inner, 1, count) - 1).AsEnumerable());

    public Numeral Number(string name, Func<Numeral, bool> isAllowed, string allowed) =>
        NumberOf(Value(name), name, isAllowed, allowed);

    public Rational Positive(string name) => Number(name, number => number.Sign > 0, "a number above 0").ToRational();

    public Numeral Probability(string name) => ProbabilityOf(Value(name), name);

    /// <summary>A list of probabilities. One number alone is a list of one.</summary>
    public ImmutableArray<Numeral> Probabilities(string name) =>
        IsList(name) ? List(Value(name), name, ProbabilityOf) : [Probability(name)];

    /// <summary>A list of lists of probabilities.</summary>
    public ImmutableArray<ImmutableArray<Numeral>> ProbabilityRows(string name) =>
        List(Value(name), name, (row, place) => List(row, place, ProbabilityOf));

    public ImmutableArray<Rational> Weights(string name) =>
        List(
            Value(name),
            name,
            (item, place) => NumberOf(item, place, number => number.Sign >= 0, "a number of at least 0").ToRational());

    /// <summary>The number of entries in a list.</summary>
    public int Length(string name) => List(Value(name), name, (item, _) => item).Length;

    public bool IsList(string name) => Value(name) is ListSyntax;

    public FormatException Invalid(string place, object value, string allowed) =>
        new($"In {form.Name}, {Require.Sentence(place, Phrase.Brief(value.ToString() ?? ""), allowed)}");

    private SyntaxNode Value(string name) => Call[name] ?? (Has(name) ? null : form.DefaultOf(name))
        ?? throw new FormatException(
            $"{form.Name} needs a value for {name}. Write {form.Usage}, with each argument as name=value.");

    private int IntegerOf(SyntaxNode value, string place, int least, int most) => (int)NumberOf(
        value,
        place,
        number =>
            number is { Exponent: 0, Coefficient: var whole }
            && whole.Denominator.IsOne
            && whole >= least
            && whole <= most,
        FormattableString.Invariant($"a whole number from {least} to {most}")).Coefficient.Numerator;

    private Numeral ProbabilityOf(SyntaxNode value, string place) =>
        NumberOf(value, place, number => number.IsProbability, "a probability from 0 to 1");

    private Numeral NumberOf(SyntaxNode value, string place, Func<Numeral, bool> isAllowed, string allowed) =>
        value is NumberSyntax number && isAllowed(number.Value) ? number.Value : throw Invalid(place, value, allowed);

    private ImmutableArray<T> List<T>(SyntaxNode value, string place, Func<SyntaxNode, string, T> read) =>
        value is ListSyntax { Items.Length: > 0 } list
            ? [.. list.Items.Select((item, index) => read(item, $"entry {index + 1} of {place}"))]
            : throw Invalid(place, value, "a list in square brackets with at least one entry");
}
