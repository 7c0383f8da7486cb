namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>
    /// The most reliable order of unequal components: the component assignment problem. It is proven best for up to 12 components and
    /// for consecutive-2:F lines and rings. Otherwise it is the best that a local search finds, and never worse than the given order.
    /// </summary>
    /// <param name="model">Independent components, or a cycle, whose period is then what is ordered.</param>
    /// <param name="seed">Fixes the random choices of the local search.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <remarks>Only the probabilities move. Weights, modules, sets and stretches stay with the positions.</remarks>
    /// <exception cref="ArgumentException">The model is of another kind, or describes another number of components.</exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public Arrangement Arrange(ComponentModel model, long seed = 0, CancellationToken cancellationToken = default)
    {
        if (Checked(model) is not SequentialModel { Kind: SequenceKind.Independent or SequenceKind.Cycle } given)
        {
            throw new ArgumentException(
                Require.Sentence("The model", Phrase.Brief(model.ToString()), "independent or cycle, to have an order to choose"),
                nameof(model));
        }

        Assignment assignment = new(this, given, cancellationToken);
        (int[] best, bool isProven) = BestOrder.Of(assignment, seed, cancellationToken);
        (Probability before, Probability after) = (assignment.Reliability(assignment.Given), assignment.Reliability(best));

        // Rounding cannot see a gain far below the risk, so the given order stays only where it is a tie and no theorem says otherwise.
        bool keepsGiven = !Assignment.IsBetter(after, before) && !BestOrder.HasTheorem(assignment);
        best = keepsGiven ? assignment.Given : best;
        after = keepsGiven ? before : after;
        return new(
            [.. best], assignment.Model(best), after, Assignment.IsBetter(after, before) ? Closeness.Excess(after, before) : 0, isProven);
    }
}
