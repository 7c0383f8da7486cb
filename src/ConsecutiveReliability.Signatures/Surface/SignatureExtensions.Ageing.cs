using ConsecutiveReliability.Questions.Ageing;

namespace ConsecutiveReliability;

public static partial class SignatureExtensions
{
    /// <summary>
    /// Whether independent, identical components with an increasing failure rate always give the system one too.
    /// It is decided exactly.
    /// </summary>
    /// <exception cref="InvalidOperationException">The system has no signature.</exception>
    /// <exception cref="LimitExceededException">The path counts are too large for the budget.</exception>
    public static SystemAgeing Ageing(this SystemStructure system, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        return IfrTest.Of(system.Structure, cancellationToken);
    }
}
