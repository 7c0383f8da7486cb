namespace ConsecutiveReliability;

/// <summary>
/// A set of failed components together with all its rotations round the ring:
/// a binary necklace, or one of Nashwan's equivalence classes.
/// </summary>
public sealed partial class RotationClass
{
    internal RotationClass(
        ImmutableArray<int> failed, ImmutableArray<int> gaps, int size, ImmutableArray<int> failingRotations) =>
        (Failed, Gaps, Size, FailingRotations) = (failed, gaps, size, failingRotations);

    /// <summary>The least list of failed positions in the class, from 0.</summary>
    public ImmutableArray<int> Failed { get; }

    /// <summary>
    /// The gap vector: the steps from each failed position to the next, and from the last round to the first.
    /// They sum to n.
    /// </summary>
    /// <remarks>Empty for the class with no failure.</remarks>
    public ImmutableArray<int> Gaps { get; }

    /// <summary>The number of different states in the class, a divisor of n.</summary>
    public int Size { get; }

    /// <summary>
    /// Each t below <see cref="Size"/> for which the system fails when t is added to every position, modulo n.
    /// </summary>
    public ImmutableArray<int> FailingRotations { get; }
}
