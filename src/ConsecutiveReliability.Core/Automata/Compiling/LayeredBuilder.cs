namespace ConsecutiveReliability;

/// <summary>
/// Explores a machine position by position, then merges states from the last layer back, which leaves each layer minimal.
/// </summary>
internal static class LayeredBuilder
{
    private const int BytesPerLayer = 80;
    private const int BytesPerEntry = 2 * sizeof(int);

    public static LayeredAutomaton Build<TState>(Machine<TState> machine, int length, CancellationToken cancellationToken)
        where TState : notnull
    {
        StateSet<TState> current = new(machine), next = new(machine);
        double bytes = (double)length * BytesPerLayer;
        next.Clear(bytes);
        int[][] onWorking = new int[length][], onFailure = new int[length][];
        Pace pace = new(0, cancellationToken);
        int start = current.Add(machine.Start);
        for (int position = 0; position < length; position++)
        {
            next.Clear(bytes += (double)current.End * BytesPerEntry);
            int[] working = onWorking[position] = new int[current.End], failure = onFailure[position] = new int[current.End];
            working[Automaton.Works] = failure[Automaton.Works] = Automaton.Works;
            for (int state = Automaton.Sinks; state < current.End; state++)
            {
                working[state] = next.AddSuccessor(current[state], position, failed: false);
                failure[state] = next.AddSuccessor(current[state], position, failed: true);
                pace.Step(1000);
            }

            (current, next) = (next, current);
        }

        int[] names = [.. Enumerable.Range(0, current.End).Select(state => (int)current.OutcomeAtEnd(state))];
        Numbering<Edges> known = new(0);
        for (int position = length - 1; position >= 0; position--)
        {
            names = Merge(ref onWorking[position], ref onFailure[position], names, known, ref pace);
        }

        return new(onWorking, onFailure, names[start]);
    }

    // States with the same two successors are one. Returns the new name of each state.
    private static int[] Merge(ref int[] onWorking, ref int[] onFailure, int[] nextNames, Numbering<Edges> known, ref Pace pace)
    {
        int[] names = new int[onWorking.Length];
        known.Clear();
        for (int state = 0; state < names.Length; state++)
        {
            Edges edges = new(nextNames[onWorking[state]], nextNames[onFailure[state]]);
            int name = names[state] = known.Of(edges);
            (onWorking[name], onFailure[name]) = edges;
            pace.Step(100);
        }

        Array.Resize(ref onWorking, known.End);
        Array.Resize(ref onFailure, known.End);
        return names;
    }

    private readonly record struct Edges(int OnWorking, int OnFailure);
}
