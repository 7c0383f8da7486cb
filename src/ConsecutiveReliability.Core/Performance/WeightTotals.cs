using System.Runtime.InteropServices;

namespace ConsecutiveReliability;

/// <summary>
/// The joint law of the total weight and the number of working components: Li and Zuo's universal generating function, in any number
/// system. Only totals that can occur are kept. Each has a row of values, one for each context of the chain and each count up to the goal.
/// </summary>
internal sealed class WeightTotals<T>
    where T : struct, ISemiring<T>
{
    private const string Purpose = "The totals of these weights", Remedy = "round the weights to fewer digits";

    private readonly Chain<T> alive;
    private readonly int minWorking;
    private readonly BigInteger? cap;
    private readonly double bytesPerValue;
    private readonly int row;
    private List<BigInteger> totals = [0];
    private T[] values;
    private Pace pace;

    /// <param name="states">The whole-number weights of a component, with their chances.</param>
    /// <param name="alive">Which components are alive. The others give no weight.</param>
    /// <param name="minWorking">Counts of working components stop here.</param>
    /// <param name="cap">Totals stop here, if given.</param>
    /// <param name="bytesPerValue">What one value takes at most.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public WeightTotals(
        Func<int, (BigInteger Weight, T Chance)[]> states,
        Chain<T> alive,
        int minWorking,
        BigInteger? cap,
        double bytesPerValue,
        CancellationToken cancellationToken)
    {
        (this.alive, this.minWorking, this.cap, this.bytesPerValue) = (alive, minWorking, cap, bytesPerValue);
        row = Budget.ReserveArray(alive.Contexts * (minWorking + 1.0), bytesPerValue, Purpose, "use fewer components");
        values = new T[row];
        values[0] = T.One;
        pace = new(0, cancellationToken);
        Pace progress = new(alive.Length, cancellationToken);
        for (int position = 0; position < alive.Length; position++, progress.Step(10L * values.Length))
        {
            Include([.. Moves(position, states(position))]);
        }
    }

    /// <summary>The weight of too few components working, and that of each total with enough, from the lowest.</summary>
    public (T TooFew, (BigInteger Total, T Chance)[] Levels) Outcome()
    {
        T tooFew = T.Zero;
        T[] enough = new T[totals.Count];
        for (int i = 0; i < values.Length; i++, pace.Step(tooFew.Cost))
        {
            (int context, int working) = Math.DivRem(i % row, minWorking + 1);
            ref T sum = ref working == minWorking ? ref enough[i / row] : ref tooFew;
            sum += values[i] * alive.Closing(context);
        }

        return (tooFew, [.. totals.Zip(enough).Where(level => !level.Second.IsZero)]);
    }

    /// <summary>The weights of enough components working with a total of at least <paramref name="goal"/>, and of everything else.</summary>
    public (T Reaches, T Misses) Reaching(BigInteger goal)
    {
        (T tooFew, (BigInteger Total, T Chance)[] levels) = Outcome();
        return levels.Aggregate((Reaches: T.Zero, Misses: tooFew), (sums, level) =>
            level.Total >= goal ? (sums.Reaches + level.Chance, sums.Misses) : (sums.Reaches, sums.Misses + level.Chance));
    }

    private IEnumerable<Move> Moves(int position, (BigInteger Weight, T Chance)[] states) =>
        Enumerable.Range(0, alive.ContextsAt(position)).SelectMany(context =>
        {
            (T lives, T dies) = alive.Weights(position, context);
            return states.Select(state => new Move(state.Weight, context, alive.AfterWorking(context), lives * state.Chance))
                .Append(new(0, context, alive.AfterFailure(context), dies));
        }).Where(move => !move.Chance.IsZero);

    private void Include(Move[] moves)
    {
        List<BigInteger> reached = moves.Select(move => move.Weight).Distinct().Aggregate(new List<BigInteger>(), Merged);
        T[] next = new T[reached.Count * row];
        ReadOnlySpan<BigInteger> targets = CollectionsMarshal.AsSpan(reached);
        foreach (Move move in moves)
        {
            int gain = move.Weight.Sign;
            for (int from = 0, to = 0; from < totals.Count; from++)
            {
                BigInteger total = Shifted(from, move.Weight);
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
    private List<BigInteger> Merged(List<BigInteger> sorted, BigInteger weight)
    {
        List<BigInteger> union = new(Math.Max(sorted.Count, totals.Count) + 16);
        double bytesEach = (2 * bytesPerValue) + ((192.0 + (3 * Shifted(totals.Count - 1, weight).GetByteCount())) / row);
        for (int old = 0, added = 0; old < sorted.Count || added < totals.Count; pace.Step(20))
        {
            BigInteger total = added == totals.Count ? sorted[old] : Shifted(added, weight);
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

    private BigInteger Shifted(int index, BigInteger weight) => cap is { } most ? BigInteger.Min(totals[index] + weight, most) : totals[index] + weight;

    /// <summary>One way a component can turn out: the weight it adds, the contexts before and after it, and its chance.</summary>
    private readonly record struct Move(BigInteger Weight, int From, int To, T Chance);
}
