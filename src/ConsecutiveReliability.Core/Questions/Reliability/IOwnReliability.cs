namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>A component model that has no source, and finds a system's reliability by other questions.</summary>
internal interface IOwnReliability
{
    /// <summary>What <see cref="Reliability"/> is expected to cost.</summary>
    double CostOf(Structure system);

    Probability Reliability(Structure system, CancellationToken cancellationToken);
}
