using ConsecutiveReliability.Files.Assets;
using ConsecutiveReliability.Files.Cells;
using ConsecutiveReliability.Files.Headers;
using ConsecutiveReliability.Files.Sheets;
using static ConsecutiveReliability.ComponentFileException;

namespace ConsecutiveReliability;

/// <summary>An asset list from a CSV file or an .xlsx workbook, with one row for each position. Thread-safe.</summary>
/// <remarks>
/// A column is read when it is asked for, so each member may throw <see cref="ComponentFileException"/>.
/// </remarks>
public sealed partial class ComponentFile
{
    // A component's row, and its place in a model.
    private const int BytesPerComponent = 200;

    private readonly ArraySegment<byte> bytes;
    private readonly Sheet sheet;
    private readonly ColumnUse use;
    private readonly ValueColumns valueColumns;
    private readonly List<string> rowNotes;
    private readonly IReadOnlyList<string>? names;

    // The row of each component, where a row may stand for several or the rows are placed on a grid.
    private readonly int[]? rows;
    private Rational[]? weights;

    private ComponentFile(string path, ComponentFileOptions options, CancellationToken cancellationToken)
    {
        Path = path;
        ColumnMap map = new(options.Map ?? ImmutableDictionary<string, string>.Empty);
        bytes = SheetText.Bytes(path, cancellationToken);
        (sheet, string? choice) =
            new SheetReader(path, new ComponentHeaders(map), cancellationToken).Read(bytes, options.Sheet);
        rowNotes = new SummaryRows(sheet, cancellationToken).Remove();
        rowNotes.InsertRange(0, choice is null ? [] : [choice]);
        use = new(sheet);
        valueColumns = new(sheet, use);
        names = use.Optional(Field.Name) is { } column ? sheet.Texts(column) : null;
        rows = options.Quantities ? RepeatedRows(cancellationToken) : null;
    }

    /// <summary>The path that it was read from.</summary>
    public string Path { get; }

    /// <summary>The SHA-256 of the bytes that were read, in lower-case hexadecimal, to cite the file by.</summary>
    public string Sha256 => SheetText.Sha256(bytes);

    /// <summary>The number of components.</summary>
    public int Count => rows?.Length ?? sheet.Count;

    /// <summary>
    /// Sentences to show the user: on rows left out or in doubt, on units assumed, and on the columns that have not
    /// been asked for so far. So read them last.
    /// </summary>
    public ImmutableArray<string> Notes => [.. rowNotes, .. use.Notes];

    /// <summary>Reads a file, which is a workbook or text by its content and not by its name.</summary>
    /// <exception cref="ComponentFileException">It has no table of components, or is past the budget.</exception>
    /// <exception cref="IOException">It cannot be opened.</exception>
    public static ComponentFile Read(
        string path, ComponentFileOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new(path, options ?? new(), cancellationToken);
    }

    /// <summary>The name of the component at an index from 0, or null if it has none.</summary>
    public string? Name(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
        return names?[rows?[index] ?? index] is { Length: > 0 } name ? name : null;
    }

    /// <summary>The type of each component, or null without a <c>type</c> column.</summary>
    public IReadOnlyList<string>? Types() => sheet[Field.Type] is null ? null : ByComponent(Filled(Field.Type));

    /// <summary>The system of a text that may leave out what the file gives, as <see cref="Fill"/> lists.</summary>
    /// <exception cref="FormatException">The text is no system of as many components as the file has.</exception>
    public SystemStructure System(string text, CancellationToken cancellationToken = default)
    {
        SystemStructure system = Fill(SystemTemplate.Parse(text), cancellationToken).Build();
        return system.ComponentCount == Count
            ? system
            : throw new ComponentFileException(
                $"{Path} lists {Count} components, but the system has {system.ComponentCount}.");
    }

