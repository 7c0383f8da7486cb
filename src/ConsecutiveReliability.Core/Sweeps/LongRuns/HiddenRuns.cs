using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Sweeps.LongRuns;

/// <summary>The runs of two-state components under a hidden chain that is the same at every position.</summary>
internal abstract class HiddenRuns<T>
    where T : struct, ISemiring<T>
{
    /// <param name="chain">The components.</param>
    /// <param name="ofWorking">Whether the runs are of working components, and not of failures.</param>
    /// <param name="longest">The longest run that will be asked about, which is shorter than the line.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static HiddenRuns<T> Of(
        ChainMatrices<T> chain, bool ofWorking, int longest, CancellationToken cancellationToken) => chain.Order == 2
        ? new InRows<RowOfTwo<T>, TwoByTwo<T>>(chain, ofWorking, longest, cancellationToken)
        : new InRows<Row<T>, Square<T>>(chain, ofWorking, longest, cancellationToken);

    /// <summary>O(n). The weights of a line that has a run of k, as failing, and of one that has none.</summary>
    public abstract OutcomeWeights<T> OfLine(int k);

    /// <summary>O(n + k²). A ring also fails if the runs that open and close it are k together.</summary>
    public abstract OutcomeWeights<T> OfRing(int k);

    /// <summary>O(n). The weight of a line whose longest run has this length, from 2.</summary>
    public abstract T Longest(int length);

    private sealed class InRows<TRow, TSquare> : HiddenRuns<T>
        where TRow : struct, IRow<TRow, TSquare, T>
        where TSquare : struct, ISquare<TSquare, T>
    {
        private readonly int n;
        private readonly int order;
        private readonly CancellationToken cancellationToken;

        // The first component as a break and as a run, and the end of the line.
        private readonly TRow opensBroken, opensInRun, ones;

        // Read from the end, the line has the transposed matrices.
        private readonly Walk forward;
        private readonly Lazy<Walk> backward;

        public InRows(ChainMatrices<T> chain, bool ofWorking, int longest, CancellationToken cancellationToken)
        {
            (int run, int gap) = ofWorking ? (Symbol.Working, Symbol.Failed) : (Symbol.Failed, Symbol.Working);
            (TSquare extend, TSquare end) = (TSquare.Of(chain.Later[run]), TSquare.Of(chain.Later[gap]));
            (n, order, this.cancellationToken) = (chain.Length, chain.Order, cancellationToken);
            (opensBroken, opensInRun) = (TRow.Of(chain.First[gap][0]), TRow.Of(chain.First[run][0]));
            ones = TRow.Of([.. Enumerable.Repeat(T.One, order)]);
            forward = new(extend, end, longest, cancellationToken);
            backward = new(() => new(TSquare.Transposed(extend), TSquare.Transposed(end), longest, cancellationToken));
        }

        // A line fails at its first run of k. The weights of what follows that sum to 1.
        public override OutcomeWeights<T> OfLine(int k)
        {
            (TRow[] breaks, TRow last) = forward.From(opensBroken, opensInRun, k, n);
            TRow before = default;
            foreach (TRow broken in breaks.AsSpan(0, n - k))
            {
                before += broken;
            }

            TRow withRun = (opensInRun * forward.Powers[k - 1]) + (before * forward.Powers[k]);
            return new(withRun.Dot(ones), last.Dot(ones));
        }

        // What lies between the first break and the last depends only on their distance, and on the first's state.
        public override OutcomeWeights<T> OfRing(int k)
        {
            TRow[] openings =
                [opensBroken, .. forward.Powers.Take(k - 1).Select(power => opensInRun * power * forward.End)];
            TRow[] closings = [.. backward.Value.Powers.Take(k).Select(power => ones * power)];
            OutcomeWeights<T> sum = new(OfLine(k).Fails, T.Zero);
            Pace pace = new((double)order * k, cancellationToken);
            for (int hidden = 0; hidden < order; hidden++)
            {
                TRow unit = TRow.Of([.. Enumerable.Range(0, order).Select(state => state == hidden ? T.One : T.Zero)]);
                TRow[] between = forward.From(unit, default, k, n).Breaks;
                for (int opening = 0; opening < k; opening++, pace.Step((long)order * k))
                {
                    (T weight, int left) = (openings[opening][hidden], n - opening);
                    sum += new OutcomeWeights<T>(
                        weight * Closed(between.AsSpan(0, n - k), closings.AsSpan((k - opening)..Math.Min(k, left))),
                        weight * Closed(between.AsSpan(0, left), closings.AsSpan(0, k - opening)));
                }
            }

            return sum;
        }

        // The longest run is the first of its length: there is none as long before it, and none longer after.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override T Longest(int length)
        {
            TRow[] before = forward.From(opensBroken, opensInRun, length, n - length).Breaks;
            TRow[] after = backward.Value.From(ones, default, length + 1, n - length + 1).Breaks;
            (T sum, TSquare run) = ((opensInRun * forward.Powers[length - 1]).Dot(after[^1]), forward.Powers[length]);
            for (int position = 0; position < before.Length; position++)
            {
                sum += (before[position] * run).Dot(after[^(position + 2)]);
            }

            return sum;
        }

        // The last break with the first of these closing runs, the one before it with the next, and so on.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private static T Closed(ReadOnlySpan<TRow> breaks, ReadOnlySpan<TRow> closings)
        {
            T sum = T.Zero;
            for (int index = 0; index < closings.Length; index++)
            {
                sum += breaks[^(index + 1)].Dot(closings[index]);
            }

            return sum;
        }

        /// <summary>
        /// <see cref="RunLine{T}"/> for equal steps. Every block has the same products, which are powers, and the line
        /// carries a row where that carries a matrix.
        /// </summary>
        private sealed class Walk
        {
            private readonly CancellationToken cancellationToken;

            public Walk(TSquare extend, TSquare end, int longest, CancellationToken cancellationToken)
            {
                (End, Powers, this.cancellationToken) = (end, new TSquare[longest + 1], cancellationToken);
                Powers[0] = TSquare.One;
                Pace pace = new(0, cancellationToken);
                for (int length = 1; length <= longest; length++, pace.Step(extend.Cost))
                {
                    Powers[length] = Powers[length - 1] * extend;
                }
            }

            /// <summary>The weight of a break.</summary>
            public TSquare End { get; }

            /// <summary>The weight of a run of each length.</summary>
            public TSquare[] Powers { get; }

            /// <summary>The ways with no run of k: to a break at each position, and to the last in any state.</summary>
            /// <param name="broken">The first position as a break.</param>
            /// <param name="running">The same as a run.</param>
            /// <param name="k">The length of the run.</param>
            /// <param name="count">The number of positions.</param>
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            public (TRow[] Breaks, TRow Last) From(TRow broken, TRow running, int k, int count)
            {
                // Entry i: the runs that began at i or later in the block before, as they stood at its end.
                (TRow[] breaks, TRow[] older, int block) = (new TRow[count], new TRow[k], k - 1);
                (TSquare[] powers, TSquare extend, TSquare end) = (Powers, Powers[1], End);
                older.AsSpan(0, block).Fill(running);
                breaks[0] = broken;
                Pace pace = new(0, cancellationToken);
                for (int start = 1; start < count; start += block, pace.Step((long)block * extend.Cost))
                {
                    Span<TRow> own = breaks.AsSpan(start, Math.Min(block, count - start));
                    TRow newer = default, later = default;
                    for (int i = 0; i < own.Length; i++)
                    {
                        older[i] = broken * powers[block - i];
                        newer = (newer + broken) * extend;
                        own[i] = broken = (broken + running) * end;
                        running = newer + (older[i + 1] * powers[i + 1]);
                    }

                    for (int i = block - 1; i >= 0; i--)
                    {
                        older[i] = later += older[i];
                    }
                }

                return (breaks, broken + running);
            }
        }
    }
}
