using System.CommandLine;

namespace ConsecutiveReliability.Tool.Inputs;

/// <summary>The arguments and options that commands share.</summary>
internal static class Input
{
    public static Argument<string[]> Systems { get; } = new("SYSTEM")
    {
        Description =
            "A system such as \"consecutive(n=10,k=3)\", or several. An integer may be a range: l=0..2. "
            + "See conrel systems.",
        Arity = ArgumentArity.OneOrMore,
    };

    public static TextOption P { get; } =
        new("--p", "LIST", "The reliability of every component: 0.9, 0.8,0.9 or 0.5..0.95:0.05.");

    public static TextOption Q { get; } = new("--q", "LIST", "The failure probability of every component.");

    public static Option<string[]> ModelText { get; } = new("--model")
    {
        HelpName = "TEXT",
        Description =
            "A component model, such as \"markov(first=0.9,after-working=0.95,after-failed=0.5)\". May be repeated.",
    };

    public static Option<string[]> LifeText { get; } = new("--life")
    {
        HelpName = "TEXT",
        Description = "A lifetime model, such as \"weibull(shape=2,scale=1000)\". May be repeated.",
    };

    public static TextOption Components { get; } =
        new(
            "--components",
            "FILE",
            "A CSV or .xlsx file with a row for each component. The system may then leave out n, "
            + "weights, at and reach.");

    public static TextOption Data { get; } =
        new("--data", "FILE", "A CSV or .xlsx file of measurements, whose signals are listed. Needs --mean and --sd.");

    public static TextOption Sheet { get; } =
        new("--sheet", "NAME", "The sheet of the workbook. By default the first that has a header.");

    public static TextOption Map { get; } =
        new("--map", "TEXT", "What the file's own headers stand for: \"FOR=q,PMax MW=weight\".");

    public static Option<bool> Quantities { get; } = new("--quantities")
    {
        Description = "Let each row of the file stand for as many components as its quantity says.",
        Arity = ArgumentArity.Zero,
    };

    /// <summary>What goes with <see cref="Components"/> wherever that is taken.</summary>
    public static ImmutableArray<Option> FileOptions { get; } = [Sheet, Map, Quantities];

    public static TextOption Maintenance { get; } = new(
        "--maintenance",
        "TEXT",
        "What is done about failures: \"repair(mttr=24)\", \"repair(mttr=6.5d,crews=1)\" or \"renew(every=6mo)\".");

    public static TextOption Times { get; } = new("--t", "LIST", "The times: 100, 100,200, 0..1000:50 or 30y.");

    public static TextOption Tolerance { get; } = new(
        "--tolerance", "X", "Allow an estimate, whose error is at most X times the smaller tail or the mean: 0.01.");

    public static TextOption Seed { get; } =
        new("--seed", "S", $"A whole number. One seed always gives one result. By default {Request.DefaultSeed}.");

    public static TextOption Plot { get; } = new("--plot", "FILE.svg", "Also draw the result.");

    public static Option<bool> Exact { get; } =
        new("--exact") { Description = "Compute fractions.", Arity = ArgumentArity.Zero };

    public static TextOption Format { get; } =
        new(
            "--format",
            "table|csv|json|markdown|latex",
            "The form of the output. By default a table, or what the ending of -o says.");

    public static TextOption Columns { get; } =
        new("--columns", "LIST", "Only these columns, in this order: i,signature.");

    public static TextOption Digits { get; } =
        new("--digits", "N", "Round to this many significant digits, from 1 to 17.");

    public static TextOption Output { get; } = new("--output", "FILE", "Write to this file.") { Aliases = { "-o" } };

    public static TextOption Budget { get; } =
        new("--budget", "SIZE", "The memory that one step may take, such as 512MiB. By default 2GiB.");

    public static Option<bool> Explain { get; } = new("--explain")
    {
        Description = "Say on the standard error which algorithms were taken, and which were passed over.",
        Arity = ArgumentArity.Zero,
    };

    /// <summary>MODEL, which <see cref="Request.Models"/> reads.</summary>
    public static ImmutableArray<Symbol> Model { get; } = [P, Q, ModelText, Components];

    /// <summary>LIFE, which <see cref="Request.Lives"/> reads.</summary>
    public static ImmutableArray<Symbol> Life { get; } = [LifeText, Components];

    /// <summary>What a command that may estimate takes, which <see cref="Request.Tolerance"/> reads.</summary>
    public static ImmutableArray<Symbol> Estimating { get; } = [Tolerance, Seed];

    /// <summary>What every command takes.</summary>
    public static ImmutableArray<Symbol> Common { get; } = [Exact, Format, Columns, Digits, Output, Budget, Explain];
}

/// <summary>
/// An option whose value stays text, so that the tool reads numbers exactly and words its own errors.
/// </summary>
internal sealed class TextOption : Option<string>
{
    public TextOption(string name, string placeholder, string description)
        : base(name) => (HelpName, Description) = (placeholder, description);
}
