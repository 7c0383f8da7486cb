namespace ConsecutiveReliability.Questions.GivenFailure;

/// <summary>
/// One window along a hidden chain. For each position that it spans, each hidden state and each weight that may still
/// be missing, it holds the chance that the rest makes that up. Immutable once it is built.
/// </summary>
internal sealed class ChainWindow
{
    // In place of a weight, at the ends of an onset.
    private const long MustNotCount = -1, MustCount = -2;

    private readonly Source<WideDouble> source;
    private readonly (int Symbol, int Width, bool NoMore) counts;
    private readonly WideDouble[] table;

    public ChainWindow(Source<WideDouble> source, int counted, WindowSet set, int first, long[] weights)
    {
        (this.source, counts, First, Weights) = (source, (counted, (int)set.Needed + 1, set is Onsets), first, weights);
        table = new WideDouble[(weights.Length + 1) * source.HiddenStates * counts.Width];
        for (int hidden = 0; hidden < source.HiddenStates; hidden++)
        {
            table[IndexOf(weights.Length, hidden)] = 1;
        }

        Arc<WideDouble>[] arcs = new Arc<WideDouble>[source.MostArcs];
        for (int step = weights.Length - 1; step >= 0; step--)
        {
            for (int hidden = 0; hidden < source.HiddenStatesAt(first + step); hidden++)
            {
                Span<WideDouble> row = table.AsSpan(IndexOf(step, hidden), counts.Width);
                foreach (Arc<WideDouble> arc in arcs.AsSpan(0, source.Arcs(first + step, hidden, arcs)))
                {
                    for (int missing = 0; missing < row.Length; missing++)
                    {
                        row[missing] += Through(step, arc, missing, out _);
                    }
                }
            }
        }
    }

    /// <summary>The position that it was built at.</summary>
    public int First { get; }

    /// <summary>What each position from there adds if it counts.</summary>
    public long[] Weights { get; }

    /// <summary>The first position that a window spans, and the weights from there to its last.</summary>
    public static (int First, long[] Weights) Layout(WindowSet set, int window)
    {
        int[] members = new int[set.Size];
        set.Members(window, members);
        (int Position, long Weight)[] ends = (set as Onsets)?.Ends(window) is var (leaving, entering)
            ? [(leaving, MustNotCount), (entering, MustCount)]
            : [];
        (int Position, long Weight)[] all = [.. members.Select(member => (member, set.WeightOf(member))), .. ends];
        int first = all.Min(each => each.Position);
        long[] weights = new long[all.Max(each => each.Position) - first + 1];
        Array.ForEach(all, each => weights[each.Position - first] = each.Weight);
        return (first, weights);
    }

    /// <summary>The chance that it is met, from a hidden state before its first position.</summary>
    public WideDouble RiskFrom(int hidden) => table[IndexOf(0, hidden) + counts.Width - 1];

    /// <summary>Draws its span given that it is met, and gives the hidden state after that.</summary>
    public int Draw(int hidden, Span<bool> counting, Span<Arc<WideDouble>> arcs, ref SeededRandom random)
    {
        for (int step = 0, missing = counts.Width - 1; step < Weights.Length; step++)
        {
            WideDouble goal = table[IndexOf(step, hidden) + missing] * random.NextUniform(), sum = 0;
            (int before, int count) = (missing, source.Arcs(First + step, hidden, arcs));
            for (int arc = 0; arc < count && sum < goal; arc++)
            {
                sum += Through(step, arcs[arc], before, out missing);
                (counting[step], hidden) = (arcs[arc].Symbol == counts.Symbol, arcs[arc].Next);
            }
        }

        return hidden;
    }

    private int IndexOf(int step, int hidden) => ((step * source.HiddenStates) + hidden) * counts.Width;

    // The chance of taking an arc and then meeting the window.
    private WideDouble Through(int step, Arc<WideDouble> arc, int missing, out int left)
    {
        (long weight, bool isCounted) = (Weights[step], arc.Symbol == counts.Symbol);
        long rest = missing - (isCounted ? Math.Max(0, weight) : 0);
        left = (int)Math.Max(0, rest);
        return weight == (isCounted ? MustNotCount : MustCount) || (rest < 0 && counts.NoMore)
            ? 0
            : arc.Weight * table[IndexOf(step + 1, arc.Next) + left];
    }
}
