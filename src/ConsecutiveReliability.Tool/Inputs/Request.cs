using System.CommandLine;
using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;

namespace ConsecutiveReliability.Tool.Inputs;

/// <summary>What the user asked of one command. Each reader's errors name the option.</summary>
internal sealed partial class Request
{
    private readonly ParseResult parsed;
    private readonly CombinationLimit combinations = new();
    private readonly List<string> notes = [];

    public Request(Question question, ParseResult parsed, string[] arguments, CancellationToken cancellationToken)
    {
        (Question, this.parsed, Arguments, Token) = (question, parsed, arguments, cancellationToken);
        Digits = Has(Input.Digits) ? (int)Integer(Input.Digits, 1, 17) : null;
        Budget = Has(Input.Budget) ? Read(Input.Budget, ByteSize.Parse) : null;
        RefuseFileOptionsWithoutFile();
        if (question.NeverExact is { } why)
        {
            RefuseExact(why);
        }
    }

    public Question Question { get; }

    /// <summary>The command line after <c>conrel</c>.</summary>
    public IReadOnlyList<string> Arguments { get; }

    public CancellationToken Token { get; }

    public bool IsExact => Has(Input.Exact);

    public int? Digits { get; }

    public long? Budget { get; }

    /// <summary>What reading the options gave cause to say.</summary>
    public IEnumerable<string> Notes => notes.Concat(UnitNotes).Union(file?.Notes ?? []);

    /// <summary>One whole number in the value of an option.</summary>
    public static long Integer(TextOption option, string text, long least, long most) =>
        Rational.TryParse(text, out Rational value) && value.Denominator.IsOne && value >= least && value <= most
            ? (long)value.Numerator
            : throw new RefusalException(
                $"{option.Name} is {Failure.Quote(text)}, but must be a whole number from {least} to {most}.");

    private static RefusalException NoFraction(string why) =>
        new($"There is no fraction for --exact to compute: {why}. Leave out --exact.");

    public bool Has(Option option) => parsed.GetResult(option) is { Implicit: false };

    /// <summary>The words given for an argument or an option.</summary>
    public string[] Words(Symbol symbol) => [.. (parsed.GetResult(symbol)?.Tokens ?? []).Select(token => token.Value)];

    public string? Text(TextOption option) => Words(option) is [var text, ..] ? text : null;

    /// <summary>The value of an option that must be given.</summary>
    public T Read<T>(TextOption option, Func<string, T> parse) => Text(option) is { } text
        ? Failure.At(option.Name, () => parse(text))
        : throw Missing($"{option.Name} {option.HelpName}");

    public long Integer(TextOption option, long least, long most) =>
        Read(option, text => Integer(option, text, least, most));

    /// <summary>A LIST that must be given.</summary>
    public IReadOnlyList<GivenNumber> Numbers(TextOption option) => Numbers(option, Read(option, text => text));

    /// <summary>Which one of these options is given.</summary>
    public Option OneOf(params Option[] options) => options.Where(Has).ToArray() switch
    {
        [var only] => only,
        [] => throw Missing(
            $"one of {string.Join(", ", options.Where(Question.Options.Contains).Select(option => option.Name))}"),
        var given =>
            throw new RefusalException($"{given[0].Name} and {given[1].Name} are both given. Give one of them."),
    };

    /// <summary>Refuses <c>--exact</c>, because <paramref name="why"/>.</summary>
    public void RefuseExact(string why)
    {
        if (IsExact)
        {
            throw NoFraction(why);
        }
    }

    private List<GivenNumber> Numbers(TextOption option, string list) =>
        combinations.Counted(option.Name, Failure.At(option.Name, () => NumberList.Parse(list, notes.Add)));

    private RefusalException Missing(string what) =>
        new($"{Question.Name} needs {what}.\nFor example: {Question.Example}");
}
