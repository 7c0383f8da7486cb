using ConsecutiveReliability.Files.Headers;
using ConsecutiveReliability.Files.Sheets;
using static ConsecutiveReliability.ComponentFileException;

namespace ConsecutiveReliability.Files.Assets;

/// <summary>Decides which column says how reliable each row is. A Weibull law goes by its first column.</summary>
internal sealed class ValueColumns
{
    private readonly Sheet sheet;
    private readonly ColumnUse use;
    private readonly SheetColumn[] chances;
    private readonly SheetColumn[] lifetimes;

    public ValueColumns(Sheet sheet, ColumnUse use)
    {
        (this.sheet, this.use) = (sheet, use);
        SheetColumn[] values = [.. sheet.Columns.Where(column => column.IsValue).OrderBy(column => column.Standing)];
        chances = Array.FindAll(values, column => !column.IsLifetime);
        lifetimes = Array.FindAll(values, column => column.IsLifetime);
    }

    /// <summary>Whether lifetimes, and not probabilities, are what the file gives first of all.</summary>
    public bool AreLifetimes => lifetimes.Length > 0 && !Array.Exists(chances, Outranks);

    /// <summary>The column of each row's probability.</summary>
    public SheetColumn[] Chances()
    {
        if (chances.Length == 0 && lifetimes.Length == 0)
        {
            throw use.Missing(
                "column of probabilities. Give p for working or q for failed, with no unit but % or ppm.");
        }

        return ForEachRow(row => (Choose(chances, row), Choose(lifetimes, row)) switch
        {
            ({ } chance, { } life) when Compete(chance, life) => throw Competing(chance, life),
            ({ } chance, _) => chance,
            (null, null) when chances.Length > 0 => chances[0],
            (null, var life) => throw sheet.HeaderError(
                $"{Quote((life ?? lifetimes[0]).Title)} gives lifetimes, but this question needs a column p or q. "
                + "Lifetimes go with survival and mttf."),
        });
    }

    /// <summary>The column of each row's law. Beside lifetimes, a probability is that of failing on demand.</summary>
    public SheetColumn[] Laws()
    {
        if (lifetimes.Length == 0)
        {
            throw use.Missing(
                "column of lifetimes, which this question needs. Give rate, fit, mttf, mtbf, or shape and scale.");
        }

        bool hasGaps = Enumerable.Range(0, sheet.Count).Any(row => Choose(lifetimes, row) is null);
        return ForEachRow(row => (Choose(chances, row), Choose(lifetimes, row)) switch
        {
            ({ } chance, { } life) when hasGaps || Compete(chance, life) => throw Competing(chance, life),
            (var chance, var life) => life ?? chance ?? lifetimes[0],
        });
    }

    private static bool Compete(SheetColumn chance, SheetColumn life) =>
        chance.Standing == life.Standing && !chance.IsSecondary;

    private bool Outranks(SheetColumn chance) => sheet.Texts(chance).All(text => text.Length > 0)
        && !Array.Exists(
            lifetimes, life => life.Standing < chance.Standing && sheet.Texts(life).Any(text => text != ""));

    private SheetColumn[] ForEachRow(Func<int, SheetColumn> choose)
    {
        SheetColumn[] chosen = [.. Enumerable.Range(0, sheet.Count).Select(choose)];
        foreach (SheetColumn column in chosen.DistinctBy(column => column.Index))
        {
            use.Take(column);
        }

        return chosen;
    }

    // The filled column of the best standing. A shape goes with a scale, and any other two compete.
    private SheetColumn? Choose(SheetColumn[] columns, int row)
    {
        SheetColumn? best = null;
        foreach (SheetColumn column in columns)
        {
            if (sheet.Texts(column)[row].Length == 0)
            {
                continue;
            }

            if (best?.Standing == column.Standing && !(best.IsWeibull && column.IsWeibull))
            {
                throw Competing(best, column);
            }

            best ??= column;
        }

        return best;
    }

    private ComponentFileException Competing(SheetColumn one, SheetColumn other) =>
        one.Index < other.Index ? sheet.Competing(one, other) : sheet.Competing(other, one);
}
