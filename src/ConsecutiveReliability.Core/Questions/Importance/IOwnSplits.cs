namespace ConsecutiveReliability.Questions.Importance;

/// <summary>A component model that has no source, and conditions a system on each component by other means.</summary>
internal interface IOwnSplits
{
    Split<WideDouble>[] Splits(Structure system, CancellationToken cancellationToken);
}
