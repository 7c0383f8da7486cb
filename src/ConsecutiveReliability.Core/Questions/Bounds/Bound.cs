namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>What a formula gives for an F system, before it is clamped and named.</summary>
internal readonly record struct Bound(string Source, BoundKind Kind, BoundTails Chance)
{
    /// <summary>
    /// The row of the F system or of its dual, which works where the F system fails, so that the sides swap.
    /// </summary>
    public ReliabilityBound ToRow(bool isDual)
    {
        Probability reliability = (isDual ? Chance.Swapped : Chance).ToProbability();
        return Kind == BoundKind.Approximation ? new(Source, Kind, reliability)
            : Kind == BoundKind.Lower != isDual ? new($"{Source}-lower", BoundKind.Lower, reliability)
            : new($"{Source}-upper", BoundKind.Upper, reliability);
    }
}
