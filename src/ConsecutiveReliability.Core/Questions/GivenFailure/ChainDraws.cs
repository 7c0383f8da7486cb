namespace ConsecutiveReliability.Questions.GivenFailure;

/// <summary>
/// Draws the components of any source given that a window is met: the hidden state where the window starts, then the
/// window and what follows it, and what precedes it backward.
/// </summary>
internal sealed class ChainDraws : WindowDraws
{
    private readonly Source<WideDouble> source;

    // From this position on the arcs are all the same, so windows of one shape share a table.
    private readonly int steadyFrom;

    // The chance of each hidden state before each position.
    private readonly WideDouble[] reach;
    private readonly ChainWindow[] usual;
    private readonly WideDouble[][] sums;

    public ChainDraws(
        WindowUnion windows, Source<WideDouble> source, Repetition? repetition, CancellationToken cancellationToken)
        : base(windows, source.Length)
    {
        (this.source, steadyFrom) = (source, repetition is { Period: 1, Lead: var lead } ? lead : int.MaxValue);
        reach = Reach(source, cancellationToken);
        usual = Array.ConvertAll(Sets, set => Built(set, ChainWindow.Layout(set, set.Count / 4)));
        Pace pace = new(Sets.Sum(set => (long)set.Count), cancellationToken);
        sums = [.. Sets.Select((set, index) => Choice.Sums(Enumerable.Range(0, set.Count).Select(window =>
        {
            (int first, ChainWindow table) = TableOf(index, window);
            pace.Step(table.Weights.Length * (table == usual[index] ? 1 : set.Needed));
            return Entering(first, table)[^1];
        })))];
    }

    /// <summary>The work of finding the risks, and the bytes that each thread holds.</summary>
    public static (double Cost, double Bytes) Needs(WindowUnion union, int n, double hiddenStates, bool isSteady)
    {
        (double cost, double bytes) = (0, 0);
        foreach (WindowSet set in union.Sets)
        {
            // The last windows may go round a seam, and then span much more.
            (double span, double most) = (SpanOf(set, 0), SpanOf(set, set.Count - 1));
            double each = hiddenStates * (set.Needed + 1.0), roundSeam = most > span ? set.Count * span / n : 0;
            double tables = isSteady && set.Weights is null ? 3 : set.Count;
            cost += (20 * set.Count * span) + (4 * Cost.Wide * each * ((tables * span) + (roundSeam * most)));
            bytes = Math.Max(bytes, 16 * each * most) + (32 * each * span);
        }

        return (cost, bytes + (16.0 * n * hiddenStates));

        static int SpanOf(WindowSet set, int window) => ChainWindow.Layout(set, window).Weights.Length;
    }

    protected override WideDouble RiskOf(int set) => sums[set][^1];

    protected override Fill NewFill()
    {
        Arc<WideDouble>[] arcs = new Arc<WideDouble>[source.MostArcs];
        return (set, counting, ref random) =>
        {
            (int first, ChainWindow table) = TableOf(set, Choice.Among(sums[set], ref random));
            int start = Choice.Among(Entering(first, table), ref random);
            int hidden = table.Draw(start, counting.AsSpan(first), arcs, ref random);
            for (int position = first + table.Weights.Length; position < source.Length; position++)
            {
                (int symbol, hidden, _) = source.DrawArc(position, hidden, arcs, ref random);
                counting[position] = symbol == Counted;
            }

            for (int position = first - 1; position >= 0; position--)
            {
                (counting[position], start) = StepBack(position, start, arcs, ref random);
            }

            double built = table == usual[set] ? 0 : table.Weights.Length * (Sets[set].Needed + 1.0);
            return new(1, 4 * Cost.Wide * source.HiddenStates * (source.Length + built));
        };
    }

    private static WideDouble[] Reach(Source<WideDouble> source, CancellationToken cancellationToken)
    {
        (int states, Arc<WideDouble>[] arcs) = (source.HiddenStates, new Arc<WideDouble>[source.MostArcs]);
        WideDouble[] reach = new WideDouble[(source.Length + 1) * states];
        reach[0] = 1;
        Pace pace = new(source.Length, cancellationToken);
        for (int position = 0; position < source.Length; position++, pace.Step(states))
        {
            for (int hidden = 0; hidden < source.HiddenStatesAt(position); hidden++)
            {
                foreach (Arc<WideDouble> arc in arcs.AsSpan(0, source.Arcs(position, hidden, arcs)))
                {
                    reach[((position + 1) * states) + arc.Next] += reach[(position * states) + hidden] * arc.Weight;
                }
            }
        }

        return reach;
    }

    private ChainWindow Built(WindowSet set, (int First, long[] Weights) layout) =>
        new(source, Counted, set, layout.First, layout.Weights);

    private (int First, ChainWindow Table) TableOf(int set, int window)
    {
        ((int first, long[] weights), ChainWindow known) = (ChainWindow.Layout(Sets[set], window), usual[set]);
        bool hasSameArcs = first == known.First
            || (Math.Min(first, known.First) >= steadyFrom
                && source.HiddenStatesAt(known.First) == source.HiddenStates);
        bool isSame = hasSameArcs && weights.SequenceEqual(known.Weights);
        return (first, isSame ? known : Built(Sets[set], (first, weights)));
    }

    // The running sums of the chances that the window is entered in each hidden state, and met.
    private WideDouble[] Entering(int first, ChainWindow table) => Choice.Sums(Enumerable.Range(0, source.HiddenStates)
        .Select(hidden => reach[(first * source.HiddenStates) + hidden] * table.RiskFrom(hidden)));

    // The sum runs in the order of Reach, so it does get to the goal.
    private (bool Counts, int Hidden) StepBack(int position, int after, Arc<WideDouble>[] arcs, ref SeededRandom random)
    {
        int row = position * source.HiddenStates;
        WideDouble goal = reach[row + source.HiddenStates + after] * random.NextUniform(), sum = 0;
        for (int hidden = 0; ; hidden++)
        {
            foreach (Arc<WideDouble> arc in arcs.AsSpan(0, source.Arcs(position, hidden, arcs)))
            {
                if (arc.Next == after && (sum += reach[row + hidden] * arc.Weight) >= goal)
                {
                    return (arc.Symbol == Counted, hidden);
                }
            }
        }
    }
}
