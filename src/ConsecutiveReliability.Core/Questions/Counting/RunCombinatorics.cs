namespace ConsecutiveReliability;

/// <summary>
/// The counts behind m-consecutive-k,l-out-of-n:F systems, as the papers define them. A run is k failures in a row that
/// share at most l with the run before. Each call gives one number; <c>SystemStructure.PathCounts</c> is much faster
/// for all of a system's.
/// </summary>
public static class RunCombinatorics
{
    private const string Purpose = "The count", Remedy = "use smaller arguments";

    /// <summary>
    /// C(γ, r; m − 1): the ways to put γ indistinguishable balls into r distinguishable cells,
    /// none of which holds more than m − 1.
    /// </summary>
    /// <remarks>Makri, "On circular m-consecutive-k,l-out-of-n:F systems", Corollary 1.</remarks>
    /// <param name="balls">γ.</param>
    /// <param name="cells">r.</param>
    /// <param name="capacity">The most that one cell holds, m − 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentOutOfRangeException">A number is negative.</exception>
    /// <exception cref="LimitExceededException">The count is past the exact size limit.</exception>
    public static BigInteger Allocations(
        int balls, int cells, int capacity, CancellationToken cancellationToken = default) =>
        Allocations(balls, cells, capacity, 0, 0, cancellationToken);

    /// <summary>The ways to put indistinguishable balls into distinguishable cells of two capacities.</summary>
    /// <remarks>Makri, "On circular m-consecutive-k,l-out-of-n:F systems", Lemma 1.</remarks>
    /// <param name="balls">The number of balls.</param>
    /// <param name="cells">The number of cells of the first kind.</param>
    /// <param name="capacity">The most that one of those holds.</param>
    /// <param name="otherCells">The number of cells of the second kind.</param>
    /// <param name="otherCapacity">The most that one of those holds.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <inheritdoc cref="Allocations(int, int, int, CancellationToken)" path="/exception"/>
    public static BigInteger Allocations(
        int balls,
        int cells,
        int capacity,
        int otherCells,
        int otherCapacity,
        CancellationToken cancellationToken = default)
    {
        long room = (long)Require.AtLeast(cells, 0) * Require.AtLeast(capacity, 0);
        room += (long)Require.AtLeast(otherCells, 0) * Require.AtLeast(otherCapacity, 0);

        // The empty places can be counted in place of the balls.
        long fewer = Math.Min(Require.AtLeast(balls, 0), room - balls), all = (long)cells + otherCells;
        if (fewer <= 0)
        {
            return fewer == 0 ? 1 : 0;
        }

        Budget.ReserveExact(Binomials.Bits(fewer + all - 1, fewer), Purpose, Remedy);
        BinomialProduct product = new(3, cancellationToken);
        BigInteger sum = 0;
        for (long i = 0, left = fewer; i <= cells && left >= 0; i++, left -= capacity + 1L)
        {
            for (long j = 0, rest = left; j <= otherCells && rest >= 0; j++, rest -= otherCapacity + 1L)
            {
                sum += Binomials.Signed(product.At((cells, i), (otherCells, j), (rest + all - 1, rest)), i + j);
            }
        }

        return sum;
    }

    /// <summary>
    /// Eryilmaz and Mahmoud's rᵢ(n): the states of a line with i working components and fewer than m runs.
    /// </summary>
    /// <param name="n">The number of components.</param>
    /// <param name="m">The number of runs that fail the system.</param>
    /// <param name="k">The length of a run.</param>
    /// <param name="l">The overlap, below k.</param>
    /// <param name="working">i, from 0 to n.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentOutOfRangeException">A number is out of its range.</exception>
    /// <exception cref="LimitExceededException">The count is past the exact size limit.</exception>
    public static BigInteger LinearPathCount(
        int n, int m, int k, int l, int working, CancellationToken cancellationToken = default) =>
        States(n, k, l, working, (0, Require.AtLeast(m, 1)), isCircular: false, cancellationToken);

    /// <summary>Makri's rᵢ(n): the states of a ring with i working components and fewer than m runs.</summary>
    /// <remarks>
    /// A ring with no working component holds ⌊n/(k − l)⌋ runs if n ≥ k, so r₀ may be 1 where Makri sets it to 0.
    /// </remarks>
    /// <inheritdoc cref="LinearPathCount"/>
    public static BigInteger CircularPathCount(
        int n, int m, int k, int l, int working, CancellationToken cancellationToken = default) =>
        States(n, k, l, working, (0, Require.AtLeast(m, 1)), isCircular: true, cancellationToken);

    /// <summary>
    /// The states of a line with i working components and exactly x runs: one term of <see cref="LinearPathCount"/>.
    /// </summary>
    /// <param name="n">The number of components.</param>
    /// <param name="runs">x.</param>
    /// <param name="k">The length of a run.</param>
    /// <param name="l">The overlap, below k.</param>
    /// <param name="working">i, from 0 to n.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <inheritdoc cref="LinearPathCount" path="/exception"/>
    public static BigInteger LinearStatesWithRuns(
        int n, int runs, int k, int l, int working, CancellationToken cancellationToken = default) =>
        States(n, k, l, working, (Require.AtLeast(runs, 0), runs + 1L), isCircular: false, cancellationToken);

    /// <summary>Makri's rᵢ,ₓ(n): the states of a ring with i working components and exactly x runs.</summary>
    /// <inheritdoc cref="LinearStatesWithRuns"/>
    public static BigInteger CircularStatesWithRuns(
        int n, int runs, int k, int l, int working, CancellationToken cancellationToken = default) =>
        States(n, k, l, working, (Require.AtLeast(runs, 0), runs + 1L), isCircular: true, cancellationToken);

    private static BigInteger States(
        int n,
        int k,
        int l,
        int working,
        (long Least, long End) runs,
        bool isCircular,
        CancellationToken cancellationToken)
    {
        Require.InRange(l, 0, Require.AtLeast(k, 1) - 1);
        Require.InRange(working, 0, Require.AtLeast(n, 1));
        Budget.ReserveExact(Binomials.Bits(n, working), Purpose, Remedy);
        if (isCircular && working == 0)
        {
            int held = n >= k ? n / (k - l) : 0;
            return held >= runs.Least && held < runs.End ? 1 : 0;
        }

        long cells = isCircular ? working : working + 1L;
        BigInteger placements = Placements(n - working, cells, runs.End, k, k - l, cancellationToken)
            - (runs.Least == 0 ? 0 : Placements(n - working, cells, runs.Least, k, k - l, cancellationToken));
        return isCircular ? placements * n / working : placements;
    }

    // The ways to put failures into cells with fewer than m runs in all,
    // by the generating function that RunExpansion describes.
    private static BigInteger Placements(
        long failures, long cells, long m, long k, long stride, CancellationToken cancellationToken)
    {
        BinomialProduct product = new(4, cancellationToken);
        BigInteger sum = product.At((0, 0), (0, 0), (0, 0), (failures + cells - 1, failures));
        for (long t = 1; t <= cells && k * t <= failures; t++)
        {
            long first = Math.Max(0, m - t), last = Math.Min(m - 1, (failures - (k * t)) / stride);

            // Going up and down in turn keeps each term next to the one before.
            for (long i = 0; i <= last - first; i++)
            {
                long s = t % 2 == 0 ? first + i : last - i, rest = failures - (k * t) - (stride * s);
                BigInteger size = product.At((cells, t), (t + s - 1, s), (t - 1, m - 1 - s), (rest + cells - 1, rest));
                sum += Binomials.Signed(size, t + m - 1 - s);
            }
        }

        return sum;
    }
}
