namespace ConsecutiveReliability;

public static partial class LifetimeExtensions
{
    /// <summary>
    /// The reliability for independent, identical components, as a polynomial with exact coefficients.
    /// Every system has one.
    /// </summary>
    /// <exception cref="LimitExceededException">The path counts are too large for the budget.</exception>
    public static ReliabilityPolynomial ReliabilityPolynomial(
        this SystemStructure system, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        return new(system.PathCounts(cancellationToken), cancellationToken);
    }
}
