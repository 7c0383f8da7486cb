namespace ConsecutiveReliability.Sweeps;

/// <summary>
/// A uniform automaton split for transfer matrices. Past its start, a ring's automaton is many copies of the line's,
/// which differ only in how they end. So the first few components are read on the whole automaton, and the rest on the
/// shared <see cref="Core"/>. For a line the core is the automaton itself.
/// </summary>
internal sealed class TransferForm
{
    private static readonly Memo<UniformAutomaton, TransferForm> Known = new(Find);

    private readonly UniformAutomaton automaton;
    private readonly int[] classOf;
    private readonly bool[] isPassing;

    private TransferForm(UniformAutomaton automaton, int[] classOf, bool[] isPassing, int lead)
    {
        (this.automaton, this.classOf, this.isPassing, Lead) = (automaton, classOf, isPassing, lead);
        Core = automaton.Table.Renamed(classOf);
    }

    /// <summary>The transitions that the copies share. Its outcomes and its start mean nothing.</summary>
    public TransitionTable Core { get; }

    /// <summary>The components that must be read on the whole automaton.</summary>
    public int Lead { get; }

    public static TransferForm Of(UniformAutomaton automaton, CancellationToken cancellationToken) =>
        Known.Of(automaton, cancellationToken);

    /// <summary>
    /// The fewest states, sinks included, that the core of an automaton can have. A ring has a copy for each.
    /// </summary>
    public static double LeastCore(AutomatonSize size, bool isCircular) =>
        Automaton.Sinks + (isCircular ? Math.Sqrt(size.States) : size.States);

    /// <summary>The weights of failing and of working.</summary>
    /// <param name="source">The components.</param>
    /// <param name="lead">How many to read first, at least <see cref="Lead"/>.</param>
    /// <param name="rest">
    /// Entry [to][from] weighs the ways through the other components, with hidden·(core states) + state as indices.
    /// </param>
    /// <param name="cancellationToken">Stops the work.</param>
    public OutcomeWeights<T> Close<T>(Source<T> source, int lead, T[][] rest, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        TransitionTable table = automaton.Table;
        T[] mass = new Stepper<T>(source, table.Count, 0, cancellationToken).Reach(table, lead);
        OutcomeWeights<T> totals = default;
        Pace pace = new(0, cancellationToken);
        int[] copy = new int[Core.Count];
        List<int> reached = [];
        for (int index = 0; index < mass.Length; index++)
        {
            if (mass[index].IsZero)
            {
                continue;
            }

            (int hidden, int state) = Math.DivRem(index, table.Count);
            Explore(state, copy, reached);
            T[] ways = new T[Automaton.Sinks];
            foreach (int end in reached)
            {
                for (int last = 0; last < source.HiddenStates; last++)
                {
                    T through = rest[(last * Core.Count) + classOf[end]][(hidden * Core.Count) + classOf[state]];
                    ways[table.Outcomes[end]] += source.Closing(last) * through;
                }
            }

            totals += new OutcomeWeights<T>(mass[index] * ways[Automaton.Fails], mass[index] * ways[Automaton.Works]);
            pace.Step((long)reached.Count * totals.Fails.Cost);
        }

        return totals;
    }

    private static TransferForm Find(UniformAutomaton automaton, CancellationToken cancellationToken)
    {
        TransitionTable table = automaton.Table;
        int[] classOf = Refinement.Classes(table, state => Math.Min(state, Automaton.Sinks), cancellationToken);
        (int lead, bool[] isPassing) = Beginning(table);
        TransferForm shared = new(automaton, classOf, isPassing, lead);
        return shared.Core.Count < table.Count && lead < automaton.Length && shared.CopiesAreWhole(cancellationToken)
            ? shared
            : new(automaton, [.. Enumerable.Range(0, table.Count)], isPassing, 0);
    }

    // The states that no cycle leads to are passed once, at the start. Returns the longest way through them.
    private static (int Lead, bool[] IsPassing) Beginning(TransitionTable table)
    {
        int[] incoming = new int[table.Count];
        bool[] isPassing = new bool[table.Count];
        Array.ForEach(table.Next, successors => Array.ForEach(successors, next => incoming[next]++));
        int lead = 0;
        for (List<int> level = incoming[table.Start] == 0 ? [table.Start] : []; level.Count > 0; lead++)
        {
            level.ForEach(state => isPassing[state] = true);
            level =
            [
                .. level.SelectMany(state => table.Next.Select(next => next[state]))
                    .Where(next => --incoming[next] == 0),
            ];
        }

        return (lead, isPassing);
    }

    // The core can stand in for a copy only if no two states of the copy share a class.
    private bool CopiesAreWhole(CancellationToken cancellationToken)
    {
        bool[] isSettled = [.. isPassing];
        int[] copy = new int[Core.Count];
        List<int> reached = [];
        Pace pace = new(0, cancellationToken);
        for (int state = Automaton.Sinks; state < isSettled.Length; state++)
        {
            if (!isSettled[state])
            {
                if (!Explore(state, copy, reached))
                {
                    return false;
                }

                reached.ForEach(member => isSettled[member] = true);
                pace.Step(reached.Count);
            }
        }

        return true;
    }

    // Lists the states that can follow a state. The copy holds, for each class, its state plus one.
    private bool Explore(int start, int[] copy, List<int> reached)
    {
        reached.ForEach(state => copy[classOf[state]] = 0);
        reached.Clear();
        bool isWhole = Visit(start);
        for (int i = 0; isWhole && i < reached.Count; i++)
        {
            foreach (int[] next in automaton.Table.Next)
            {
                isWhole &= Visit(next[reached[i]]);
            }
        }

        return isWhole;

        bool Visit(int state)
        {
            if (copy[classOf[state]] == 0)
            {
                copy[classOf[state]] = state + 1;
                reached.Add(state);
            }

            return copy[classOf[state]] == state + 1;
        }
    }
}
