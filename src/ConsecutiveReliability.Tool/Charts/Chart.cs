namespace ConsecutiveReliability.Tool.Charts;

/// <summary>A drawing of results: panels side by side, under the text that all their curves share.</summary>
internal sealed record Chart(string Title, IReadOnlyList<Panel> Panels);

internal sealed record Panel(string X, string Y, IReadOnlyList<Curve> Curves)
{
    /// <summary>What the axis reads, if not <see cref="X"/>.</summary>
    public string? XTitle { get; init; }

    /// <summary>What the axis reads, if not <see cref="Y"/>.</summary>
    public string? YTitle { get; init; }

    /// <summary>Whether x is a position or a count, which is drawn as bars.</summary>
    public bool IsDiscrete { get; init; }

    /// <summary>Whether y is on a logarithmic axis as soon as it spans one decade.</summary>
    public bool PrefersLog { get; init; }

    /// <summary>Whether x takes whole numbers only.</summary>
    public bool IsWhole { get; init; }
}

internal sealed record Curve(string Label, IReadOnlyList<Point> Points);

internal sealed record Point(WideDouble X, WideDouble Y);
