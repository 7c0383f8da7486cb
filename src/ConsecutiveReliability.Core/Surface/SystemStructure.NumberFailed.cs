using ConsecutiveReliability.Questions.NumberFailed;

namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>
    /// The law of the number of failed components in a system that works: entry i is the probability of exactly i,
    /// for i from 0 to n.
    /// </summary>
    /// <exception cref="InvalidOperationException">What is given cannot happen with these components.</exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public ImmutableArray<Probability> FailedCountGivenWorking(
        ComponentModel model, CancellationToken cancellationToken = default) =>
        FailedCountQuestion.Of(Structure, new(Checked(model), Automaton.Works), cancellationToken);

    /// <summary>As <see cref="FailedCountGivenWorking"/>, in a system that has failed.</summary>
    /// <inheritdoc cref="FailedCountGivenWorking" path="/exception"/>
    public ImmutableArray<Probability> FailedCountGivenFailed(
        ComponentModel model, CancellationToken cancellationToken = default) =>
        FailedCountQuestion.Of(Structure, new(Checked(model), Automaton.Fails), cancellationToken);

    /// <summary>As <see cref="FailedCountGivenWorking"/>, in fractions.</summary>
    /// <inheritdoc cref="FailedCountGivenWorking" path="/exception"/>
    public ImmutableArray<Rational> ExactFailedCountGivenWorking(
        ComponentModel model, CancellationToken cancellationToken = default) =>
        ExactFailedCountQuestion.Of(Structure, new(Checked(model), Automaton.Works), cancellationToken);

    /// <summary>As <see cref="FailedCountGivenFailed"/>, in fractions.</summary>
    /// <inheritdoc cref="FailedCountGivenWorking" path="/exception"/>
    public ImmutableArray<Rational> ExactFailedCountGivenFailed(
        ComponentModel model, CancellationToken cancellationToken = default) =>
        ExactFailedCountQuestion.Of(Structure, new(Checked(model), Automaton.Fails), cancellationToken);
}
