using ConsecutiveReliability.Questions.Recurrence;

namespace ConsecutiveReliability;

/// <summary>The questions about a rule at every length, for rules that have no text, such as custom ones.</summary>
public static class RuleExtensions
{
    /// <summary>The generating function of the F system's reliability over all lengths.</summary>
    /// <param name="rule">
    /// Any rule that is the same at every position. A custom one must have finitely many states.
    /// </param>
    /// <param name="model">
    /// Components that go on without end: i.i.d., a cycle, homogeneous Markov or run-dependent.
    /// </param>
    /// <param name="circular">Whether the systems are rings.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// The rule varies along the line, or the model does not go on without end.
    /// </exception>
    /// <exception cref="LimitExceededException">The rule has too many states for the budget.</exception>
    public static GeneratingFunction RecurrenceUnder(
        this SystemRule rule,
        ComponentModel model,
        bool circular = false,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(rule);
        return ReliabilitySeries.Of(AllLengths.Of(rule, circular), model, cancellationToken);
    }

    /// <summary>The same for independent, identical components with p left open.</summary>
    /// <inheritdoc cref="RecurrenceUnder" path="/exception"/>
    public static SymbolicGeneratingFunction SymbolicRecurrence(
        this SystemRule rule, bool circular = false, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(rule);
        return ReliabilitySeries.Symbolic(AllLengths.Of(rule, circular), cancellationToken);
    }
}
