using System.CommandLine;

namespace ConsecutiveReliability.Tool;

/// <summary>One MODEL, with the label of its rows.</summary>
/// <param name="Value">The model.</param>
/// <param name="Label">Its canonical text, or the file's name.</param>
internal sealed record Model(ComponentModel Value, string Label)
{
    /// <summary>The reliability of each component, where <c>--p</c> or <c>--q</c> gave it.</summary>
    public Probability? P { get; init; }

    public static Model Of(ComponentModel model) => new(model, model.ToString());
}

internal sealed partial class Request
{
    private static readonly Option[] ValueOptions = [Input.P, Input.Q, Input.ModelText, Input.LifeText];

    private IReadOnlyList<Model>? models;

    /// <summary>Whether MODEL or LIFE is given.</summary>
    public bool HasComponents => ValueOptions.Any(Has) || File is { HasValues: true };

    /// <summary>Each MODEL given.</summary>
    public IReadOnlyList<Model> Models() => models ??= ComponentSource() switch
    {
        var option when option == Input.Components => [new(File!.Model(), File.Path)],
        var option when option == Input.ModelText => combinations.Counted("MODEL", [.. Words(option).Select(ParseModel)]),
        TextOption option => [.. Numbers(option).Select(number => Iid(option, number))],
        _ => throw Missing("one of --p, --q, --model, --components in place of --life"),
    };

    // Beside another option, a file only gives the names, weights and types, and must have no values of its own.
    private Option ComponentSource() => File is { HasValues: false } && ValueOptions.Any(Has)
        ? OneOf(ValueOptions)
        : OneOf([.. ValueOptions, Input.Components]);

    private static Model ParseModel(string text) => Model.Of(Failure.At(Input.ModelText.Name, () => ComponentModel.Parse(text)));

    private Model Iid(TextOption option, Number number)
    {
        // 0,9 is the list of 0 and 9.
        string place = Text(option)!.Contains(',') ? $"{option.Name}, where commas separate values and decimals take a point" : option.Name;
        Probability given = Failure.At(place, () => Probability.Parse(number.Text));
        return ParseModel($"iid({option.Name[2..]}={number.Text})") with { P = option == Input.P ? given : given.Complement };
    }
}
