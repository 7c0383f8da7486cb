using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;

namespace ConsecutiveReliability.Tool.Inputs;

internal sealed partial class Request
{
    private IReadOnlyList<GivenLife>? lives;

    /// <summary>For a command that takes MODEL or LIFE: whether it is given LIFE.</summary>
    public bool AsksLifetimes => ComponentSource() == Input.LifeText
        || (ComponentSource() == Input.Components && File is { HasLifetimes: true });

    public static RefusalException TimesWithoutLives() =>
        new("--t needs lifetimes. Give --life or a file of lifetimes, or leave out --t.");

    /// <summary>Each LIFE given.</summary>
    public IReadOnlyList<GivenLife> Lives() => lives ??= ComponentSource() switch
    {
        var option when option == Input.Components => [new(File!.Life(Token), FileLabel)],
        var option when option == Input.LifeText => InOneUnit([.. Words(option).Select(ParseLife)]),
        var option => throw Missing($"--life or --components in place of {option.Name}"),
    };

    /// <summary>
    /// Each <c>--life</c> with a <c>?</c> in it. The label is its text, and the value has 1 in that place.
    /// </summary>
    public IReadOnlyList<GivenLife> OpenLives() => lives ??= InOneUnit(
        [.. Words(ComponentSource()).Select(text => ParseLife(text.Replace('?', '1')) with { Label = text })]);

    private List<GivenLife> InOneUnit(GivenLife[] given) =>
        given.DistinctBy(life => life.Value.Unit ?? ConsecutiveReliability.TimeUnit.Hours).Count() == 1
            ? combinations.Counted("LIFE", [.. given])
            : throw new RefusalException("The lifetimes of --life have different units, but one table has one unit.");

    private static GivenLife ParseLife(string text)
    {
        LifetimeModel model = Failure.At(Input.LifeText.Name, () => LifetimeModel.Parse(text));
        return new(model, model.ToString());
    }
}
