namespace ConsecutiveReliability.Rules;

/// <summary>The runs that a rule counts. Null means that the modifier was not applied.</summary>
/// <param name="Length">k, the failures in a run.</param>
/// <param name="Times">m, the runs that meet the rule.</param>
/// <param name="Overlap">l, the failures that a run may share with the one before.</param>
/// <param name="Gap">d, the working components that may lie between two failures of a run.</param>
/// <param name="Stretch">The positions that a run must lie in.</param>
internal readonly record struct RunShape(
    int Length, int? Times = null, int? Overlap = null, int? Gap = null, (int First, int Last)? Stretch = null)
{
    public bool IsPlain => this == new RunShape(Length);

    public bool IsPlainButForTimes => (this with { Times = null }).IsPlain;

    /// <summary>Whether the runs are of neighbours, anywhere, which gives them closed formulas.</summary>
    public bool IsUnbroken => Gap is null or 0 && Stretch is null;
}
