using ConsecutiveReliability.Questions.Arranging;

namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>
    /// The most reliable order of unequal components: the component assignment problem. It is proven best for up to 12
    /// components and for consecutive-2:F lines and rings. Otherwise it is the best that a local search finds, and
    /// never worse than the given order.
    /// </summary>
    /// <param name="model">
    /// Independent components, of two states or categorical, or a cycle, whose period is then what is ordered.
    /// </param>
    /// <param name="seed">Fixes the random choices of the local search.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <remarks>Only the probabilities move. Weights, modules, sets and stretches stay with the positions.</remarks>
    /// <exception cref="ArgumentException">
    /// The model is of another kind, or describes another number of components.
    /// </exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public Arrangement Arrange(ComponentModel model, long seed = 0, CancellationToken cancellationToken = default) =>
        BestOrder.Arrange(Definition.Reading(model), model, seed, cancellationToken);
}
