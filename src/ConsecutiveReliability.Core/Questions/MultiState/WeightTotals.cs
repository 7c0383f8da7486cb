using System.Runtime.InteropServices;

namespace ConsecutiveReliability.Questions.MultiState;

/// <summary>
/// The joint law of the total weight and the number of working components: Li and Zuo's universal generating function,
/// in any number system. Only totals that can occur are kept. Each has a row of values, one for each hidden state and
/// each count up to the goal.
/// </summary>
internal sealed class WeightTotals<T, TTotal>
    where T : struct, ISemiring<T>
    where TTotal : struct, IBinaryInteger<TTotal>
{
    private const string Purpose = "The totals of these weights", Remedy = "round the weights to fewer digits";

    private readonly Source<T> alive;
    private readonly int minWorking;
    private readonly TTotal cap;
    private readonly double bytesPerValue;
    private readonly int row;
    private List<TTotal> totals = [TTotal.Zero];
    private T[] values;
    private Pace pace;

    /// <param name="states">The whole-number weights of a component, with their chances.</param>
    /// <param name="alive">Which components are alive. The others give no weight.</param>
    /// <param name="minWorking">Counts of working components stop here.</param>
    /// <param name="cap">Totals stop here.</param>
    /// <param name="bytesPerValue">What one value takes at most.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public WeightTotals(
        Func<int, (BigInteger Weight, T Chance)[]> states,
        Source<T> alive,
        int minWorking,
        TTotal cap,
        double bytesPerValue,
        CancellationToken cancellationToken)
    {
        (this.alive, this.minWorking, this.cap, this.bytesPerValue) = (alive, minWorking, cap, bytesPerValue);
        row = Budget.ReserveArray(
            alive.HiddenStates * (minWorking + 1.0), bytesPerValue, Purpose, "use fewer components");
        values = new T[row];
        values[0] = T.One;
        pace = new(0, cancellationToken);
        Pace progress = new(alive.Length, cancellationToken);
        for (int position = 0; position < alive.Length; position++, progress.Step(10L * values.Length))
        {
            Include([.. Moves(position, states(position)).Where(move => !move.Chance.IsZero)]);
        }
    }

    public WeightLaw<T> Law()
    {
        T tooFew = T.Zero;
        T[] enough = new T[totals.Count];
        for (int i = 0; i < values.Length; i++, pace.Step(tooFew.Cost))
        {
            (int hidden, int working) = Math.DivRem(i % row, minWorking + 1);
            ref T sum = ref working == minWorking ? ref enough[i / row] : ref tooFew;
            sum += values[i] * alive.Closing(hidden);
        }

        return new(
            tooFew, [.. totals.Select(BigInteger.CreateChecked).Zip(enough).Where(level => !level.Second.IsZero)]);
    }

    private IEnumerable<Move> Moves(int position, (BigInteger Weight, T Chance)[] states)
    {
        Arc<T>[] arcs = new Arc<T>[alive.MostArcs];
        for (int hidden = 0; hidden < alive.HiddenStatesAt(position); hidden++)
        {
            foreach (Arc<T> arc in arcs.Take(alive.Arcs(position, hidden, arcs)))
            {
                foreach ((BigInteger weight, T chance) in arc.Symbol == Symbol.Working ? states : [(0, T.One)])
                {
                    yield return new(TTotal.CreateChecked(weight), hidden, arc.Next, arc.Weight * chance);
                }
            }
        }
    }

    private void Include(Move[] moves)
    {
        List<TTotal> reached = moves.Select(move => move.Weight).Distinct().Aggregate(new List<TTotal>(), Merged);
        T[] next = new T[reached.Count * row];
        ReadOnlySpan<TTotal> targets = CollectionsMarshal.AsSpan(reached);
        foreach (Move move in moves)
        {
            int gain = TTotal.Sign(move.Weight);
            for (int from = 0, to = 0; from < totals.Count; from++)
            {
                TTotal total = Shifted(from, move.Weight);
                while (targets[to] != total)
                {
                    to++;
                }

                ReadOnlySpan<T> before = values.AsSpan((from * row) + (move.From * (minWorking + 1)), minWorking + 1);
                Span<T> after = next.AsSpan((to * row) + (move.To * (minWorking + 1)), minWorking + 1);
                for (int working = 0; working <= minWorking; working++)
                {
                    if (!before[working].IsZero)
                    {
                        after[Math.Min(working + gain, minWorking)] += before[working] * move.Chance;
                    }
                }

                pace.Step(20 + ((long)after.Length * after[^1].Cost));
            }
        }

        (totals, values) = (reached, next);
    }

    // The sorted union of a list and the totals with a weight added.
    private List<TTotal> Merged(List<TTotal> sorted, TTotal weight)
    {
        List<TTotal> union = new(sorted.Count + totals.Count);
        double bytesEach =
            (2 * bytesPerValue) + ((192.0 + (3 * Shifted(totals.Count - 1, weight).GetByteCount())) / row);
        for (int old = 0, added = 0; old < sorted.Count || added < totals.Count; pace.Step(20))
        {
            TTotal total = added == totals.Count ? sorted[old] : Shifted(added, weight);
            if (old < sorted.Count && sorted[old] <= total)
            {
                total = sorted[old++];
            }
            else
            {
                added++;
            }

            if (union.Count == 0 || union[^1] != total)
            {
                union.Add(total);
            }
        }

        Budget.ReserveArray((double)union.Count * row, bytesEach, Purpose, Remedy);
        return union;
    }

    private TTotal Shifted(int index, TTotal weight) => TTotal.Min(totals[index] + weight, cap);

    /// <summary>
    /// One way a component can turn out: the weight it adds, the hidden states before and after it, and its chance.
    /// </summary>
    private readonly record struct Move(TTotal Weight, int From, int To, T Chance);
}