    /// <summary>
    /// Gives a template the <c>n</c>, <c>weights</c>, <c>at</c>, <c>reach</c>, <c>rows</c> and <c>columns</c> that it
    /// leaves out.
    /// </summary>
    public SystemTemplate Fill(SystemTemplate template, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(template);
        (ImmutableArray<string> open, ImmutableArray<string> omitted) =
            (template.OpenArguments, template.OmittedArguments);
        if (omitted.Contains("n"))
        {
            template = template.With("n", Count);
        }

        if (open.Contains("weights"))
        {
            template = template.With("weights", ByComponent(Weights(cancellationToken)));
        }

        if (open.Contains("at"))
        {
            template = template.With("at", ByComponent(Stations.Positions(sheet, use, cancellationToken)));
        }

        if (omitted.Contains("reach"))
        {
            SheetColumn? positions = open.Contains("at") ? sheet[Field.At] : null;
            template = template.With("reach", ByComponent(Stations.Reaches(sheet, use, positions, cancellationToken)));
        }

        return FillGrids(template, cancellationToken);
    }

    /// <summary>
    /// The components of a multi-state file, whose rows are states, in the order in which their names first appear.
    /// </summary>
    public ImmutableArray<ImmutableArray<WeightedState>> States(CancellationToken cancellationToken = default)
    {
        if (rows is not null)
        {
            throw sheet.HeaderError("the rows are states here, so they take no quantities.");
        }

        SheetColumn column = use.Required(Field.Probability);
        IReadOnlyList<string> owners = Filled(Field.Name);
        SheetValues values = new(sheet, cancellationToken);
        Rational[] chances = [.. Enumerable.Range(0, Count).Select(row => values.Probability(row, column))];
        return [.. Enumerable.Range(0, Count).GroupBy(row => owners[row].Replace('\u00A0', ' ')).Select(StatesOf)];

        ImmutableArray<WeightedState> StatesOf(IGrouping<string, int> own)
        {
            Rational total = own.Aggregate(Rational.Zero, (sum, row) => sum + chances[row]);
            string sum = total.ToWideDouble() == 1 ? total.ToString() : total.ToWideDouble().ToString();
            return total == 1
                ? [.. own.Select(row => new WeightedState(Weights(cancellationToken)[row], chances[row]))]
                : throw sheet.Error(
                    own.Last(), column, $"the probabilities of {Quote(own.Key)} sum to {sum}, but must sum to 1.");
        }
    }

    /// <summary>The weight of each row.</summary>
    internal Rational[] Weights(CancellationToken cancellationToken = default) => weights ??=
        new SheetValues(sheet, cancellationToken)
            .Of(use.Required(Field.Weight), weight => weight.Sign >= 0, "at least 0");

    private T[] ByComponent<T>(IReadOnlyList<T> byRow) =>
        rows is null ? [.. byRow] : Array.ConvertAll(rows, row => byRow[row]);

    private int[] RepeatedRows(CancellationToken cancellationToken)
    {
        Rational[] quantities = new SheetValues(sheet, cancellationToken).Of(
            use.Required(Field.Quantity),
            quantity => quantity.Denominator.IsOne && quantity >= 1 && quantity <= int.MaxValue,
            $"a whole number from 1 to {int.MaxValue}");
        double total = quantities.Sum(quantity => quantity.ToDouble());
        ThrowIfPastBudget(
            total > Array.MaxLength ? double.PositiveInfinity : BytesPerComponent * total,
            Path,
            "Use smaller quantities.");
        return [.. quantities.SelectMany((quantity, row) => Enumerable.Repeat(row, (int)quantity.Numerator))];
    }

    private IReadOnlyList<string> Filled(Field wanted)
    {
        SheetColumn column = use.Required(wanted);
        IReadOnlyList<string> texts = sheet.Texts(column);
        int filled = texts.TakeWhile(text => text.Length > 0).Count();
        return filled == sheet.Count
            ? texts
            : throw sheet.Error(filled, column, "the value is missing. Fill it in on every row.");
    }
}
