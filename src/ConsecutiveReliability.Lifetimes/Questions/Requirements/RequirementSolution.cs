using System.Text.Json.Serialization;

namespace ConsecutiveReliability;

/// <summary>The tightest value of an open argument that meets a <see cref="Requirement"/>.</summary>
/// <param name="Parameter">The argument's name, such as <c>every</c> or <c>t</c>.</param>
/// <param name="Kind">Whether the value is the smallest or the largest, or whether none or all meet the target.</param>
/// <param name="Value">
/// The value, in the unit of the lifetimes; null if none meets the target. It is infinite for a period, repair time or
/// mission time that may be as long as one likes.
/// </param>
/// <param name="Achieved">The required measure at that value; null where there is no finite value above 0.</param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals | JsonNumberHandling.AllowReadingFromString)]
public readonly record struct RequirementSolution(
    string Parameter, SolutionKind Kind, double? Value, WideDouble? Achieved)
{
    /// <summary>The answer as a sentence.</summary>
    public override string ToString() => (Kind, Value) switch
    {
        (SolutionKind.Every, _) => $"Every value of {Parameter} meets the target.",
        (_, null) => $"No value of {Parameter} meets the target.",
        (_, double.PositiveInfinity) => "The target is met without any renewal.",
        (SolutionKind.Smallest, double value) =>
            $"The smallest value of {Parameter} that meets the target is {(WideDouble)value:G10}.",
        (_, double value) => $"The largest value of {Parameter} that meets the target is {(WideDouble)value:G10}.",
    };
}
