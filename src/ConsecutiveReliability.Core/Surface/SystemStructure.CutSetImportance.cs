using ConsecutiveReliability.Questions.CutSets;

namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>
    /// The Fussell–Vesely importance by cut sets: for each component, the probability that all of some minimal cut set
    /// that holds it have failed, given that the system has.
    /// </summary>
    /// <exception cref="InvalidOperationException">The system cannot fail, or is not monotone.</exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public ImmutableArray<WideDouble> FussellVeselyImportance(
        ComponentModel model, CancellationToken cancellationToken = default) =>
        [.. FussellVesely.Rounded(Structure, Checked(model), cancellationToken)];

    /// <summary>As <see cref="FussellVeselyImportance"/>, in fractions.</summary>
    /// <inheritdoc cref="FussellVeselyImportance" path="/exception"/>
    public ImmutableArray<Rational> ExactFussellVeselyImportance(
        ComponentModel model, CancellationToken cancellationToken = default) =>
        [.. FussellVesely.Exact(Structure, Checked(model), cancellationToken)];
}
