using static System.FormattableString;

namespace ConsecutiveReliability;

/// <summary>How the value of a <see cref="Solution"/> stands among those that meet the target.</summary>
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

/// <summary>The tightest value of a system's open argument that meets a target.</summary>
public sealed class Solution
{
    internal Solution(string parameter, int lowest, int highest, SolutionKind kind, int? value, SystemStructure? system) =>
        (Parameter, Lowest, Highest, Kind, Value, System) = (parameter, lowest, highest, kind, value, system);

    /// <summary>The name of the argument, such as <c>n</c>.</summary>
    public string Parameter { get; }

    /// <summary>The least value that the answer covers.</summary>
    public int Lowest { get; }

    /// <summary>The greatest value that the answer covers.</summary>
    public int Highest { get; }

    /// <summary>Whether the value is the smallest or the largest, or whether none or all meet the target.</summary>
    public SolutionKind Kind { get; }

    /// <summary>The value, or null if none meets the target.</summary>
    public int? Value { get; }

    /// <summary>The system with that value, or null if none meets the target.</summary>
    public SystemStructure? System { get; }

    /// <summary>The answer as a sentence.</summary>
    public override string ToString() => Kind switch
    {
        SolutionKind.None => Invariant($"No {Parameter} from {Lowest} to {Highest} meets the target."),
        SolutionKind.Every => Invariant($"Every {Parameter} from {Lowest} to {Highest} meets the target."),
        SolutionKind.Smallest => Invariant($"The smallest {Parameter} that meets the target is {Value}."),
        _ when Value < Highest && Highest == int.MaxValue => Invariant($"The largest {Parameter} that meets the target is {Value}."),
        _ => Invariant($"The largest {Parameter} up to {Highest} that meets the target is {Value}."),
    };
}
