using static System.FormattableString;

namespace ConsecutiveReliability.Questions.Chains;

/// <summary>
/// Numbers sets of failed components in the order of the dictionary, with working before failed. The system's automaton
/// counts the sets that come before each, so no table of them is needed: Cover, "Enumerative source encoding".
/// </summary>
internal sealed class StateRanks
{
    private const int MostStates = 1 << 20;

    private readonly Layer[] layers;
    private readonly int start;

    // For each position and state of the automaton, the number of ways to go on. Counts past the limit are cut there.
    private readonly int[][] ways;

    /// <param name="automaton">A monotone system.</param>
    /// <param name="includesDown">Whether the sets that fail the system are numbered too.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public StateRanks(Automaton automaton, bool includesDown, CancellationToken cancellationToken)
    {
        int n = automaton.Length;
        FailureChain<WideDouble> ones = FailureChain<WideDouble>.Alike(n, 1, 1);
        double count = includesDown
            ? Math.Pow(2, n)
            : Sweep.Weight(automaton, ones, Automaton.Works, cancellationToken).ToDouble();
        if (count > MostStates)
        {
            throw TooMany(count, includesDown);
        }

        Budget.Reserve(n * (100 + (4.0 * automaton.Width)), "The states of the repairs", Budget.UseSmallerSystem);
        (Count, start) = ((int)count, automaton.Start);
        layers = [.. Enumerable.Range(0, n).Select(position => automaton[position])];
        ways = [.. Enumerable.Range(0, n + 1).Select(_ => new int[automaton.Width])];
        (ways[n][Automaton.Works], ways[n][Automaton.Fails]) = (1, includesDown ? 1 : 0);
        Pace pace = new(0, cancellationToken);
        for (int position = n - 1; position >= 0; position--, pace.Step(automaton.Width))
        {
            (Layer layer, int[] after) = (layers[position], ways[position + 1]);
            for (int state = 0; state < layer.End; state = layer.Following(state))
            {
                ways[position][state] =
                    Math.Min(MostStates, after[layer.OnWorking(state)] + after[layer.OnFailure(state)]);
            }
        }
    }

    public int Count { get; }

    /// <summary>
    /// Finds the set of a rank, and for each of its members the rank of the set without it, which is lower.
    /// </summary>
    /// <param name="rank">The set.</param>
    /// <param name="members">Takes its components, in order.</param>
    /// <param name="repaired">Takes the rank that the repair of each leads to.</param>
    /// <returns>The size of the set, and whether the system works with it.</returns>
    public (int Size, bool Works) Read(int rank, Span<int> members, Span<int> repaired)
    {
        // Each set with one member less is followed beside the set itself, from that member on.
        Span<int> states = stackalloc int[members.Length];
        int size = 0, state = start, before = 0;
        for (int position = 0; position < layers.Length; position++)
        {
            ref readonly Layer layer = ref layers[position];
            int[] after = ways[position + 1];
            int ifWorking = layer.OnWorking(state);
            bool isDown = rank - before >= after[ifWorking];
            for (int other = 0; other < size; other++)
            {
                int next = layer.OnWorking(states[other]);
                repaired[other] += isDown ? after[next] : 0;
                states[other] = isDown ? layer.OnFailure(states[other]) : next;
            }

            if (isDown)
            {
                (members[size], repaired[size], states[size]) = (position, before, ifWorking);
                size++;
                before += after[ifWorking];
            }

            state = isDown ? layer.OnFailure(state) : ifWorking;
        }

        return (size, state == Automaton.Works);
    }

    private static LimitExceededException TooMany(double count, bool includesDown) => new(
        "states",
        MostStates,
        count,
        Invariant(
            $"The Markov chain of the repairs would have {(count < 1e300 ? $"{(WideDouble)count:G7}" : "over 1e300")} ")
        + Invariant($"states, past the limit of {MostStates}. ")
        + (includesDown
            ? "Instead, ask for the long run, use equal components, or leave out crews."
            : "Instead, ask for the availability, or use blocks in series without crews."));
}
