using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;

namespace ConsecutiveReliability.Tool.Inputs;

internal sealed partial class Request
{
    private IReadOnlyList<GivenLife>? lives;
    private bool? livesBuildOnFile;

    /// <summary>For a command that takes MODEL or LIFE: whether it is given LIFE.</summary>
    public bool AsksLifetimes => ComponentSource() == Input.LifeText
        || (ComponentSource() == Input.Components && File is { HasLifetimes: true });

    private bool LivesBuildOnFile => livesBuildOnFile ??= File is { HasLifetimes: true }
        && Has(Input.LifeText)
        && Words(Input.LifeText).All(text => ReadLife(text.Replace('?', '1')).TakesLaws);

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

    private GivenLife ParseLife(string text) => ReadLife(text).Life;

    // A text that draws on the file keeps its own words, since in full it would list the file.
    private (GivenLife Life, bool TakesLaws) ReadLife(string text)
    {
        (bool takesLaws, bool takesLabels) = (false, false);
        ComponentFile? assets = File;
        LifetimeModel model = Failure.At(
            Input.LifeText.Name,
            () => assets is null ? LifetimeModel.Parse(text) : LifetimeModel.ParseWith(text, Laws, Labels));
        return (new(model, takesLaws || takesLabels ? text.Trim() : model.ToString()), takesLaws);

        LifetimeModel Laws()
        {
            takesLaws = true;
            return assets!.Life(Token);
        }

        IReadOnlyList<string> Labels(string title)
        {
            takesLabels = true;
            return assets!.Labels(title);
        }
    }
}
