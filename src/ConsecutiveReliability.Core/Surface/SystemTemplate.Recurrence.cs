using ConsecutiveReliability.Questions.Recurrence;

namespace ConsecutiveReliability;

public sealed partial class SystemTemplate
{
    /// <summary>
    /// The generating function of the reliability over all lengths, for independent, identical components.
    /// The template is a line or ring that is the same at every position, written without n: <c>consecutive(k=3)</c>.
    /// On a line shorter than its window, a <c>within</c> rule counts the failures that there are.
    /// </summary>
    /// <param name="p">The probability that a component works.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// The text gives n, or has a rule that varies along the line.
    /// </exception>
    /// <exception cref="FormatException">Another argument is open, or has a value that is not allowed.</exception>
    /// <exception cref="LimitExceededException">The rule has too many states for the budget.</exception>
    public GeneratingFunction Recurrence(Rational p, CancellationToken cancellationToken = default) =>
        RecurrenceUnder(ComponentModel.Iid(Require.InRange(p, Rational.Zero, Rational.One)), cancellationToken);

    /// <summary>
    /// The same for any components that go on without end: i.i.d., a cycle, homogeneous Markov or run-dependent.
    /// </summary>
    /// <inheritdoc cref="Recurrence(Rational, CancellationToken)" path="/exception"/>
    public GeneratingFunction RecurrenceUnder(ComponentModel model, CancellationToken cancellationToken = default) =>
        ReliabilitySeries.Of(AllLengths.Of(Call), model, cancellationToken);

    /// <summary>The same for independent, identical components with p left open.</summary>
    /// <inheritdoc cref="Recurrence(Rational, CancellationToken)" path="/exception"/>
    public SymbolicGeneratingFunction SymbolicRecurrence(CancellationToken cancellationToken = default) =>
        ReliabilitySeries.Symbolic(AllLengths.Of(Call), cancellationToken);
}
