using ConsecutiveReliability.Questions.Coherence;

namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>n_f, the fewest failures that can fail the system; null if it cannot fail. Cheap at any n.</summary>
    public int? MinFailuresToFail(CancellationToken cancellationToken = default) =>
        Structure.MinFailuresToFail(cancellationToken);

    /// <summary>n_w, the most failures that the system can survive; null if it cannot work. Cheap at any n.</summary>
    public int? MaxFailuresSurvived(CancellationToken cancellationToken = default) =>
        Structure.MaxFailuresSurvived(cancellationToken);
}
