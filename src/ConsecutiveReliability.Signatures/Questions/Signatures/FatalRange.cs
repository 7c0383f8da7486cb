using ConsecutiveReliability.Questions.Coherence;

namespace ConsecutiveReliability.Questions.Signatures;

/// <summary>Which of the components' failures, counted from 1, can be the one that fails a system.</summary>
/// <param name="First">n_f.</param>
/// <param name="Last">n_w + 1.</param>
internal readonly record struct FatalRange(int First, int Last)
{
    /// <summary>Whether the system is a k-out-of-n system, by whatever name.</summary>
    public bool IsOneFailure => First == Last;

    /// <summary>The range of a system that can both work and fail.</summary>
    public static FatalRange Of(Structure system, CancellationToken cancellationToken) => new(
        system.MinFailuresToFail(cancellationToken).GetValueOrDefault(),
        system.MaxFailuresSurvived(cancellationToken).GetValueOrDefault() + 1);
}
