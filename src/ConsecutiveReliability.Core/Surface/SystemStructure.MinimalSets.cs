namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>The sets of components whose failure fails the system, and of which no smaller part does.</summary>
    /// <exception cref="InvalidOperationException">A custom rule is not monotone.</exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public MinimalSets MinimalCutSets(CancellationToken cancellationToken = default) =>
        MinimalSets.Of(Structure, arePaths: false, cancellationToken);

    /// <summary>The sets of components that keep the system working, and of which no smaller part does.</summary>
    /// <inheritdoc cref="MinimalCutSets" path="/exception"/>
    public MinimalSets MinimalPathSets(CancellationToken cancellationToken = default) =>
        MinimalSets.Of(Structure, arePaths: true, cancellationToken);
}
