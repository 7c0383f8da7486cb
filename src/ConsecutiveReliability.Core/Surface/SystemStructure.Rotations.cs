using ConsecutiveReliability.Questions.Rotations;

namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>
    /// Every state of the components, grouped into classes of rotations, with the rotations that fail the system:
    /// Nashwan's classification, for lines and rings alike.
    /// The classes are made one at a time, by number of failures and then by position.
    /// </summary>
    /// <param name="failures">
    /// Lists only the classes with this many failed components. Null lists all, about 2ⁿ/n of them.
    /// </param>
    /// <param name="cancellationToken">Stops the enumeration.</param>
    /// <exception cref="LimitExceededException">One state of the components is too large for the budget.</exception>
    public IEnumerable<RotationClass> RotationClasses(
        int? failures = null, CancellationToken cancellationToken = default) =>
        Classification.Of(Structure, failures, cancellationToken);
}
