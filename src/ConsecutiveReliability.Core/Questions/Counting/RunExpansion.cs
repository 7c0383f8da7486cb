namespace ConsecutiveReliability.Questions.Counting;

/// <summary>
/// The counts of a run system by inclusion–exclusion, whose cost hardly grows with m and falls as k grows.
/// </summary>
/// <remarks>
/// With u marking runs and d = k − l, one cell has the generating function (1 − xᵏ(1 − u)/(1 − uxᵈ))/(1 − x). Expanding
/// its powers and summing over fewer than m runs gives the ring's counts as the coefficients of (1 + x)ⁿ and, for
/// t ≥ 1, s &lt; m and N = n − kt − ds, (−1)^(t+m−1−s)·C(t+s−1, s)·C(t−1, m−1−s)·(n/N)·C(N, t)·xⁿ⁻ᴺ·(1 + x)ᴺ⁻ᵗ. These
/// are the sums of Makri's Theorem 1 with all but two done.
/// </remarks>
internal static class RunExpansion
{
    public static double HornerCost(RunCells cells) =>
        Budget.Allows(2 * BinomialHorner.Bytes(cells.Places, cells.Places))
            ? TermsCost(cells) + (Math.Pow(cells.Places, 3) / 3000)
            : double.PositiveInfinity;

    public static double RowsCost(RunCells cells) =>
        TermsCost(cells) + (TermCount(cells) * cells.Places * (50 + (cells.Places / 15.0)));

    /// <summary>
    /// The states with fewer than m runs, by their failures. The terms are expanded together, by Horner's rule.
    /// </summary>
    public static BigInteger[] ByHorner(RunCells cells, int last, CancellationToken cancellationToken)
    {
        IEnumerable<BinomialTerm> terms = Terms(cells, cancellationToken);
        BigInteger[] ring = BinomialHorner.Expand(
            terms, last, cells.Places, LimbSweep.Purpose, Budget.UseFloatingPoint, cancellationToken);
        return cells.IsCircular ? ring : ToLine(ring, cells.Places, cancellationToken);
    }

    /// <summary>The same with each term expanded on its own, which is cheaper where they are few.</summary>
    public static BigInteger[] ByRows(RunCells cells, int last, CancellationToken cancellationToken)
    {
        BigInteger[] ring = SumRows(Terms(cells, cancellationToken), TermCount(cells), last, cancellationToken);
        return cells.IsCircular ? ring : ToLine(ring, cells.Places, cancellationToken);
    }

    // A line is a ring of one more component, cut at one that works.
    private static BigInteger[] ToLine(BigInteger[] counts, int n, CancellationToken cancellationToken)
    {
        Pace pace = new(0, cancellationToken);
        for (int failures = 0; failures < counts.Length; failures++, pace.Step(n / 8))
        {
            counts[failures] = counts[failures] * (n - failures) / n;
        }

        return counts;
    }

    private static double TermsCost(RunCells cells) =>
        TermCount(cells) * (2000 + (cells.Places * (Math.Min(cells.K, cells.Places / (double)cells.K) + 8) / 40));

    private static double TermCount(RunCells cells) =>
        1 + Enumerable.Range(0, cells.M).Sum(s => Math.Max(0.0, LastT(cells, s) - (cells.M - s) + 1));

    private static int LastT(RunCells cells, int s) =>
        (int)((cells.Places - ((long)cells.Stride * s)) / (cells.K + 1L));

    private static BigInteger[] SumRows(
        IEnumerable<BinomialTerm> terms, double count, int last, CancellationToken cancellationToken)
    {
        BigInteger[] sums = new BigInteger[last + 1];
        Pace pace = new(count, cancellationToken), withinRow = new(0, cancellationToken);
        foreach ((BigInteger factor, int power, int exponent) in terms.Where(term => term.Power <= last))
        {
            BigInteger[] row = Binomials.Row(exponent, Math.Min(exponent, last - power), factor, cancellationToken);
            for (int i = 0; i < row.Length; i++, withinRow.Step(last / 16))
            {
                sums[power + i] += row[i];
            }

            pace.Step((long)row.Length * last / 8);
        }

        return sums;
    }

    // By falling exponent, from one series in t for each s.
    private static IEnumerable<BinomialTerm> Terms(RunCells cells, CancellationToken cancellationToken)
    {
        (int n, int m, int k, int d, _) = cells;
        yield return new(1, 0, n);
        PriorityQueue<(int S, int T, BinomialProduct Product), long> series = new();
        for (int s = 0; s < m; s++)
        {
            Enqueue(s, m - s, new(3, cancellationToken));
        }

        while (series.TryDequeue(out (int S, int T, BinomialProduct Product) next, out long taken))
        {
            (int s, int t, int left) = (next.S, next.T, (int)(n - taken) + next.T);
            BigInteger size = next.Product.At((t + s - 1, s), (t - 1, m - 1 - s), (left, t)) * n / left;
            yield return new(Binomials.Signed(size, t + m - 1 - s), n - left, left - t);
            Enqueue(s, t + 1, next.Product);
        }

        void Enqueue(int s, int t, BinomialProduct product)
        {
            if (t <= LastT(cells, s))
            {
                series.Enqueue((s, t, product), ((k + 1L) * t) + ((long)d * s));
            }
        }
    }
}
