namespace ConsecutiveReliability.Tool.Files;

/// <summary>What a column of a component file can hold.</summary>
internal enum Field
{
    Name,
    Type,
    Weight,
    Probability,
    P,
    Q,
    Rate,
    Fit,
    Mttf,
    Shape,
    Scale,
}

/// <summary>A column that the header names.</summary>
/// <param name="Field">What it holds.</param>
/// <param name="Index">Its place, from 0.</param>
/// <param name="Title">The header cell as written.</param>
/// <param name="Unit">What the header has in brackets, in lower case.</param>
internal sealed record SheetColumn(Field Field, int Index, string Title, string Unit)
{
    public bool IsPercent => Unit == "%";

    /// <summary>The unit of the times that follow from this column, in the plural; null if it names none.</summary>
    public string? TimeUnit => TimeUnitOf(Unit, Field);

    public bool IsNumeric => Field is not (Field.Name or Field.Type);

    public bool IsProbability => Field is Field.Probability or Field.P or Field.Q;

    public bool IsWeibull => Field is Field.Shape or Field.Scale;

    /// <summary>Whether it says how reliable a component is.</summary>
    public bool IsValue => IsWeibull || Field is Field.P or Field.Q or Field.Rate or Field.Fit or Field.Mttf;

    /// <summary>The column that a header cell such as <c>Failure probability (%)</c> names, or null.</summary>
    public static SheetColumn? Recognise(string title, int index)
    {
        string text = SheetText.Narrowed(title).ToLowerInvariant().TrimStart('#').TrimEnd(':', '*', ' ');
        int open = text.AsSpan().IndexOfAny('(', '[', '%');
        string unit = open < 0 ? "" : text[open..].Trim('(', ')', '[', ']', ' ');
        string name = open < 0 ? text : text[..open];
        Field? field = string.Concat(
            name.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('_' or '-'))) switch
        {
            "name" => Field.Name,
            "type" => Field.Type,
            "weight" => Field.Weight,
            "probability" => Field.Probability,
            "p" or "reliability" => Field.P,
            "q" or "unreliability" or "failureprobability" => Field.Q,
            "rate" or "failurerate" => unit == "fit" ? Field.Fit : Field.Rate,
            "fit" => Field.Fit,
            "mttf" => Field.Mttf,
            "shape" or "weibullshape" => Field.Shape,
            "scale" or "weibullscale" => Field.Scale,
            _ => null,
        };
        return field is { } known && IsHarmless(unit, known) ? new(known, index, title, unit) : null;
    }

    // A unit such as ppm or "per 1e6 h" scales the values, so a column with any unit but these is not taken for ours.
    private static bool IsHarmless(string unit, Field field) => unit is "" or "-" or "%" || field switch
    {
        Field.Name or Field.Type or Field.Weight => true,
        Field.Fit => unit == "fit",
        _ => TimeUnitOf(unit, field) is not null,
    };

    private static string? TimeUnitOf(string unit, Field field) => (field, unit) switch
    {
        (Field.Fit, _) => "hours",
        (Field.Mttf or Field.Scale, _) => Plural(unit),
        (Field.Rate, ['1', '/', .. var time]) => Plural(time),
        (Field.Rate, ['/', .. var time]) => Plural(time),
        (Field.Rate, ['p', 'e', 'r', ' ', .. var time]) => Plural(time),
        _ => null,
    };

    private static string? Plural(string time) => (time.Length > 2 ? time.TrimEnd('s') : time) switch
    {
        "s" or "sec" or "second" => "seconds",
        "min" or "minute" => "minutes",
        "h" or "hr" or "hour" => "hours",
        "d" or "day" => "days",
        "week" => "weeks",
        "month" => "months",
        "a" or "y" or "yr" or "year" => "years",
        "cycle" => "cycles",
        _ => null,
    };
}
