namespace ConsecutiveReliability.Questions.Runs;

/// <summary>Sweeps a <see cref="RunCounter"/> forward, and sorts the last states by what they have found.</summary>
internal static class RunCounts
{
    /// <summary>
    /// The weight of each number of runs, up to the most that fit. With two kinds, the second changes fastest.
    /// </summary>
    public static T[] Of<T>(
        Structure system, RunKind[] kinds, Source<T> source, double bytesPerValue, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        // Each context comes with every count that the components so far allow.
        double states = kinds.Aggregate(
            1.0, (product, kind) => product * source.Length * (kind.IsCircular ? kind.Shape.Length : 1));
        Quote quote = new(Cost.Wide * states * source.Length * source.HiddenStates, states);
        return SoleRoute.Direct(
            "number of runs",
            "forward-sweep",
            system,
            quote,
            () => Swept(kinds, source, bytesPerValue, cancellationToken),
            cancellationToken);
    }

    private static T[] Swept<T>(
        RunKind[] kinds, Source<T> source, double bytesPerValue, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        int n = source.Length;
        double entries = kinds.Aggregate(1.0, (product, kind) => product * (RunCounter.MostRuns(kind, n) + 1.0));
        T[] totals = new T[Budget.ReserveArray(
            entries, 128 + bytesPerValue, "The distribution of runs", "use fewer components")];
        (TransitionTable table, Func<int, long> found, _) = kinds
            .Select(kind => RunCounter.Of(kind, n, cancellationToken))
            .Aggregate((first, second) => first.With(second, n, cancellationToken));
        T[] weights = new Stepper<T>(source, table.Count, n, cancellationToken).Reach(table, n, bytesPerValue);
        Pace pace = new(0, cancellationToken);
        for (int index = 0; index < weights.Length; index++)
        {
            if (!weights[index].IsZero)
            {
                totals[found(index % table.Count)] += weights[index] * source.Closing(index / table.Count);
                pace.Step(weights[index].Cost);
            }
        }

        return totals;
    }
}
