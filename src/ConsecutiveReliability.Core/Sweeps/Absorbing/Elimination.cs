namespace ConsecutiveReliability.Sweeps.Absorbing;

/// <summary>How a wait can go: the rule is met, the test is accepted, or it never ends.</summary>
internal sealed record Endings<T>(Passage<T> Met, Passage<T> Accepted, T Never)
    where T : struct, IField<T>
{
    public Passage<T> Any { get; } = Met + Accepted;
}

/// <summary>
/// Removes the states of a chain one by one, joining the ways through each. No probability is subtracted, after
/// Grassmann, Taksar and Heyman, "Regenerative analysis and steady state distributions for Markov chains".
/// </summary>
internal sealed class Elimination<T>
    where T : struct, IField<T>
{
    private readonly int never;

    // From the state whose turn it is to each other.
    private readonly Passage<T>[] row;

    // For each removed state, its ways to those that were left, until the last of them has used them.
    private readonly (int To, Passage<T> Way)[][] exits;
    private readonly int[] users;
    private long kept;
    private Pace pace;

    private Elimination(int count, CancellationToken cancellationToken)
    {
        (never, pace) = (count, new(0, cancellationToken));
        (row, exits, users) = (new Passage<T>[count + 1], new (int, Passage<T>)[count][], new int[count]);
    }

    private static Passage<T> AtOnce => new(T.One, T.Zero, T.Zero);

    /// <summary>The endings of a chain whose weights are given for each symbol and state.</summary>
    public static Endings<T> Solve(TransitionTable table, T[][] weights, CancellationToken cancellationToken)
    {
        Removal[] order = EliminationOrder.Of(table, cancellationToken);
        Elimination<T> chain = new(table.Count, cancellationToken);
        for (int turn = 0; turn < order.Length - 1; turn++)
        {
            int state = order[turn].State;
            for (int symbol = 0; symbol < table.Symbols; symbol++)
            {
                chain.row[table.Next[symbol][state]] += new Passage<T>(weights[symbol][state], T.One, T.Zero);
            }

            chain.Pass(order[turn].Through);
            chain.Remove(order[turn]);
            if (turn % 1024 == 1023)
            {
                ComputationScope.Progress?.Report((double)turn / order.Length);
            }
        }

        chain.row[table.Start] = AtOnce;
        chain.Pass(order[^1].Through);
        return new(chain.Take(TrialChain.Met), chain.Take(TrialChain.Accepted), chain.Take(chain.never).Weight);
    }

    private void Pass(int[] removed)
    {
        foreach (int state in removed)
        {
            Passage<T> entry = Take(state);
            foreach ((int to, Passage<T> way) in entry.Weight.IsZero ? [] : exits[state])
            {
                row[to] += entry * way;
            }

            pace.Step((long)entry.Variance.Cost * entry.Variance.Cost * exits[state].Length);
            if (--users[state] == 0)
            {
                kept -= exits[state].Length;
                exits[state] = [];
            }
        }
    }

    private void Remove(Removal removal)
    {
        (int To, Passage<T> Way)[] ways = new (int, Passage<T>)[removal.Onward.Length + 1];
        T leaving = T.Zero;
        for (int index = 0; index < ways.Length; index++)
        {
            int to = index < removal.Onward.Length ? removal.Onward[index] : never;
            ways[index] = (to, Take(to));
            leaving += ways[index].Way.Weight;
        }

        Passage<T> loop = Take(removal.State), stay = leaving.IsZero ? default : loop.Repeated(leaving);
        int count = 0;
        foreach ((int to, Passage<T> way) in ways)
        {
            if (!way.Weight.IsZero)
            {
                ways[count++] = (to, (stay * way).Guarded());
            }
        }

        // A state with no way out is never left.
        (exits[removal.State], users[removal.State]) = (count == 0 ? [(never, AtOnce)] : ways[..count], removal.Users);
        EliminationOrder.Reserve(kept += exits[removal.State].Length, 64 + (4.0 * stay.Variance.Cost));
    }

    private Passage<T> Take(int state)
    {
        Passage<T> way = row[state];
        row[state] = default;
        return way.Guarded();
    }
}
