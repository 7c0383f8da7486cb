using System.Runtime.InteropServices;
using ConsecutiveReliability.Questions.Counting;

namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>
    /// The path counts: entry i is the number of states with exactly i working components in which the system works,
    /// i = 0..n.
    /// </summary>
    /// <remarks>They take about n² bits, and are kept once computed.</remarks>
    /// <exception cref="LimitExceededException">The counts are too large for the budget.</exception>
    public ImmutableArray<BigInteger> PathCounts(CancellationToken cancellationToken = default) =>
        ImmutableCollectionsMarshal.AsImmutableArray(Structure.PathCounts(cancellationToken));
}
