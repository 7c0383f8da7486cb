namespace ConsecutiveReliability.Tool;

/// <summary>What a component file says, with one row for each position. A column is read when a command asks for it.</summary>
internal sealed partial class ComponentFile
{
    private readonly Sheet sheet;

    public ComponentFile(string path, string text, CancellationToken cancellationToken)
    {
        (Path, sheet) = (path, new(path, text, cancellationToken));
        Names = sheet[Field.Name] is { } names ? sheet.Texts(names) : null;
    }

    public string Path { get; }

    public int Count => sheet.Count;

    public bool HasValues => ValueColumn() is not null;

    /// <summary>Whether the values are lifetimes, not probabilities.</summary>
    public bool HasLifetimes => ValueColumn() is { IsProbability: false };

    public IReadOnlyList<Rational> Weights => field ??= sheet.Numbers(Required(Field.Weight), weight => weight.Sign >= 0, "at least 0");

    /// <summary>The type of each component, or null without a <c>type</c> column.</summary>
    public IReadOnlyList<string>? Types => sheet[Field.Type] is null ? null : Filled(Field.Type);

    private IReadOnlyList<string>? Names { get; }

    public static ComponentFile Read(string path, CancellationToken cancellationToken) =>
        new(path, SheetText.Read(path), cancellationToken);

    /// <summary>The name of the component at an index from 0, or null if it has none.</summary>
    public string? Name(int index) => Names?[index] is { Length: > 0 } name ? name : null;

    /// <summary>The probability that each component works.</summary>
    public Rational[] Reliabilities() => ValueColumn() switch
    {
        { Field: Field.P } column => Probabilities(column),
        { Field: Field.Q } column => Array.ConvertAll(Probabilities(column), q => 1 - q),
        null => throw sheet.HeaderError("the header has no column of probabilities. Name it p for working, or q for failed."),
        var column => throw sheet.HeaderError(
            $"{Failure.Quote(column.Title)} gives lifetimes, but this question needs a column p or q. Try survival or mttf."),
    };

    public ComponentModel Model() => ComponentModel.Independent(Reliabilities());

    /// <summary>The components of a multi-state file, whose rows are states, in the order in which their names first appear.</summary>
    public IReadOnlyList<(string Name, (Rational Weight, Rational Probability)[] States)> States()
    {
        SheetColumn column = Required(Field.Probability);
        (IReadOnlyList<string> names, Rational[] chances) = (Filled(Field.Name), Probabilities(column));
        return [.. Enumerable.Range(0, Count).GroupBy(row => names[row]).Select(rows =>
            rows.Aggregate(Rational.Zero, (sum, row) => sum + chances[row]) is var total && total == 1
                ? (rows.Key, rows.Select(row => (Weights[row], chances[row])).ToArray())
                : throw sheet.Error(rows.Last(), column,
                    $"the probabilities of {Failure.Quote(rows.Key)} sum to {Number.Of(total)}, but must sum to 1."))];
    }

    // A shape goes with a scale. Any other two columns of values compete.
    private SheetColumn? ValueColumn()
    {
        SheetColumn[] values = Array.FindAll(sheet.Columns, column => column.Field >= Field.P);
        SheetColumn? rival = values.Skip(1).FirstOrDefault(other => other.Field < Field.Shape || values[0].Field < Field.Shape);
        return rival is null ? values.FirstOrDefault() : throw sheet.Competing(values[0], rival);
    }

    private SheetColumn Required(Field wanted) =>
        sheet[wanted]
            ?? throw sheet.HeaderError($"the header has no column {wanted.ToString().ToLowerInvariant()}. This question needs one.");

    private Rational[] Probabilities(SheetColumn column) => sheet.Numbers(
        column,
        value => value.Sign >= 0 && value.Numerator <= value.Denominator,
        "a probability from 0 to 1, or a percentage with its % sign");

    private IReadOnlyList<string> Filled(Field wanted)
    {
        SheetColumn column = Required(wanted);
        IReadOnlyList<string> texts = sheet.Texts(column);
        return texts.TakeWhile(text => text.Length > 0).Count() is var gap && gap == Count
            ? texts
            : throw sheet.Error(gap, column, "the value is missing. Fill it in on every row.");
    }
}
