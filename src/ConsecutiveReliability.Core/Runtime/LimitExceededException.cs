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
}
