namespace ConsecutiveReliability.Tool.Shell;

/// <summary>Where one run writes.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error)
{
    /// <summary>The width of the screen, or null when the output is piped.</summary>
    public int? Width { get; init; }

    /// <summary>Whether someone watches <see cref="Error"/>.</summary>
    public bool ShowsProgress { get; init; }
}
