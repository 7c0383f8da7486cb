using ConsecutiveReliability.Questions.Solving;
using static System.FormattableString;

namespace ConsecutiveReliability;

/// <summary>The tightest value of a system's open argument that meets a target.</summary>
public sealed partial class Solution
{
    internal Solution(SearchResult result)
    {
        (Lowest, Highest, Kind, Value) = (result.Lowest, result.Highest, result.Kind, result.Value);
        (Parameter, System) = (result.Argument.Name, Value is int value ? new(result.Argument.Build(value)) : null);
    }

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
        _ when Value < Highest && Highest == int.MaxValue =>
            Invariant($"The largest {Parameter} that meets the target is {Value}."),
        _ => Invariant($"The largest {Parameter} up to {Highest} that meets the target is {Value}."),
    };
}
