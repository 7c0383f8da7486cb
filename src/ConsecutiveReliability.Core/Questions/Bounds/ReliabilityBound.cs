namespace ConsecutiveReliability;

/// <summary>How a value stands to the true reliability.</summary>
public enum BoundKind
{
    /// <summary>The reliability is at least this, so the unreliability is at most its complement.</summary>
    Lower,

    /// <summary>The reliability is at most this.</summary>
    Upper,

    /// <summary>The reliability may lie on either side.</summary>
    Approximation,

    /// <summary>The reliability itself.</summary>
    Exact,
}

/// <summary>A published bound on the reliability, an approximation to it, or its true value.</summary>
/// <param name="Method">
/// Where it comes from, such as <c>hunter-worsley-lower</c>, <c>product-approximation</c> or <c>exact</c>.
/// </param>
/// <param name="Kind">How it stands to the true reliability.</param>
/// <param name="Reliability">
/// The value. Its complement, which bounds the unreliability from the other side, is as accurate.
/// </param>
public readonly record struct ReliabilityBound(string Method, BoundKind Kind, Probability Reliability);
