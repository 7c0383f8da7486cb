using Cluster = ConsecutiveReliability.RunRule.Cluster;

namespace ConsecutiveReliability;

/// <summary>
/// Sweeps the system's own scanner forward with no limit on the count, and sorts the last states by what they have found.
/// </summary>
internal static class RunCounts
{
    /// <summary>The weight of each number of runs, up to the most that fit.</summary>
    public static T[] Of<T>(RunKind kind, FailureChain<T> chain, double bytesPerValue, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        (int n, int length, int overlap) = (chain.Length, kind.Shape.Length, kind.Shape.Overlap ?? 0);
        int most = n < length ? 0 : (n - (kind.IsCircular ? 0 : overlap)) / (length - overlap);
        T[] totals = new T[Budget.ReserveArray(most + 1.0, 128 + bytesPerValue, "The distribution of runs", "use fewer components")];
        RunRule.RunScanner scanner = new(length, overlap, Math.Min(kind.Shape.Gap ?? 0, n), null);
        if (most == 0)
        {
            totals[0] = Sweep.Weight(UniformBuilder.Constant(Automaton.Works, n), chain, Automaton.Works, cancellationToken, bytesPerValue);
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
            table = kind.OfWorking ? table with { OnWorking = table.OnFailure, OnFailure = table.OnWorking } : table;
            T[] weights = Sweep.Buffer(table.Count, chain, 2, bytesPerValue), next = new T[weights.Length];
            weights[table.Start] = T.One;
            Pace pace = new(n, cancellationToken);
            for (int position = 0; position < n; position++)
            {
                Sweep.Forward(table.Layer, chain, position, table.Count, weights, next, ref pace);
                (weights, next) = (next, weights);
            }

            for (int index = 0; index < weights.Length; index++)
            {
                if (!weights[index].IsZero)
                {
                    totals[found(states[index % table.Count])] += weights[index] * chain.Closing(index / table.Count);
                    pace.Step(weights[index].Cost);
                }
            }
        }
    }
}
