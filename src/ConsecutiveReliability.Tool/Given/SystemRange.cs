namespace ConsecutiveReliability.Tool.Given;

/// <summary>The one range in a system's text, such as <c>l=0..2</c>.</summary>
/// <param name="Text">The whole text.</param>
/// <param name="Parameter">The argument that changes.</param>
/// <param name="First">Its first value.</param>
/// <param name="Step">How much it grows each time.</param>
internal sealed record SystemRange(string Text, string Parameter, long First, long Step)
{
    /// <summary>The sweep of well-formed text, or null unless it has exactly one range.</summary>
    public static SystemRange? Find(string text)
    {
        string bare = string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));
        return Array.FindAll(bare.Split('(', ',', ')'), argument => argument.Contains("..", StringComparison.Ordinal)) is [var range]
            && range.Split(["=", "..", ":"], StringSplitOptions.None) is [var name, var first, _, .. var step]
            ? new(bare, name.ToLowerInvariant(), Whole(first), step is [var size] ? Whole(size) : 1)
            : null;
    }

    public RangePoint Point(int index) => new(this, First + (index * Step));

    private static long Whole(string text) => long.Parse(text, CultureInfo.InvariantCulture);
}

internal sealed record RangePoint(SystemRange Range, long Value)
{
    public override string ToString() => $"{Range.Parameter}={Value}";
}
