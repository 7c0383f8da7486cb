using ConsecutiveReliability.Questions.Comparison;

namespace ConsecutiveReliability;

public static partial class SignatureExtensions
{
    /// <summary>
    /// The st, hr and lr orders of the two signatures, decided exactly, and the points where the reliability curves
    /// cross. The system with fewer components is taken at its equivalent signature: it gets irrelevant components
    /// until the sizes agree.
    /// </summary>
    /// <exception cref="InvalidOperationException">A system has no signature.</exception>
    /// <exception cref="LimitExceededException">The path counts are too large for the budget.</exception>
    public static SystemComparison Compare(
        this SystemStructure system, SystemStructure other, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        ArgumentNullException.ThrowIfNull(other);
        return SignatureOrders.Compare(system.Structure, other.Structure, cancellationToken);
    }
}
