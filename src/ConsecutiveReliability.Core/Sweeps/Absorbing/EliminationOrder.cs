namespace ConsecutiveReliability.Sweeps.Absorbing;

/// <summary>One state of a chain, at its turn to be removed.</summary>
/// <param name="State">The state.</param>
/// <param name="Through">The states removed before it through which its ways lead, in that order.</param>
/// <param name="Onward">The other states that it then leads to.</param>
/// <param name="Users">How many of the states that are left lead to it.</param>
internal readonly record struct Removal(int State, int[] Through, int[] Onward, int Users);

/// <summary>
/// The order in which to remove the states of a chain. The state with the fewest ways through it goes first, which
/// keeps the chain sparse. The weights play no part, so one order serves every chain on the same table.
/// </summary>
internal sealed class EliminationOrder
{
    private static readonly Memo<TransitionTable, Removal[]> Orders =
        new((table, token) => new EliminationOrder(table, token).RemoveAll());

    private readonly int entrance;
    private readonly HashSet<int>?[] outgoing;
    private readonly HashSet<int>[] incoming;
    private readonly List<int>[] through;
    private readonly PriorityQueue<int, (long Ways, int State)> queue = new();
    private long edges;
    private Pace pace;

    private EliminationOrder(TransitionTable table, CancellationToken cancellationToken)
    {
        Reserve(4.0 * table.Count);
        (entrance, pace) = (table.Count, new(0, cancellationToken));
        outgoing = [.. Enumerable.Range(0, entrance + 1).Select(_ => new HashSet<int>())];
        incoming = [.. outgoing.Select(_ => new HashSet<int>())];
        through = [.. outgoing.Select(_ => new List<int>())];
        Add(entrance, table.Start);
        for (int state = Automaton.Sinks; state < table.Count; state++)
        {
            foreach (int[] next in table.Next)
            {
                Add(state, next[state]);
            }
        }
    }

    /// <summary>Each open state in turn, and last an entrance past the table, which leads to the start.</summary>
    public static Removal[] Of(TransitionTable table, CancellationToken cancellationToken) =>
        Orders.Of(table, cancellationToken);

    /// <summary>Throws unless so many ways between states fit the budget.</summary>
    public static void Reserve(double ways, double bytesEach = 176) =>
        Budget.Reserve(ways * bytesEach, "The ways between the states of this wait", "use a rule with fewer states");

    private Removal[] RemoveAll()
    {
        List<Removal> order = [];
        Requeue(Enumerable.Range(0, entrance));
        while (queue.TryDequeue(out int state, out (long Ways, int) queued))
        {
            if (outgoing[state] is not null && queued.Ways == Ways(state))
            {
                order.Add(Remove(state));
                if (order.Count % 64 == 0)
                {
                    ComputationScope.Progress?.Report((double)order.Count / entrance);
                }
            }
        }

        return [.. order, Remove(entrance)];
    }

    private Removal Remove(int state)
    {
        outgoing[state]!.Remove(state);
        incoming[state].Remove(state);
        (int[] onward, HashSet<int> users) = ([.. outgoing[state]!], incoming[state]);
        foreach (int from in users)
        {
            Reserve(edges + onward.Length);
            outgoing[from]!.Remove(state);
            through[from].Add(state);
            foreach (int to in onward)
            {
                Add(from, to);
            }
        }

        Array.ForEach(onward, to => incoming[to].Remove(state));
        edges -= users.Count + onward.Length;
        (outgoing[state], incoming[state]) = (null, []);
        Requeue(users.Concat(onward));
        return new(state, [.. through[state]], onward, users.Count);
    }

    private void Add(int from, int to)
    {
        if (outgoing[from]!.Add(to))
        {
            incoming[to].Add(from);
            edges++;
        }

        pace.Step(16);
    }

    private long Ways(int state) => (long)incoming[state].Count * outgoing[state]!.Count;

    private void Requeue(IEnumerable<int> states)
    {
        foreach (int state in states.Where(state => state >= Automaton.Sinks && state < entrance))
        {
            queue.Enqueue(state, (Ways(state), state));
        }
    }
}
