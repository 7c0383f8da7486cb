namespace ConsecutiveReliability.Tool.Errors;

/// <summary>An error of the tool's own. The message names the cause, the place and the remedy.</summary>
internal sealed class RefusalException(string message, ExitCode code = ExitCode.BadInput) : Exception(message)
{
    public RefusalException(Failure failure)
        : this(failure.Message, failure.Code)
    {
    }

    public ExitCode Code { get; } = code;
}
