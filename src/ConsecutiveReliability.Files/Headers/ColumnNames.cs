using ConsecutiveReliability.Files.Cells;

namespace ConsecutiveReliability.Files.Headers;

/// <summary>The headers that the reader knows, and the units that each may carry.</summary>
internal static class ColumnNames
{
    private static readonly Rational Millionth = new(1, 1_000_000);

    private static readonly Known[] All =
    [
        new(Field.Name, Standing.Primary, ["name"]),
        new(Field.Type, Standing.Primary, ["type"]),
        new(Field.Weight, Standing.Primary, ["weight"]),
        new(Field.Probability, Standing.Primary, ["probability"]),
        new(Field.P, Standing.Primary, ["p", "reliability"]),
        new(Field.Q, Standing.Primary, ["q", "unreliability", "failure probability"]),
        new(Field.Rate, Standing.Primary, ["rate", "failure rate"]),
        new(Field.Rate, Standing.Primary, ["fit"], Unit: "fit"),
        new(Field.Mttf, Standing.Primary, ["mttf"]),
        new(Field.Shape, Standing.Primary, ["shape", "weibull shape"]),
        new(Field.Scale, Standing.Primary, ["scale", "weibull scale"]),
        new(Field.Rate, Standing.Secondary, ["fpmh"], Unit: "fpmh"),
        new(Field.Mttf, Standing.Secondary, ["mtbf"]),
        new(Field.Mttr, Standing.Secondary, ["mttr", "repair time"]),
        new(Field.Quantity, Standing.Secondary, ["quantity", "qty", "qty.", "count", "pcs", "anzahl", "menge"]),
        new(Field.At, Standing.Secondary, ["at", "position"]),
        new(Field.At, Standing.Secondary, ["km"], Unit: "km"),
        new(Field.Reach, Standing.Secondary, ["reach"]),

        // In an asset list this is mostly a place, so only a map names it.
        new(Field.Location, Standing.Mapped, ["location", "weibull location"]),

        // These count only on a grid, which looks for them itself.
        new(Field.Row, Standing.Mapped, ["row"]),
        new(Field.Column, Standing.Mapped, ["column", "col"]),
    ];

    private static readonly Dictionary<string, Known> ByName = All
        .SelectMany(known => known.Names.Select(name => (Key(name), known)))
        .ToDictionary();

    /// <summary>The column that a header cell such as <c>Failure probability (%)</c> names, or null.</summary>
    public static SheetColumn? Recognise(string title, int index) =>
        Named(Split(title), title, index) is { Standing: not Standing.Mapped } column ? column : null;

    /// <summary>The column that a name and a unit stand for; null if either is unknown.</summary>
    public static SheetColumn? Named((string Name, string Unit) header, string title, int index)
    {
        if (!ByName.TryGetValue(header.Name, out Known? known))
        {
            return null;
        }

        SheetColumn bare = new(known.Field, index, title, header.Unit, known.Standing);
        return known.Unit is null ? WithUnit(bare)
            : header.Unit is "" or "-" or "%" || header.Unit == known.Unit ? ImpliedUnit(bare, known.Unit)
            : null;
    }

    /// <summary>A header's name, without case, spaces and dashes, and what it has in brackets.</summary>
    public static (string Name, string Unit) Split(string title)
    {
        string text = SheetText.Narrowed(title).ToLowerInvariant().TrimStart('#').TrimEnd(':', '*', ' ');
        int open = text.AsSpan().IndexOfAny('(', '[', '%');
        return open < 0 ? (Key(text), "") : (Key(text[..open]), text[open..].Trim('(', ')', '[', ']', ' '));
    }

    /// <summary>The known names that are most like any of these titles, nearest first.</summary>
    public static string Nearest(IEnumerable<string> titles) =>
        Spelling.Nearest([.. titles.Select(title => Split(title).Name)], All.SelectMany(known => known.Names));

    /// <summary>The unit that a word such as <c>hrs</c> names.</summary>
    public static TimeUnit? TimeUnitOf(string word) => (word.Length > 2 ? word.TrimEnd('s') : word) switch
    {
        "s" or "sec" or "second" => TimeUnit.Seconds,
        "min" or "minute" => TimeUnit.Minutes,
        "h" or "hr" or "hour" => TimeUnit.Hours,
        "d" or "day" => TimeUnit.Days,
        "w" or "week" => TimeUnit.Weeks,
        "mo" or "month" => TimeUnit.Months,
        "a" or "y" or "yr" or "year" => TimeUnit.Years,
        "cycle" => TimeUnit.Cycles,
        _ => null,
    };

    private static string Key(string name) =>
        string.Concat(name.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('_' or '-')));

    private static SheetColumn ImpliedUnit(SheetColumn bare, string unit)
    {
        SheetColumn column = WithUnit(bare with { Unit = unit })!;
        return bare.Unit == "%" ? column with { Factor = column.Factor / 100 } : column;
    }

    // An unknown unit may scale the values, so a column that has one is not taken for ours.
    private static SheetColumn? WithUnit(SheetColumn column) => (column.Field, column.Unit) switch
    {
        (_, "" or "-") => column,
        (_, "%") => column with { Factor = new(1, 100) },
        (Field.Name or Field.Type or Field.Weight or Field.Quantity or Field.At or Field.Reach, _) => column,
        (Field.Q, "ppm") => Secondary(column) with { Factor = Millionth },
        (Field.Rate, "fit") => column with { Factor = Millionth / 1000, TimeUnit = TimeUnit.Hours },
        (Field.Rate, var unit) when IsPerMillionHours(unit) =>
            Secondary(column) with { Factor = Millionth, TimeUnit = TimeUnit.Hours },
        (Field.Rate, ['1', '/', .. var time]) => InTime(column, time),
        (Field.Rate, ['/', .. var time]) => InTime(column, time),
        (Field.Rate, ['p', 'e', 'r', ' ', .. var time]) => InTime(column, time),
        (Field.Mttf or Field.Scale or Field.Location or Field.Mttr, var time) => InTime(column, time),
        _ => null,
    };

    private static SheetColumn Secondary(SheetColumn column) =>
        column.Standing == Standing.Primary ? column with { Standing = Standing.Secondary } : column;

    private static SheetColumn? InTime(SheetColumn column, string word) => TimeUnitOf(word) is { } unit
        ? (word.TrimEnd('s') is "w" or "mo" ? Secondary(column) : column) with { TimeUnit = unit }
        : null;

    private static bool IsPerMillionHours(string unit)
    {
        string[] openings = ["per", "1/", "/", "failuresper", "failures/"];
        string[] millions = ["1e6", "10^6", "10⁶", "million", "m"];
        string text = unit.Replace(" ", "", StringComparison.Ordinal);
        IEnumerable<string> prefixes = openings.SelectMany(opening => millions.Select(million => opening + million))
            .Concat(["1e-6/", "10^-6/", "10⁻⁶/"]);
        return text == "fpmh" || prefixes.Any(prefix =>
            text.StartsWith(prefix, StringComparison.Ordinal) && TimeUnitOf(text[prefix.Length..]) == TimeUnit.Hours);
    }

    /// <param name="Field">What it holds.</param>
    /// <param name="Standing">When it is read.</param>
    /// <param name="Names">Its headers.</param>
    /// <param name="Unit">The unit that those imply.</param>
    private sealed record Known(Field Field, Standing Standing, string[] Names, string? Unit = null);
}
