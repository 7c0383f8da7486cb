using ConsecutiveReliability.Files.Assets;
using ConsecutiveReliability.Files.Headers;
using ConsecutiveReliability.Files.Sheets;

namespace ConsecutiveReliability;

public sealed partial class ComponentFile
{
    /// <summary>Whether it has a column of probabilities or of lifetimes.</summary>
    public bool HasValues => Array.Exists(sheet.Columns, column => column.IsValue);

    /// <summary>Whether its values are lifetimes, for <see cref="Life"/>, and not probabilities.</summary>
    public bool HasLifetimes => valueColumns.AreLifetimes;

    /// <summary>Whether it has a column <c>mttr</c>.</summary>
    public bool HasRepairTimes => Array.Exists(sheet.Columns, column => column.Field == Field.Mttr);

    /// <summary>
    /// Whether it may go with a model from elsewhere. It may if it has no values, or only those that count where
    /// nothing else gives any: <c>mtbf</c>, <c>fpmh</c> and <c>q (ppm)</c>.
    /// </summary>
    public bool AllowsOtherModel => !Array.Exists(sheet.Columns, column => column.IsValue && !column.IsSecondary);

    /// <summary>Independent components with the file's probabilities, kept exactly.</summary>
    public ComponentModel Model(CancellationToken cancellationToken = default) =>
        ComponentModel.Independent(Reliabilities(cancellationToken));

    /// <summary>Independent lifetimes with each row's own law, in the unit of the first column of lifetimes.</summary>
    public LifetimeModel Life(CancellationToken cancellationToken = default)
    {
        SheetColumn[] columns = valueColumns.Laws();
        TimeUnit? unit = RowLaws.UnitOf(sheet, columns);
        RowLaws laws = new(sheet, use, unit, cancellationToken);
        LifetimeModel life =
            LifetimeModel.Combine(ByComponent([.. columns.Select((column, row) => laws.Law(row, column))]));
        return unit is { } known ? life.WithUnit(known) : life;
    }

    /// <summary>
    /// The lifetime model of a text that may leave out its laws, which are then those of <see cref="Life"/>, or name a
    /// column: <c>shocks(rate=1e-6,by=feeder)</c>. Its rates are in the unit of the laws.
    /// </summary>
    /// <exception cref="FormatException">The text is no lifetime model.</exception>
    public LifetimeModel LifeWith(string text, CancellationToken cancellationToken = default) =>
        LifetimeModel.ParseWith(text, () => Life(cancellationToken), Labels);

    /// <summary>Each component's text in the column with this title, in any letter case.</summary>
    public IReadOnlyList<string> Labels(string title)
    {
        ArgumentNullException.ThrowIfNull(title);
        (int index, IReadOnlyList<string> texts) = sheet.Titled(title);
        use.Take(Array.Find(sheet.Columns, column => column.Index == index)
            ?? new(Field.Type, index, title, "", Standing.Secondary));
        return ByComponent(texts);
    }

    /// <summary>The mean repair time of each component. One without a unit is in the unit of the lifetimes.</summary>
    public ImmutableArray<TimeAmount> RepairTimes(CancellationToken cancellationToken = default)
    {
        SheetColumn column = use.Required(Field.Mttr);
        bool hasLifetimes = HasLifetimes;
        TimeUnit? unit = hasLifetimes ? RowLaws.UnitOf(sheet, valueColumns.Laws()) : null;
        RowLaws laws = new(sheet, use, unit, cancellationToken);
        TimeAmount[] times =
            [.. Enumerable.Range(0, sheet.Count).Select(row => laws.RepairTime(row, column, hasLifetimes))];
        return [.. ByComponent(times)];
    }

    /// <summary>The probability that each component works.</summary>
    internal Rational[] Reliabilities(CancellationToken cancellationToken = default)
    {
        SheetValues values = new(sheet, cancellationToken);
        return ByComponent([.. valueColumns.Chances().Select(Reliability)]);

        Rational Reliability(SheetColumn column, int row) =>
            column.Field == Field.P ? values.Probability(row, column) : 1 - values.Probability(row, column);
    }
}
