namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>
    /// Every state of the components, grouped into classes of rotations, with the rotations that fail the system: Nashwan's
    /// classification, for lines and rings alike. The classes are made one at a time, by number of failures and then by position.
    /// </summary>
    /// <param name="failures">Lists only the classes with this many failed components. Null lists all, about 2ⁿ/n of them.</param>
    /// <param name="cancellationToken">Stops the enumeration.</param>
    /// <exception cref="LimitExceededException">One state of the components is too large for the budget.</exception>
    public IEnumerable<RotationClass> RotationClasses(int? failures = null, CancellationToken cancellationToken = default)
    {
        int n = ComponentCount;
        (int fewest, int most) = failures is int count ? (Require.InRange(count, 0, n, nameof(failures)), count) : (0, n);
        int length = Budget.ReserveArray(2.0 * n, 16, "A rotation class", "use fewer components");
        return Enumerate();

        IEnumerable<RotationClass> Enumerate()
        {
            bool[] twice = new bool[length];
            for (int failed = fewest; failed <= most; failed++)
            {
                foreach ((ImmutableArray<int> gaps, int period) in failed == 0 ? [([], 0)] : Necklaces.Of(n, failed, cancellationToken))
                {
                    yield return Classify(gaps, failed == 0 ? 1 : n / (failed / period), twice, cancellationToken);
                }
            }
        }
    }

    // With the state written out twice, each rotation is a slice.
    private RotationClass Classify(ImmutableArray<int> gaps, int size, bool[] twice, CancellationToken cancellationToken)
    {
        int n = ComponentCount;
        int[] failed = new int[gaps.Length];
        Array.Clear(twice);
        for (int index = 0, position = 0; index < gaps.Length; position += gaps[index++])
        {
            failed[index] = position;
            twice[position] = twice[position + n] = true;
        }

        List<int> failing = [];
        Pace pace = new(size, cancellationToken);
        for (int turn = 0; turn < size; turn++, pace.Step(4L * n))
        {
            if (Definition.Fails(twice.AsSpan(n - turn, n)))
            {
                failing.Add(turn);
            }
        }

        return new([.. failed], gaps, size, [.. failing]);
    }
}
