using System.CommandLine;
using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;

namespace ConsecutiveReliability.Tool.Inputs;

internal sealed partial class Request
{
    private static readonly Option[] ValueOptions = [Input.P, Input.Q, Input.ModelText, Input.LifeText];

    private IReadOnlyList<GivenModel>? models;

    /// <summary>Whether MODEL or LIFE is given.</summary>
    public bool HasComponents => ValueOptions.Any(Has) || File is { HasValues: true };

    /// <summary>Each MODEL given.</summary>
    public IReadOnlyList<GivenModel> Models() => models ??= ComponentSource() switch
    {
        var option when option == Input.Components => [new(File!.Model(Token), FileLabel)],
        var option when option == Input.ModelText =>
            combinations.Counted("MODEL", [.. Words(option).Select(ParseModel)]),
        TextOption option => [.. Numbers(option).Select(number => Iid(option, number))],
        _ => throw Missing("one of --p, --q, --model, --components in place of --life"),
    };

    // Beside another option, a file only gives the names, weights and types, and must have no values of its own.
    // The exception is a dependence that is put on the file's laws.
    private Option ComponentSource() =>
        ValueOptions.Any(Has) && (File is { AllowsOtherModel: true } || LivesBuildOnFile)
            ? OneOf(ValueOptions)
            : OneOf([.. ValueOptions, Input.Components]);

    private static GivenModel ParseModel(string text) =>
        GivenModel.Of(Failure.At(Input.ModelText.Name, () => ComponentModel.Parse(text)));

    private GivenModel Iid(TextOption option, GivenNumber number)
    {
        // 0,9 is the list of 0 and 9.
        string place = Text(option)!.Contains(',')
            ? $"{option.Name}, where commas separate values and decimals take a point"
            : option.Name;
        Probability given = Failure.At(place, () => Probability.Parse(number.Text));
        return ParseModel(
            $"iid({option.Name[2..]}={number.Text})") with
        { P = option == Input.P ? given : given.Complement };
    }
}
