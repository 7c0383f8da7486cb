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
        int n = source.Length;

        // Each context comes with every count that the components so far allow.
        double states = kinds.Aggregate(
            1.0, (product, kind) => product * n * (kind.IsCircular ? kind.Shape.Length : 1));
        double entries = kinds.Aggregate(1.0, (product, kind) => product * (RunCounter.MostRuns(kind, n) + 1.0));
        return Planned(system, (states, entries), Counter, source, bytesPerValue, cancellationToken);

        RunCounter Counter() => kinds
            .Select(kind => RunCounter.Of(kind, n, cancellationToken))
            .Aggregate((first, second) => first.With(second, n, cancellationToken));
    }

    /// <summary>The same for what the system itself counts: one kind of run, or a pattern.</summary>
    public static T[] Of<T>(
        Structure system, Source<T> source, double bytesPerValue, CancellationToken cancellationToken)
        where T : struct, ISemiring<T> =>
        ((system as RuleStructure)?.Rule ?? (system as SuccessStructure)?.Rule) is PatternRule pattern
            ? Planned(
                system,
                ((double)source.Length * pattern.Length, source.Length + 1.0),
                () => RunCounter.Of(pattern, source.Length, cancellationToken),
                source,
                bytesPerValue,
                cancellationToken)
            : Of(system, [RunKind.Of(system)], source, bytesPerValue, cancellationToken);

    private static T[] Planned<T>(
        Structure system,
        (double States, double Entries) size,
        Func<RunCounter> counter,
        Source<T> source,
        double bytesPerValue,
        CancellationToken cancellationToken)
        where T : struct, ISemiring<T> => SoleRoute.Direct(
        "number of runs",
        "forward-sweep",
        system,
        new(Cost.Wide * size.States * source.Length * source.HiddenStates, size.States),
        () =>
        {
            Budget.ReserveArray(size.Entries, 128 + bytesPerValue, "The distribution of runs", "use fewer components");
            return Swept(counter(), source, bytesPerValue, cancellationToken);
        },
        cancellationToken);

    private static T[] Swept<T>(
        RunCounter counter, Source<T> source, double bytesPerValue, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        ((TransitionTable table, Func<int, long> found, long most), int n) = (counter, source.Length);
        T[] totals = new T[most + 1];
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
