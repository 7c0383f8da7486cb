namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>A component model that has no source, and finds a system's reliability by other questions.</summary>
internal interface IOwnReliability
{
    Probability Reliability(Structure system, CancellationToken cancellationToken);
}
