using ConsecutiveReliability.Questions.Bounds;

namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>
    /// Every published bound and approximation that applies, then the exact reliability if that takes no more than
    /// seconds. The bounds need no automaton, so they reach systems whose exact value is past the budget.
    /// </summary>
    /// <remarks>
    /// r-within-consecutive-k and consecutive-k systems have the Hunter–Worsley and disjoint-windows bounds, their
    /// midpoint and the product approximation for independent or exchangeable components; the Papastavridis–Koutras
    /// bounds for independent ones; and, on a line, the three-term Bonferroni bounds for identical ones. Linear
    /// m-consecutive-k systems have Godbole's Poisson approximation and its error. Grids and other unions of cut sets
    /// have Esary and Proschan's product and Janson's inequality for independent components.
    /// </remarks>
    /// <exception cref="ArgumentException">The model describes another number of components.</exception>
    /// <exception cref="LimitExceededException">
    /// No bound applies, and the system is too large for the budget.
    /// </exception>
    public ImmutableArray<ReliabilityBound> Bounds(
        ComponentModel model, CancellationToken cancellationToken = default) =>
        BoundsQuestion.Rows(Structure, Checked(model), cancellationToken);
}
