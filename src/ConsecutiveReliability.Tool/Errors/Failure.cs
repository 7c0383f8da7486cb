using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Errors;

internal enum ExitCode
{
    Success = 0,
    Defect = 1,
    BadInput = 2,
    PastLimit = 3,
    Interrupted = 130,
}

/// <summary>What an exception means to someone at a shell.</summary>
internal sealed record Failure(ExitCode Code, string Message)
{
    public static Failure Of(Exception error) => error switch
    {
        ComponentFileException { PastBudget: { } remedies } => PastLimit(error.Message, remedies),
        RefusalException refusal => new(refusal.Code, refusal.Message),
        LimitExceededException { Limit: "scan" } => PastLimit(error.Message, LimitRemedies.None, "--up-to N"),
        LimitExceededException limit => PastLimit(limit.Message, limit.Remedies),
        OutOfMemoryException =>
            new(ExitCode.PastLimit, "The machine ran out of memory. Ask a smaller question, or free some memory."),
        OperationCanceledException => new(ExitCode.Interrupted, "Interrupted."),
        IOException or UnauthorizedAccessException =>
            new(ExitCode.BadInput, $"The output could not be written: {error.Message}\nChoose another place for it."),
        ArgumentException or FormatException or InvalidOperationException or NotSupportedException =>
            new(ExitCode.BadInput, Reason(error)),
        _ => new(
            ExitCode.Defect,
            $"A defect in conrel stopped it: {error.Message}\nPlease report it with the command that you ran."),
    };

    /// <summary>A refusal, with a second line that gives its remedies as they are typed.</summary>
    /// <param name="message">The library's words.</param>
    /// <param name="remedies">The general remedies that work.</param>
    /// <param name="own">A remedy that only this command has.</param>
    public static Failure PastLimit(string message, LimitRemedies remedies, string? own = null)
    {
        string?[] typed =
        [
            own,
            remedies.HasFlag(LimitRemedies.Tolerance) ? "--tolerance X" : null,
            remedies.HasFlag(LimitRemedies.LargerBudget) ? "--budget SIZE" : null,
            remedies.HasFlag(LimitRemedies.Bounds) ? "conrel bounds" : null,
            remedies.HasFlag(LimitRemedies.Simulation) ? "conrel simulate" : null,
        ];
        string offers = string.Join(", or ", typed.OfType<string>());
        return new(ExitCode.PastLimit, offers.Length > 0 ? $"{message}\nTry {offers}." : message);
    }

    /// <summary>The message without the name of the C# parameter, which the runtime appends.</summary>
    public static string Reason(Exception error) =>
        error is ArgumentException
        && error.Message.LastIndexOf(" (Parameter '", StringComparison.Ordinal) is >= 0 and int end
            ? error.Message[..end]
            : error.Message;

    /// <summary>
    /// Runs <paramref name="read"/>, and opens any complaint about the input with its <paramref name="place"/>.
    /// </summary>
    public static T At<T>(string place, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            throw new RefusalException($"{place}: {Reason(error)}");
        }
    }

    /// <summary>The user's text as an error quotes it: short, and on one line.</summary>
    public static string Quote(string text) => $"'{Escape.ForTerminal(Escape.Brief(text, 60))}'";
}
