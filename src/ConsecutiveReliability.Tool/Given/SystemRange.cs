namespace ConsecutiveReliability.Tool.Given;

/// <summary>The one range in a system's text, such as <c>l=0..2</c>.</summary>
/// <param name="Text">The whole text.</param>
/// <param name="Parameter">The argument that changes.</param>
/// <param name="First">Its first value.</param>
/// <param name="Step">How much it grows each time.</param>
internal sealed record SystemRange(string Text, string Parameter, long First, long Step)
{
    /// <summary>Null unless the template has exactly one range.</summary>
    public static SystemRange? Of(SystemTemplate template) =>
        template.Ranges is [var (name, first, _, step)] ? new(template.ToString(), name, first, step) : null;

    public RangePoint Point(int index) => new(this, First + (index * Step));
}

internal sealed record RangePoint(SystemRange Range, long Value)
{
    public override string ToString() => $"{Range.Parameter}={Value}";
}
