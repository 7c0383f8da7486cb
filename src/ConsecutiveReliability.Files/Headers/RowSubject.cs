namespace ConsecutiveReliability.Files.Headers;

/// <summary>What each row of a file stands for.</summary>
/// <param name="Noun">What messages call it.</param>
/// <param name="Summaries">Names that no such row would have, since they head a summary of the others.</param>
internal sealed record RowSubject(string Noun, string[] Summaries)
{
    public static RowSubject Component { get; } =
        new("component", ["total", "totals", "subtotal", "grand total", "sum", "average", "mean"]);

    public static RowSubject Measurement { get; } = new(
        "measurement",
        [
            .. Component.Summaries, "avg", "median", "min", "minimum", "max", "maximum", "range", "count", "sd", "std",
            "stdev", "std dev", "standard deviation", "variance", "sigma", "cv", "ucl", "lcl", "mittelwert", "moyenne",
        ]);

    public bool IsSummary(string name) => Summaries.Contains(name.TrimEnd(':'), StringComparer.OrdinalIgnoreCase);
}
