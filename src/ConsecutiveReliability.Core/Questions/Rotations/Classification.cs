namespace ConsecutiveReliability.Questions.Rotations;

/// <summary>Groups the states of a system into classes of rotations, and tests each rotation.</summary>
internal static class Classification
{
    public static IEnumerable<RotationClass> Of(Structure system, int? failures, CancellationToken cancellationToken)
    {
        int n = system.ComponentCount;
        (int fewest, int most) = failures is int count
            ? (Require.InRange(count, 0, n, nameof(failures)), count)
            : (0, n);
        int length = Budget.ReserveArray(2.0 * n, 16, "A rotation class", "use fewer components");
        return Enumerate();

        IEnumerable<RotationClass> Enumerate()
        {
            bool[] twice = new bool[length];
            for (int failed = fewest; failed <= most; failed++)
            {
                foreach ((ImmutableArray<int> gaps, int period) in failed == 0
                    ? [([], 0)]
                    : Necklaces.Of(n, failed, cancellationToken))
                {
                    yield return Classify(
                        system, gaps, failed == 0 ? 1 : n / (failed / period), twice, cancellationToken);
                }
            }
        }
    }

    // With the state written out twice, each rotation is a slice.
    private static RotationClass Classify(
        Structure system, ImmutableArray<int> gaps, int size, bool[] twice, CancellationToken cancellationToken)
    {
        int n = system.ComponentCount;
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
            if (system.Fails(twice.AsSpan(n - turn, n)))
            {
                failing.Add(turn);
            }
        }

        return new([.. failed], gaps, size, [.. failing]);
    }
}
