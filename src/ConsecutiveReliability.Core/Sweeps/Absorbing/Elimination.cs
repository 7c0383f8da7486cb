using System.Runtime.InteropServices;

namespace ConsecutiveReliability.Sweeps.Absorbing;

/// <summary>How a wait can go: the rule is met, the test is accepted, or it never ends.</summary>
internal sealed record Endings<T>(Passage<T> Met, Passage<T> Accepted, T Never)
    where T : struct, IField<T>
{
    public Passage<T> Any { get; } = Met + Accepted;
}

/// <summary>
/// Removes the states of a chain one by one, joining the ways through each. No probability is subtracted, after
/// Grassmann, Taksar and Heyman, "Regenerative analysis and steady state distributions for Markov chains". The state
/// with the fewest ways through it goes first, which keeps the chain sparse.
/// </summary>
internal sealed class Elimination<T>
    where T : struct, IField<T>
{
    private readonly int never;
    private readonly int source;
    private readonly Dictionary<int, Passage<T>>?[] outgoing;
    private readonly HashSet<int>[] incoming;
    private readonly PriorityQueue<int, (long Ways, int State)> queue = new();
    private long edges;
    private Pace pace;

    private Elimination(int count, CancellationToken cancellationToken)
    {
        Reserve(4.0 * count, T.One);
        (never, source, pace) = (count, count + 1, new(0, cancellationToken));
        outgoing = [.. Enumerable.Range(0, count + 2).Select(_ => new Dictionary<int, Passage<T>>())];
        incoming = [.. Enumerable.Range(0, count + 2).Select(_ => new HashSet<int>())];
    }

    /// <summary>The endings of a chain whose weights are given for each symbol and state.</summary>
    public static Endings<T> Solve(TransitionTable table, T[][] weights, CancellationToken cancellationToken)
    {
        Elimination<T> chain = new(table.Count, cancellationToken);
        chain.Add(chain.source, table.Start, new(T.One, T.Zero, T.Zero));
        for (int state = Automaton.Sinks; state < table.Count; state++)
        {
            for (int symbol = 0; symbol < table.Symbols; symbol++)
            {
                chain.Add(state, table.Next[symbol][state], new(weights[symbol][state], T.One, T.Zero));
            }
        }

        chain.RemoveAll();
        Dictionary<int, Passage<T>> ends = chain.outgoing[chain.source]!;
        return new(
            ends.GetValueOrDefault(TrialChain.Met),
            ends.GetValueOrDefault(TrialChain.Accepted),
            ends.GetValueOrDefault(chain.never).Weight);
    }

    private static void Reserve(double edges, T typical) =>
        Budget.Reserve(
            edges * (160.0 + (4.0 * typical.Cost)),
            "The ways between the states of this wait",
            "use a rule with fewer states");

    private void RemoveAll()
    {
        Requeue(Enumerable.Range(0, never));
        for (int removed = 0; queue.TryDequeue(out int state, out (long Ways, int) queued);)
        {
            if (outgoing[state] is not null && queued.Ways == Ways(state))
            {
                Remove(state);
                if (++removed % 64 == 0)
                {
                    ComputationScope.Progress?.Report((double)removed / never);
                }
            }
        }
    }

    private void Remove(int state)
    {
        Dictionary<int, Passage<T>> onward = outgoing[state]!;
        onward.Remove(state, out Passage<T> loop);
        incoming[state].Remove(state);
        Passage<T> stay = onward.Count == 0
            ? default
            : loop.Repeated(onward.Values.Aggregate(T.Zero, (sum, way) => sum + way.Weight));

        // A state with no way out is never left.
        (int To, Passage<T> Way)[] ways = onward.Count == 0
            ? [(never, new(T.One, T.Zero, T.Zero))]
            : [.. onward.Select(way => (way.Key, stay * way.Value))];
        foreach (int from in incoming[state])
        {
            Reserve(edges + ways.Length, stay.Variance);
            outgoing[from]!.Remove(state, out Passage<T> entry);
            foreach ((int to, Passage<T> way) in ways)
            {
                Add(from, to, entry * way);
            }
        }

        Array.ForEach(ways, way => incoming[way.To].Remove(state));
        edges -= incoming[state].Count + onward.Count;
        outgoing[state] = null;
        Requeue(incoming[state].Concat(onward.Keys));
        incoming[state] = [];
    }

    private void Add(int from, int to, Passage<T> way)
    {
        if (way.Weight.IsZero)
        {
            return;
        }

        ref Passage<T> known = ref CollectionsMarshal.GetValueRefOrAddDefault(outgoing[from]!, to, out bool isKnown);
        known += way;
        if (!isKnown)
        {
            incoming[to].Add(from);
            edges++;
        }

        pace.Step((long)known.Variance.Cost * known.Variance.Cost);
    }

    private long Ways(int state) => (long)incoming[state].Count * outgoing[state]!.Count;

    private void Requeue(IEnumerable<int> states)
    {
        foreach (int state in states.Where(state => state >= Automaton.Sinks && state < never))
        {
            queue.Enqueue(state, (Ways(state), state));
        }
    }
}
