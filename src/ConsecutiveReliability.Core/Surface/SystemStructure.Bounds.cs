namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    // The largest budget that the automaton is known not to fit, so that a curve of bounds is refused once and not at every point.
    private long budgetTooSmall;

    /// <summary>
    /// Every published bound and approximation that applies, then the exact reliability if that takes no more than seconds.
    /// The bounds need no automaton, so they reach systems whose exact value is past the budget.
    /// </summary>
    /// <remarks>
    /// r-within-consecutive-k and consecutive-k systems have the Hunter–Worsley and disjoint-windows bounds, their midpoint and the product
    /// approximation for independent or exchangeable components; the Papastavridis–Koutras bounds for independent ones; and, on a line, the
    /// three-term Bonferroni bounds for identical ones. Linear m-consecutive-k systems have Godbole's Poisson approximation and its error.
    /// </remarks>
    /// <exception cref="ArgumentException">The model describes another number of components.</exception>
    /// <exception cref="LimitExceededException">No bound applies, and the system is too large for the budget.</exception>
    public ImmutableArray<ReliabilityBound> Bounds(ComponentModel model, CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        ImmutableArray<ReliabilityBound> bounds = [.. PublishedBounds.Of(this, Checked(model), cancellationToken)];
        try
        {
            return bounds.IsEmpty || IsQuick(model, cancellationToken)
                ? bounds.Add(new("exact", BoundKind.Exact, Reliability(model, cancellationToken)))
                : bounds;
        }
        catch (LimitExceededException refusal)
        {
            return !bounds.IsEmpty ? bounds : throw new LimitExceededException(refusal.Limit, refusal.Allowed, refusal.Requested,
                $"No published bound applies to {Phrase.Brief(ToString())} with these components, and its exact reliability is past " +
                $"the {refusal.Limit} limit. Raise the memory budget, or use simulation.");
        }
    }

    private bool IsQuick(ComponentModel model, CancellationToken cancellationToken)
    {
        long budget = Effort.AutomatonBudget;
        if (!automaton.IsReady && budget <= Volatile.Read(ref budgetTooSmall))
        {
            return false;
        }

        try
        {
            using ComputationScope scope = new(budget);
            Automaton compiled = Compile(cancellationToken);
            double powering = model is SequentialModel { IsEndless: true } periodic && compiled is UniformAutomaton uniform
                ? 4 * Powering.Cost(uniform.ForTransfer(cancellationToken), uniform, periodic, 24)
                : double.PositiveInfinity;
            return Effort.AllowsSweep(Math.Min(powering, compiled.Size * (model is ExchangeableModel ? ComponentCount : 1)));
        }
        catch (LimitExceededException)
        {
            Volatile.Write(ref budgetTooSmall, budget);
            return false;
        }
    }
}
