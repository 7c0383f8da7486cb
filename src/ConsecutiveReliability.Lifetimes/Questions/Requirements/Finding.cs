namespace ConsecutiveReliability.Questions.Requirements;

/// <summary>Where a search ended.</summary>
/// <param name="Name">The open argument.</param>
/// <param name="Kind">How the value stands among those that meet the target.</param>
/// <param name="Value">The value, if there is one.</param>
/// <param name="Reading">The reading there, if there is one.</param>
internal sealed record Finding(string Name, SolutionKind Kind, double? Value, Reading? Reading)
{
    public RequirementSolution ToSolution() => new(Name, Kind, Value, Reading?.Achieved);

    public EstimatedSolution<RequirementSolution, WideDouble> ToEstimated()
    {
        // Only a system that always works or always fails is read without an estimate.
        Estimated<WideDouble>? achieved =
            Reading is { } reading ? reading.Full?.Invoke() ?? new(reading.Achieved, 0, "formula") : null;
        return new(new(Name, Kind, Value, achieved?.Value), achieved);
    }
}
