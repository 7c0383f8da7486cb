namespace ConsecutiveReliability.Questions.Runs;

/// <summary>
/// Sweeps the system's own scanner forward with no limit on the count,
/// and sorts the last states by what they have found.
/// </summary>
internal static class RunCounts
{
    /// <summary>The weight of each number of runs, up to the most that fit.</summary>
    public static T[] Of<T>(
        Structure system, RunKind kind, Source<T> source, double bytesPerValue, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        // Each context comes with every count that the components so far allow.
        double states = (double)source.Length * (kind.IsCircular ? kind.Shape.Length : 1);
        Quote quote = new(Cost.Wide * states * source.Length * source.HiddenStates, states);
        return SoleRoute.Direct(
            "number of runs",
            "forward-sweep",
            system,
            quote,
            () => Swept(kind, source, bytesPerValue, cancellationToken),
            cancellationToken);
    }

    private static T[] Swept<T>(
        RunKind kind, Source<T> source, double bytesPerValue, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        (int n, int length, int overlap) = (source.Length, kind.Shape.Length, kind.Shape.Overlap ?? 0);
        int most = n < length ? 0 : (n - (kind.IsCircular ? 0 : overlap)) / (length - overlap);
        T[] totals = new T[Budget.ReserveArray(
            most + 1.0, 128 + bytesPerValue, "The distribution of runs", "use fewer components")];
        RunScanner scanner = new(kind.Shape with { Gap = Math.Min(kind.Shape.Gap ?? 0, n) });
        if (most == 0)
        {
            totals[0] = Sweep.Weight(
                UniformBuilder.Constant(Automaton.Works, n, Symbol.Binary),
                source,
                Automaton.Works,
                cancellationToken,
                bytesPerValue);
        }
        else if (kind.IsCircular)
        {
            RingMachine<Cluster> ring = new(scanner, n, most + 1, cancellationToken);
            Add(ring, ring.FoundAtEnd);
        }
        else
        {
            Add(new Scanner<Cluster>.LineMachine(scanner, most + 1), state => state.Found);
        }

        return totals;

        void Add<TState>(Machine<TState> machine, Func<TState, long> found)
            where TState : notnull
        {
            TransitionTable table = UniformBuilder.Explore(machine, n, out StateSet<TState> states, cancellationToken);
            table = kind.OfWorking ? table with { Next = [table.OnFailure, table.OnWorking] } : table;
            T[] weights = new Stepper<T>(source, table.Count, n, cancellationToken).Reach(table, n, bytesPerValue);
            Pace pace = new(0, cancellationToken);
            for (int index = 0; index < weights.Length; index++)
            {
                if (!weights[index].IsZero)
                {
                    totals[found(states[index % table.Count])] += weights[index] * source.Closing(index / table.Count);
                    pace.Step(weights[index].Cost);
                }
            }
        }
    }
}
