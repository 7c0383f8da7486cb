using ConsecutiveReliability.Files.Headers;
using ConsecutiveReliability.Files.Sheets;
using static ConsecutiveReliability.ComponentFileException;

namespace ConsecutiveReliability.Files.Assets;

/// <summary>Reads the times of each row, and brings them to the unit of the first column of lifetimes.</summary>
/// <param name="sheet">The rows.</param>
/// <param name="use">Records what is read.</param>
/// <param name="unit">That unit, if the header gives one.</param>
/// <param name="cancellationToken">Stops the reading.</param>
internal sealed class RowLaws(Sheet sheet, ColumnUse use, TimeUnit? unit, CancellationToken cancellationToken)
{
    private const string Range = "above 0, from 1e-290 to 1e290";

    private readonly SheetValues values = new(sheet, cancellationToken);
    private readonly HashSet<(int Column, bool HasUnit)> noted = [];

    // Equal rows share one law, so that equal blocks are seen to be equal.
    private readonly Dictionary<Parameters, LifetimeModel> known = [];

    private SheetColumn Shape => field ??= use.Required(Field.Shape);

    private SheetColumn Scale => field ??= use.Required(Field.Scale);

    private SheetColumn? Location { get; } = sheet[Field.Location];

    /// <summary>The unit of the first of these columns that has one. A Weibull law has that of its scale.</summary>
    public static TimeUnit? UnitOf(Sheet sheet, IEnumerable<SheetColumn> laws) => laws
        .DistinctBy(column => column.Index)
        .OrderBy(column => column.Index)
        .Select(column => (column.IsWeibull ? sheet[Field.Scale] : column)?.TimeUnit)
        .FirstOrDefault(unit => unit is not null);

    /// <summary>The law of a row, given the column that it has its value in.</summary>
    public LifetimeModel Law(int row, SheetColumn column)
    {
        Parameters parameters = column.Field switch
        {
            Field.Rate => new(Field.Rate, Rate(row, column)),
            Field.Mttf => new(Field.Rate, 1 / Time(row, column, IsPositive, Range)),
            Field.Q => new(Field.Q, values.Probability(row, column)),
            Field.P => new(Field.Q, 1 - values.Probability(row, column)),
            _ => new(
                Field.Shape, values.At(row, Shape, IsPositive, Range), Time(row, Scale, IsPositive, Range), Delay(row)),
        };
        if (!column.IsWeibull && Delay(row) != 0)
        {
            throw sheet.Error(
                row, Location!, "a location goes with a shape and a scale, which this row does not have.");
        }

        try
        {
            return known.TryGetValue(parameters, out LifetimeModel? law) ? law : known[parameters] = parameters.Law();
        }
        catch (ArgumentOutOfRangeException)
        {
            throw sheet.Error(row, column, $"{Quote(sheet.Texts(column)[row])} is too extreme for a lifetime.");
        }
    }

    /// <summary>The repair time of a row. It keeps its own unit, so that it suits lifetimes in any.</summary>
    public TimeAmount RepairTime(int row, SheetColumn column, bool hasLifetimes)
    {
        TimeAmount time = values.Time(row, column, IsPositive, Range);
        if (hasLifetimes)
        {
            CheckUnit(time, row, column);
        }

        return time;
    }

    private static bool IsPositive(Rational value) => value.ToDouble() is >= 1e-290 and <= 1e290;

    private Rational Rate(int row, SheetColumn column)
    {
        Rational rate = values.At(row, column, value => IsPositive(value / column.Factor), Range);
        return rate / Converted(new(1, column.TimeUnit), row, column);
    }

    private Rational Delay(int row)
    {
        if (Location is not { } column || sheet.Texts(use.Take(column))[row].Length == 0)
        {
            return 0;
        }

        TimeAmount delay = values.Time(row, column, value => value == 0 || IsPositive(value), $"0, or {Range}");
        return Converted(delay with { Unit = delay.Unit ?? sheet[Field.Scale]?.TimeUnit }, row, column);
    }

    private Rational Time(int row, SheetColumn column, Func<Rational, bool> isAllowed, string allowed) =>
        Converted(values.Time(row, column, isAllowed, allowed), row, column);

    private Rational Converted(TimeAmount time, int row, SheetColumn column)
    {
        CheckUnit(time, row, column);
        return time.In(unit);
    }

    private void CheckUnit(TimeAmount time, int row, SheetColumn column)
    {
        bool hasUnit = time.Unit is not null;
        if (hasUnit != unit is not null && noted.Add((column.Index, hasUnit)))
        {
            use.Assume(hasUnit
                ? "The lifetimes have no unit, so they are taken to be in hours. Times are in hours."
                : $"{Quote(column.Title)} has no unit, so it is taken to be in {$"{unit}".ToLowerInvariant()}.");
        }

        if (hasUnit && (time.Unit == TimeUnit.Cycles) != (unit == TimeUnit.Cycles))
        {
            throw sheet.Error(row, column, "cycles and times cannot be converted to each other. Give one of them.");
        }
    }

    /// <summary>A rate, a chance of failing on demand, or a shape with its scale and location.</summary>
    private readonly record struct Parameters(
        Field Kind, Rational First, Rational Scale = default, Rational Delay = default)
    {
        public LifetimeModel Law() => Kind switch
        {
            Field.Rate => LifetimeModel.Exponential(First),
            Field.Q => LifetimeModel.Constant(First),
            _ => LifetimeModel.Weibull(First.ToDouble(), Scale.ToDouble(), Delay.ToDouble()),
        };
    }
}
