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
        (TypeGrid grid, int[] typeOf) = Typed(system, types, cancellationToken);
        return new(grid, grid.PathCounts(system.Structure, typeOf, cancellationToken));
    }

    /// <summary>
    /// The entries of the survival signature in floating point, with the last type changing fastest.
    /// For hundreds of components this is far faster than the fractions.
    /// </summary>
    /// <inheritdoc cref="SurvivalSignature" path="/param|/exception"/>
    public static IEnumerable<(ImmutableArray<int> Working, WideDouble Probability)> RoundedSurvivalSignature(
        this SystemStructure system, IEnumerable<int> types, CancellationToken cancellationToken = default)
    {
        TypedComponents typed = Typed(system, types, cancellationToken);
        Func<int, WideDouble> entry = RoundedTable.Planner.Answer(system.Structure, typed, cancellationToken);
        return Enumerable.Range(0, typed.Grid.Count).Select(index => (typed.Grid.Working(index), entry(index)));
    }

    private static TypedComponents Typed(
        SystemStructure system, IEnumerable<int> types, CancellationToken cancellationToken)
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

        return new(new([.. sizes], cancellationToken), typeOf);
    }
}
