namespace ConsecutiveReliability.Automata;

/// <summary>
/// The automaton of a rule that is the same at every position. One table serves all of them, so memory does not grow
/// with n. A layer leaves out the states not yet reached and those already decided, so k-out-of-n costs k·(n − k).
/// </summary>
internal sealed class UniformAutomaton : Automaton
{
    // Indexed by the components read and by the components left; the last entry holds from there on.
    private readonly int[] endAfter;
    private readonly int[] firstBefore;

    /// <param name="table">The transitions.</param>
    /// <param name="length">The number of components.</param>
    /// <param name="reachedEnds">
    /// For a table that is entered at many states: one past the last state in use after so many components.
    /// </param>
    public UniformAutomaton(TransitionTable table, int length, int[]? reachedEnds = null)
    {
        Table = table;
        Length = length;
        endAfter = reachedEnds ?? ReachedEnds(table);
        firstBefore = OpenFirsts(table);
        Start = table.Start < First(length) ? table.Outcomes[table.Start] : table.Start;

        const int Samples = 64;
        Visits = Enumerable.Range(0, Samples).Average(sample => this[(int)((sample + 0.5) * length / Samples)].Count)
            * length;
    }

    public TransitionTable Table { get; }

    public override int Length { get; }

    public override int Symbols => Table.Symbols;

    public override int Width => Table.Count;

    public override int Start { get; }

    public override double Visits { get; }

    public override Layer this[int position]
    {
        get
        {
            int first = First(Length - position), end = endAfter[Math.Min(position, endAfter.Length - 1)];
            return new(Table.Next, first, Math.Max(first, end), Table.Outcomes, First(Length - position - 1));
        }
    }

    public override Automaton Dual()
    {
        byte[] outcomes = [.. Table.Outcomes.Select((outcome, state) => state < Sinks ? outcome : (byte)(1 - outcome))];
        return new UniformAutomaton(new(DualOf(Table.Next), outcomes, SwapSink(Table.Start)), Length);
    }

    private static int[] ReachedEnds(TransitionTable table)
    {
        List<int> ends = [];
        Levels([table.Start], table.Count, (state, visit) =>
        {
            foreach (int[] next in table.Next)
            {
                visit(next[state]);
            }
        }, level => ends.Add(Math.Max(ends.LastOrDefault(), level.Max() + 1)));
        return [.. ends];
    }

    // A state is open once the components left can lead it over an edge that changes the outcome.
    private static int[] OpenFirsts(TransitionTable table)
    {
        (int[] Offsets, int[] Sources)[] reversed = table.Predecessors();
        byte[] outcomes = table.Outcomes;
        List<int> firsts = [table.Count];
        Levels([.. Enumerable.Range(0, table.Count).Where(Turns)], table.Count, (state, visit) =>
        {
            foreach ((int[] offsets, int[] sources) in reversed)
            {
                for (int edge = offsets[state]; edge < offsets[state + 1]; edge++)
                {
                    visit(sources[edge]);
                }
            }
        }, level => firsts.Add(Math.Min(firsts[^1], level.Min())));
        return [.. firsts];

        bool Turns(int state)
        {
            foreach (int[] next in table.Next)
            {
                if (outcomes[next[state]] != outcomes[state])
                {
                    return true;
                }
            }

            return false;
        }
    }

    // Breadth-first search that hands over each level in turn.
    private static void Levels(
        List<int> level, int count, Action<int, Action<int>> neighbours, Action<List<int>> onLevel)
    {
        bool[] seen = new bool[count];
        List<int> next = [];
        level.ForEach(state => seen[state] = true);
        Action<int> visit = state =>
        {
            if (!seen[state])
            {
                seen[state] = true;
                next.Add(state);
            }
        };

        while (level.Count > 0)
        {
            onLevel(level);
            foreach (int state in level)
            {
                neighbours(state, visit);
            }

            (level, next) = (next, level);
            next.Clear();
        }
    }

    private int First(int componentsLeft) => firstBefore[Math.Min(componentsLeft, firstBefore.Length - 1)];
}
