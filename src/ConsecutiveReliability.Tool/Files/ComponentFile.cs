using static ConsecutiveReliability.Tool.Files.ComponentFileException;

namespace ConsecutiveReliability.Tool.Files;

/// <summary>
/// What a component file says, with one row for each position. A column is read when a command asks for it.
/// </summary>
internal sealed partial class ComponentFile
{
    private readonly Sheet sheet;
    private readonly SheetValues values;
    private readonly List<string> rowNotes;
    private readonly HashSet<Field> asked = [Field.Name];

    public ComponentFile(string path, string text, CancellationToken cancellationToken)
    {
        Path = path;
        sheet = new(path, text, cancellationToken);
        rowNotes = new SummaryRows(sheet, cancellationToken).Remove();
        values = new(sheet, cancellationToken);
        Names = sheet[Field.Name] is { } names ? sheet.Texts(names) : null;
    }

    public string Path { get; }

    public int Count => sheet.Count;

    public bool HasValues => ValueColumn() is not null;

    /// <summary>Whether the values are lifetimes, not probabilities.</summary>
    public bool HasLifetimes => ValueColumn() is { IsProbability: false };

    public IReadOnlyList<Rational> Weights =>
        field ??= values.Of(Required(Field.Weight), weight => weight.Sign >= 0, "at least 0");

    /// <summary>The type of each component, or null without a <c>type</c> column.</summary>
    public IReadOnlyList<string>? Types => sheet[Field.Type] is null ? null : Filled(Field.Type);

    /// <summary>The unit of time of the lifetimes, such as <c>hours</c>, if the header gives one.</summary>
    public string? TimeUnit => sheet.Columns.Select(column => column.TimeUnit).FirstOrDefault(unit => unit is not null);

    /// <summary>Sentences on the rows left out or in doubt, and on the columns not asked for so far.</summary>
    public IEnumerable<string> Notes => rowNotes.Concat(UnusedColumnNotes());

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
        null => throw sheet.HeaderError(
            "the header has no column of probabilities. Give p for working or q for failed, with no unit but %."),
        var column => throw sheet.HeaderError(
            $"{Quote(column.Title)} gives lifetimes, but this question needs a column p or q. "
            + "Lifetimes go with survival and mttf."),
    };

    public ComponentModel Model() => ComponentModel.Independent(Reliabilities());

    /// <summary>
    /// The components of a multi-state file, whose rows are states, in the order in which their names first appear.
    /// </summary>
    public IReadOnlyList<(string Name, (Rational Weight, Rational Probability)[] States)> States()
    {
        SheetColumn column = Required(Field.Probability);
        IReadOnlyList<string> names = Filled(Field.Name);
        Rational[] chances = Probabilities(column);
        List<(string, (Rational, Rational)[])> components = [];
        foreach (IGrouping<string, int> rows in Enumerable.Range(0, Count)
            .GroupBy(row => names[row].Replace('\u00A0', ' ')))
        {
            Rational total = rows.Aggregate(Rational.Zero, (sum, row) => sum + chances[row]);
            if (total != 1)
            {
                string sum = total.ToWideDouble() == 1 ? $"{total}" : $"{total.ToWideDouble()}";
                throw sheet.Error(
                    rows.Last(), column, $"the probabilities of {Quote(rows.Key)} sum to {sum}, but must sum to 1.");
            }

            components.Add((rows.Key, [.. rows.Select(row => (Weights[row], chances[row]))]));
        }

        return components;
    }

    // A shape goes with a scale. Any other two columns of values compete.
    private SheetColumn? ValueColumn()
    {
        SheetColumn[] found = Array.FindAll(sheet.Columns, column => column.IsValue);
        SheetColumn? rival = found.Skip(1).FirstOrDefault(other => !(other.IsWeibull && found[0].IsWeibull));
        return rival is null ? found.FirstOrDefault() : throw sheet.Competing(found[0], rival);
    }

    private SheetColumn Required(Field wanted)
    {
        asked.Add(wanted);
        return sheet[wanted] ?? throw sheet.HeaderError(
            $"the header has no column {wanted.ToString().ToLowerInvariant()}. This question needs one.");
    }

    private IEnumerable<string> UnusedColumnNotes()
    {
        string[] titles =
            [.. sheet.TitlesExcept(sheet.Columns.Where(column => column.IsValue || asked.Contains(column.Field)))];
        if (titles.Length > 0)
        {
            yield return $"Columns of the file that were not used: {string.Join(", ", titles)}.";
        }

        if (Array.Find(titles, IsQuantity) is { } quantity)
        {
            yield return $"Each row is one component, whatever {quantity} says. Repeat a row to have more of it.";
        }

        static bool IsQuantity(string title) =>
            title.Trim('\'', '.').ToLowerInvariant() is "qty" or "quantity" or "count" or "pcs" or "anzahl" or "menge";
    }

    private Rational[] Probabilities(SheetColumn column) => values.Of(
        column,
        value => value.Sign >= 0 && value.Numerator <= value.Denominator,
        "a probability from 0 to 1, or a percentage with its % sign");

    private IReadOnlyList<string> Filled(Field wanted)
    {
        SheetColumn column = Required(wanted);
        IReadOnlyList<string> texts = sheet.Texts(column);
        int filled = texts.TakeWhile(text => text.Length > 0).Count();
        return filled == Count
            ? texts
            : throw sheet.Error(filled, column, "the value is missing. Fill it in on every row.");
    }
}
