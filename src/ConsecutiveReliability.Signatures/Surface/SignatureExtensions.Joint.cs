using ConsecutiveReliability.Questions.JointSignatures;

namespace ConsecutiveReliability;

public static partial class SignatureExtensions
{
    /// <summary>
    /// For two systems on the same identical or exchangeable components, entry [i][j] is the probability that the i-th
    /// failure fails this system and the j-th the other. Both run from 0 to n, and entries at 0 are 0.
    /// </summary>
    /// <exception cref="ArgumentException">The systems differ in their number of components.</exception>
    /// <exception cref="InvalidOperationException">A system has no signature.</exception>
    /// <exception cref="LimitExceededException">The table is too large for the budget.</exception>
    public static ImmutableArray<ImmutableArray<Rational>> JointSignature(
        this SystemStructure system, SystemStructure other, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        ArgumentNullException.ThrowIfNull(other);
        return other.ComponentCount == system.ComponentCount
            ? JointSignatureQuestion.Of(system.Structure, other.Structure, cancellationToken)
            : throw new ArgumentException(
                $"The other system has {Phrase.Count(other.ComponentCount, "component")}, "
                + $"but must share the first one's {system.ComponentCount}.",
                nameof(other));
    }
}
