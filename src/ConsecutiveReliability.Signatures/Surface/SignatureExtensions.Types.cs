using ConsecutiveReliability.Questions.Types;

namespace ConsecutiveReliability;

public static partial class SignatureExtensions
{
    /// <summary>Coolen and Coolen-Maturi's survival signature, for components of several types.</summary>
    /// <param name="system">The system.</param>
    /// <param name="types">
    /// The type of each component, in order. Types are numbered from 0, and none is left out.
    /// </param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="LimitExceededException">The table is too large for the budget.</exception>
    public static SurvivalSignature SurvivalSignature(
        this SystemStructure system, IEnumerable<int> types, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        (int[] typeOf, int n) = (Require.NotEmpty(types), system.ComponentCount);
        if (typeOf.Length != n)
        {
            throw new ArgumentException(
                $"types has {typeOf.Length} entries, but must have {n}, one for each component.", nameof(types));
        }

        int[] sizes = new int[typeOf.Select((type, i) => Require.InRange(type, 0, n - 1, $"types[{i}]")).Max() + 1];
        Array.ForEach(typeOf, type => sizes[type]++);
        int unused = Array.IndexOf(sizes, 0);
        if (unused >= 0)
        {
            throw new ArgumentException(
                $"types has no component of type {unused}, but must use every number from 0 to its largest.",
                nameof(types));
        }

        TypeGrid grid = new([.. sizes], cancellationToken);
        return new(grid, grid.PathCounts(system.Structure, typeOf, cancellationToken));
    }
}
