namespace ConsecutiveReliability.Tool.Given;

/// <summary>One MODEL, labelled with its canonical text or its file's name.</summary>
internal sealed record GivenModel(ComponentModel Value, string Label)
{
    /// <summary>The reliability of each component, where <c>--p</c> or <c>--q</c> gave it.</summary>
    public Probability? P { get; init; }

    public static GivenModel Of(ComponentModel model) => new(model, model.ToString());
}
