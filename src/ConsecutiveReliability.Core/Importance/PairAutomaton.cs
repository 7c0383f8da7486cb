namespace ConsecutiveReliability;

/// <summary>
/// Follows a monotone system along two states at once, after one component has worked in the first and failed in the second.
/// It ends in <see cref="Automaton.Works"/> where that component is critical, so its sweep gives importance with no subtraction.
/// </summary>
internal sealed class PairAutomaton
{
    private const int BytesPerPair = 96;

    // For each position, or once for a uniform system: the pair that each state of the system splits into.
    private readonly int[][] splits;

    private PairAutomaton(Automaton pairs, int[][] splits) => (Pairs, this.splits) = (pairs, splits);

    public Automaton Pairs { get; }

    /// <summary>
    /// Null if a sweep of the pairs would visit more than <paramref name="mostWork"/> states, or might not fit the budget.
    /// </summary>
    public static PairAutomaton? TryBuild(Automaton system, double mostWork, CancellationToken cancellationToken) =>
        system is UniformAutomaton uniform
            ? Uniform(
                uniform,
                Math.Min(mostWork * system.Width / Math.Max(1, system.Size), ComputationScope.MemoryBudget / BytesPerPair),
                cancellationToken)
            : Layered(system, Math.Min(mostWork, ComputationScope.MemoryBudget / BytesPerPair), cancellationToken);

    public int[] SplitsAt(int position) => splits[splits.Length == 1 ? 0 : position];

    private static PairAutomaton? Uniform(UniformAutomaton system, double mostPairs, CancellationToken cancellationToken)
    {
        TransitionTable table = system.Table;
        PairNumbering pairs = new();
        List<int> onWorking = [0, 1], onFailure = [0, 1], ends = [Automaton.Sinks];
        int[] splits = new int[table.Count];
        Pace pace = new(0, cancellationToken);

        // Level by level, so that a layer can leave out the pairs that are not yet in use.
        for (int position = 0, state = Automaton.Sinks;
            position < system.Length && (state < table.Count || onWorking.Count < pairs.End);
            position++)
        {
            for (int pair = onWorking.Count, end = pairs.End; pair < end; pair++, pace.Step(100))
            {
                onWorking.Add(pairs.Next(pairs[pair], table.Layer, failed: false));
                onFailure.Add(pairs.Next(pairs[pair], table.Layer, failed: true));
            }

            for (; state < system[position].End; state++)
            {
                splits[state] = pairs.Of(table.OnWorking[state], table.OnFailure[state]);
            }

            ends.Add(pairs.End);
            if (pairs.End > mostPairs)
            {
                return null;
            }
        }

        // Pairs first met after the last component are never left.
        int[] unfinished = [.. Enumerable.Range(onWorking.Count, pairs.End - onWorking.Count)];
        byte[] outcomes = [0, 1, .. Enumerable.Range(Automaton.Sinks, pairs.End - Automaton.Sinks)
            .Select(pair => (byte)(table.Outcomes[pairs[pair].Better] & ~table.Outcomes[pairs[pair].Worse]))];
        return new(
            new UniformAutomaton(new([.. onWorking, .. unfinished], [.. onFailure, .. unfinished], outcomes, 0), system.Length, [.. ends]),
            [splits]);
    }

    private static PairAutomaton? Layered(Automaton system, double mostPairs, CancellationToken cancellationToken)
    {
        int[][] onWorking = new int[system.Length][], onFailure = new int[system.Length][], splits = new int[system.Length][];
        PairNumbering pairs = new();
        Pace pace = new(0, cancellationToken);
        for (int position = 0; position < system.Length; position++)
        {
            (Layer layer, PairNumbering next) = (system[position], new());
            (onWorking[position], onFailure[position], splits[position]) = (new int[pairs.End], new int[pairs.End], new int[layer.End]);
            onWorking[position][1] = onFailure[position][1] = 1;
            for (int pair = Automaton.Sinks; pair < pairs.End; pair++, pace.Step(100))
            {
                onWorking[position][pair] = next.Next(pairs[pair], layer, failed: false);
                onFailure[position][pair] = next.Next(pairs[pair], layer, failed: true);
            }

            for (int state = layer.First; state < layer.End; state++)
            {
                splits[position][state] = next.Of(layer.OnWorking(state), layer.OnFailure(state));
            }

            if ((mostPairs -= (pairs = next).End) < 0)
            {
                return null;
            }
        }

        return new(new LayeredAutomaton(onWorking, onFailure, 0), splits);
    }

    private readonly record struct Pair(int Better, int Worse);

    private sealed class PairNumbering
    {
        private readonly Numbering<Pair> pairs = new(Automaton.Sinks);

        public int End => pairs.End;

        public Pair this[int number] => pairs[number];

        public int Next(Pair pair, in Layer layer, bool failed) => Of(layer.Next(pair.Better, failed), layer.Next(pair.Worse, failed));

        public int Of(int better, int worse) => (better, worse) switch
        {
            (Automaton.Works, Automaton.Fails) => Automaton.Works,
            (Automaton.Fails, _) or (_, Automaton.Works) => Automaton.Fails,
            _ => better == worse ? Automaton.Fails : pairs.Of(new(better, worse)),
        };
    }
}
