namespace ConsecutiveReliability;

/// <summary>How the value of a solution stands among those that meet the target.</summary>
public enum SolutionKind
{
    /// <summary>No value meets the target.</summary>
    None,

    /// <summary>It is the smallest that does.</summary>
    Smallest,

    /// <summary>It is the largest that does. Reliability falls in the end as the argument grows.</summary>
    Largest,

    /// <summary>Every value does, and it is the tightest end of the range.</summary>
    Every,
}
