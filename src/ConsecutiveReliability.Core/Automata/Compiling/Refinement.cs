namespace ConsecutiveReliability.Automata.Compiling;

/// <summary>
/// Finds the states that no input tells apart, in O(S log S):
/// Hopcroft, "An n log n algorithm for minimizing states in a finite automaton".
/// </summary>
internal sealed class Refinement
{
    // Block b holds members[starts[b]..ends[b]], with its marked states first.
    private readonly int[] members;
    private readonly int[] places;
    private readonly int[] blockOf;
    private readonly int[] starts;
    private readonly int[] ends;
    private readonly int[] marked;
    private readonly List<int> touched = [];
    private int blocks = 1;

    private Refinement(int count)
    {
        members = [.. Enumerable.Range(0, count)];
        places = [.. members];
        (blockOf, starts, ends, marked) = (new int[count], new int[count], new int[count], new int[count]);
        ends[0] = count;
    }

    /// <summary>
    /// The class of each state, numbered in order of first appearance,
    /// so that breadth-first order and the sinks are kept.
    /// </summary>
    /// <param name="table">The transitions.</param>
    /// <param name="label">What can be seen of a state: 0, 1 or 2.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static int[] Classes(TransitionTable table, Func<int, int> label, CancellationToken cancellationToken)
    {
        Refinement partition = new(table.Count);
        partition.Separate(state => label(state) == 1);
        partition.Separate(state => label(state) == 2);

        (int[] Offsets, int[] Sources)[] reversed = table.Predecessors();
        int[] splitter = new int[table.Count];
        Pace pace = new(0, cancellationToken);
        for (int block = 1; block < partition.blocks; block++)
        {
            // Marking reorders the members, so walk a copy.
            int size = partition.ends[block] - partition.starts[block];
            partition.members.AsSpan(partition.starts[block], size).CopyTo(splitter);
            foreach ((int[] offsets, int[] sources) in reversed)
            {
                foreach (int state in splitter.AsSpan(0, size))
                {
                    for (int edge = offsets[state]; edge < offsets[state + 1]; edge++)
                    {
                        partition.Mark(sources[edge]);
                    }
                }

                partition.Split();
            }

            pace.Step(20L * size);
        }

        return partition.Names();
    }

    private void Separate(Func<int, bool> isApart)
    {
        for (int state = 0; state < members.Length; state++)
        {
            if (isApart(state))
            {
                Mark(state);
            }
        }

        Split();
    }

    private void Mark(int state)
    {
        int block = blockOf[state], from = places[state], to = starts[block] + marked[block];
        places[members[from] = members[to]] = from;
        places[members[to] = state] = to;
        if (marked[block]++ == 0)
        {
            touched.Add(block);
        }
    }

    // The smaller part becomes the new block, so each state is handled O(log S) times.
    private void Split()
    {
        foreach (int block in touched)
        {
            int cut = starts[block] + marked[block];
            marked[block] = 0;
            if (cut == ends[block])
            {
                continue;
            }

            if (cut - starts[block] <= ends[block] - cut)
            {
                (starts[blocks], ends[blocks], starts[block]) = (starts[block], cut, cut);
            }
            else
            {
                (starts[blocks], ends[blocks], ends[block]) = (cut, ends[block], cut);
            }

            for (int place = starts[blocks]; place < ends[blocks]; place++)
            {
                blockOf[members[place]] = blocks;
            }

            blocks++;
        }

        touched.Clear();
    }

    private int[] Names()
    {
        int[] nameOfBlock = new int[blocks], names = new int[members.Length];
        Array.Fill(nameOfBlock, -1);
        for (int state = 0, named = 0; state < names.Length; state++)
        {
            ref int name = ref nameOfBlock[blockOf[state]];
            names[state] = name = name < 0 ? named++ : name;
        }

        return names;
    }
}
