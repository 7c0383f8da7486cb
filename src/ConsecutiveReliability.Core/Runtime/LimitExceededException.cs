namespace ConsecutiveReliability;

/// <summary>
/// A question is well posed but too large. The message names the limit, the size asked for and what to do instead.
/// </summary>
/// <remarks>Sizes are checked before the memory is taken, and every object stays usable afterwards.</remarks>
public sealed class LimitExceededException : Exception
{
    internal LimitExceededException(string limit, double allowed, double requested, string message)
        : base(message)
    {
        Limit = limit;
        Allowed = allowed;
        Requested = requested;
    }

    /// <summary>
    /// Which limit was passed, such as <c>memory</c> (in bytes), <c>exact size</c> (in bits) or <c>nesting</c>.
    /// </summary>
    public string Limit { get; }

    /// <summary>The largest size allowed, in the limit's unit.</summary>
    public double Allowed { get; }

    /// <summary>The size asked for, or the size reached where the whole is not known in advance.</summary>
    public double Requested { get; }

    /// <summary>Which of the general remedies the message offers.</summary>
    public LimitRemedies Remedies { get; internal init; }

    /// <summary>The message up to its remedies, if a caller that knows more may offer others.</summary>
    internal string? Problem { get; init; }

    /// <summary>The clause of the message that says what to do other than raising the budget.</summary>
    internal string? Advice { get; init; }
}
