namespace ConsecutiveReliability.Tool;

/// <summary>One LIFE, with the label of its rows.</summary>
/// <param name="Value">The model.</param>
/// <param name="Label">Its canonical text, or the file's name.</param>
internal sealed record Life(LifetimeModel Value, string Label)
{
    /// <summary>Whether all components have the same law, so that the structure alone decides which one fails the system.</summary>
    public bool IsExchangeable { get; init; }
}

internal sealed partial class Request
{
    private IReadOnlyList<Life>? lives;

    /// <summary>For a command that takes MODEL or LIFE: whether it is given LIFE.</summary>
    public bool AsksLifetimes => ComponentSource() == Input.LifeText || File is { HasLifetimes: true };

    public static RefusalException TimesWithoutLives() => new("--t needs lifetimes. Give --life or a file of lifetimes, or leave out --t.");

    /// <summary>Each LIFE given.</summary>
    public IReadOnlyList<Life> Lives() => lives ??= ComponentSource() switch
    {
        var option when option == Input.Components => [new(File!.Life(), File.Path)],
        var option when option == Input.LifeText => combinations.Counted("LIFE", [.. Words(option).Select(ParseLife)]),
        var option => throw Missing($"--life or --components in place of {option.Name}"),
    };

    private static Life ParseLife(string text)
    {
        LifetimeModel model = Failure.At(Input.LifeText.Name, () => LifetimeModel.Parse(text));
        string label = model.ToString();
        return new(model, label) { IsExchangeable = !label.Contains('[') && label.Count('(') == 1 };
    }
}
