namespace ConsecutiveReliability.Files.Headers;

/// <summary>What a column of a file can hold.</summary>
internal enum Field
{
    Name,
    Type,
    Weight,
    Probability,
    P,
    Q,
    Rate,
    Mttf,
    Shape,
    Scale,
    Location,
    Mttr,
    Quantity,
    At,
    Reach,
    Measurement,
    Row,
    Column,
}

/// <summary>How strong a claim a column has to be read. Where two say the same, the earlier standing wins.</summary>
internal enum Standing
{
    /// <summary>The user has said what it holds.</summary>
    Mapped,

    /// <summary>Its header is enough.</summary>
    Primary,

    /// <summary>
    /// It is read only where no other column can answer, and until then has no effect on how the file is read. So a
    /// file keeps its answer when the reader learns a new column.
    /// </summary>
    Secondary,
}

/// <summary>A column that the header names.</summary>
/// <param name="Field">What it holds.</param>
/// <param name="Index">Its place, from 0.</param>
/// <param name="Title">The header cell as written.</param>
/// <param name="Unit">What the header has in brackets, in lower case.</param>
/// <param name="Standing">When it is read.</param>
internal sealed record SheetColumn(Field Field, int Index, string Title, string Unit, Standing Standing)
{
    /// <summary>What the unit multiplies each value by: 1/100 for %.</summary>
    public Rational Factor { get; init; } = 1;

    /// <summary>The unit of the times that follow from this column; null if it names none.</summary>
    public TimeUnit? TimeUnit { get; init; }

    /// <summary>Whether the unit is a sign that a cell may carry too, and which then counts once.</summary>
    public bool IsShare => Unit is "%" or "ppm";

    public bool IsSecondary => Standing == Standing.Secondary;

    public bool IsNumeric => Field is not (Field.Name or Field.Type or Field.Row or Field.Column);

    public bool IsProbability => Field is Field.Probability or Field.P or Field.Q;

    public bool IsWeibull => Field is Field.Shape or Field.Scale;

    public bool IsLifetime => IsWeibull || Field is Field.Rate or Field.Mttf;

    /// <summary>Whether it says how reliable a component is.</summary>
    public bool IsValue => IsLifetime || Field is Field.P or Field.Q;
}
