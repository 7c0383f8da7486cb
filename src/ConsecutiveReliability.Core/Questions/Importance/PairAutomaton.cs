namespace ConsecutiveReliability.Questions.Importance;

/// <summary>
/// Follows a monotone system along two states at once, after one component has worked in the first and failed in the
/// second. It ends in <see cref="Automaton.Works"/> where that component is critical, so its sweep gives importance
/// with no subtraction.
/// </summary>
/// <remarks>
/// A run of k has k²/2 pairs, but only k between neighbours. Where states are in order from better to worse, the pair
/// (a, c) is critical exactly when one of (a, b) and (b, c) is. So a state's split may be chained: the split of an
/// earlier state, and one short pair more.
/// </remarks>
internal sealed class PairAutomaton
{
    private const int BytesPerPair = 96;

    // For each position, or once for a uniform system: the pair that each state of the system splits into.
    private readonly int[][] splits;

    // For chained splits, the earlier state whose split each one adds to, or a sink for none.
    private readonly int[]? links;

    private PairAutomaton(Automaton pairs, int[][] splits, int[]? links) =>
        (Pairs, this.splits, this.links) = (pairs, splits, links);

    public Automaton Pairs { get; }

    /// <summary>
    /// Null if a sweep of the pairs would visit more than <paramref name="mostWork"/> states,
    /// or might not fit the budget.
    /// </summary>
    public static PairAutomaton? TryBuild(Automaton system, double mostWork, CancellationToken cancellationToken) =>
        system is UniformAutomaton uniform
            ? Uniform(uniform, null, mostWork, cancellationToken) ?? TryChained(uniform, mostWork, cancellationToken)
            : Layered(system, Math.Min(mostWork, ComputationScope.MemoryBudget / BytesPerPair), cancellationToken);

    /// <summary>
    /// As <see cref="TryBuild"/> with chained splits, and null too if the states turn out not to be in order.
    /// </summary>
    public static PairAutomaton? TryChained(
        UniformAutomaton system, double mostWork, CancellationToken cancellationToken)
    {
        TransitionTable table = system.Table;
        int[] links = new int[table.Count], lastOnWorking = new int[table.Count], lastOnFailure = new int[table.Count];
        for (int state = Automaton.Sinks; state < table.Count; state++)
        {
            (int better, int worse) = (table.OnWorking[state], table.OnFailure[state]);
            links[state] = Math.Max(lastOnWorking[better], lastOnFailure[worse]);
            lastOnWorking[better] = better < Automaton.Sinks ? 0 : state;
            lastOnFailure[worse] = worse < Automaton.Sinks ? 0 : state;
        }

        return Uniform(system, links, mostWork, cancellationToken);
    }

    public int[] SplitsAt(int position) => splits[splits.Length == 1 ? 0 : position];

    /// <summary>
    /// The weight with which the pair in each state's split counts: the ways to it, and to every state chained to it.
    /// </summary>
    public ReadOnlySpan<T> WeightsOfSplits<T>(in Layer layer, ReadOnlySpan<T> ways, Span<T> buffer)
        where T : struct, ISemiring<T>
    {
        if (links is null)
        {
            return ways;
        }

        ways[layer.First..layer.End].CopyTo(buffer[layer.First..]);
        for (int state = layer.End - 1; state >= layer.First; state--)
        {
            if (links[state] >= layer.First)
            {
                buffer[links[state]] += buffer[state];
            }
        }

        return buffer;
    }

    private static PairAutomaton? Uniform(
        UniformAutomaton system, int[]? links, double mostWork, CancellationToken cancellationToken)
    {
        double mostPairs = Math.Min(
            mostWork * system.Width / Math.Max(1, system.Visits), ComputationScope.MemoryBudget / BytesPerPair);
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
                onWorking.Add(pairs.Next(pairs[pair], table.Layer, Symbol.Working));
                onFailure.Add(pairs.Next(pairs[pair], table.Layer, Symbol.Failed));
            }

            for (; state < system[position].End; state++)
            {
                (int better, int worse, int link) =
                    (table.OnWorking[state], table.OnFailure[state], links?[state] ?? 0);
                splits[state] = link < Automaton.Sinks ? pairs.Of(better, worse)
                    : table.OnWorking[link] == better ? pairs.Of(table.OnFailure[link], worse)
                    : pairs.Of(better, table.OnWorking[link]);
            }

            ends.Add(pairs.End);
            if (pairs.End > mostPairs || (links is not null && pairs.HasReversal))
            {
                return null;
            }
        }

        (int Better, int Worse)[] ending = [.. Enumerable.Range(Automaton.Sinks, pairs.End - Automaton.Sinks)
            .Select(pair => (table.Outcomes[pairs[pair].Better], table.Outcomes[pairs[pair].Worse]))];
        if (links is not null && ending.Contains((Automaton.Fails, Automaton.Works)))
        {
            return null;
        }

        // Pairs first met after the last component are never left.
        int[] unfinished = [.. Enumerable.Range(onWorking.Count, pairs.End - onWorking.Count)];
        byte[] outcomes = [0, 1, .. ending.Select(pair => (byte)(pair.Better & ~pair.Worse))];
        TransitionTable pairTable = new([[.. onWorking, .. unfinished], [.. onFailure, .. unfinished]], outcomes, 0);
        return new(new UniformAutomaton(pairTable, system.Length, [.. ends]), [splits], links);
    }

    private static PairAutomaton? Layered(Automaton system, double mostPairs, CancellationToken cancellationToken)
    {
        int[][][] tables = new int[system.Length][][];
        int[][] splits = new int[system.Length][];
        PairNumbering pairs = new();
        Pace pace = new(0, cancellationToken);
        for (int position = 0; position < system.Length; position++)
        {
            (Layer layer, PairNumbering next) = (system[position], new());
            int[][] table = tables[position] = LayeredBuilder.NewTable(Symbol.Binary, pairs.End);
            splits[position] = new int[layer.End];
            for (int pair = Automaton.Sinks; pair < pairs.End; pair++, pace.Step(100))
            {
                table[Symbol.Working][pair] = next.Next(pairs[pair], layer, Symbol.Working);
                table[Symbol.Failed][pair] = next.Next(pairs[pair], layer, Symbol.Failed);
            }

            for (int state = layer.First; state < layer.End; state++)
            {
                splits[position][state] = next.Of(layer.OnWorking(state), layer.OnFailure(state));
            }

            (pairs, mostPairs) = (next, mostPairs - next.End);
            if (mostPairs < 0)
            {
                return null;
            }
        }

        return new(new LayeredAutomaton(tables, 0), splits, null);
    }

    private readonly record struct Pair(int Better, int Worse);

    private sealed class PairNumbering
    {
        private readonly Numbering<Pair> pairs = new(Automaton.Sinks);

        public int End => pairs.End;

        /// <summary>Whether some pair has been met whose worse state may work where its better one fails.</summary>
        public bool HasReversal { get; private set; }

        public Pair this[int number] => pairs[number];

        public int Next(Pair pair, in Layer layer, int symbol) =>
            Of(layer.Next(pair.Better, symbol), layer.Next(pair.Worse, symbol));

        public int Of(int better, int worse)
        {
            bool isNeverCritical = better == Automaton.Fails || worse == Automaton.Works;
            HasReversal |= isNeverCritical && better != worse;
            return isNeverCritical || better == worse ? Automaton.Fails
                : (better, worse) == (Automaton.Works, Automaton.Fails) ? Automaton.Works
                : pairs.Of(new(better, worse));
        }
    }
}
