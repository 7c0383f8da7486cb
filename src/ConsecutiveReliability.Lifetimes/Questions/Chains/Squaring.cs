using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Questions.Chains;

/// <summary>
/// A small chain at a time, from its matrices of transition over times that double. The work grows only with the
/// logarithm of the spread of the rates.
/// </summary>
/// <remarks>A row has an entry for each state, and a last one for the chain's end.</remarks>
internal sealed class Squaring : Transient
{
    private const double Settled = 1e-12;

    private readonly JumpChain<WideDouble> chain;
    private readonly int terms;
    private readonly List<WideDouble[][]> levels = [];

    // The time of the first level. It is a power of two, so any time splits into those of the levels exactly.
    private readonly double shortest;
    private bool isSettled;

    public Squaring(RepairChain description, CancellationToken cancellationToken)
    {
        chain = new(description.Build<WideDouble>(cancellationToken));
        terms = (2 * description.Depth) + 25;
        shortest = Math.ScaleB(1, -(int)Math.Ceiling(chain.Rate.Log / Math.Log(2)));
        levels.Add(Batch.Map(
            [.. Enumerable.Range(0, Count)],
            terms * description.StepCost,
            state => ShortlyAfter(state, shortest),
            cancellationToken));
    }

    private int Count => chain.Count;

    private double Longest => Math.ScaleB(shortest, levels.Count - 1);

    protected override Instant Find(double t, WideDouble negligible, CancellationToken cancellationToken)
    {
        while (!isSettled && Longest <= t / 2)
        {
            Square(cancellationToken);
        }

        if (isSettled && t >= Longest)
        {
            Instant last = Read(levels[^1][0]);
            WideDouble since = chain.EndsAtOutage ? last.Hazard * (t - Longest) : 0;
            return last with { Survival = last.Survival.And(CumulativeHazard.ToSurvival(since)) };
        }

        WideDouble[] row = ShortlyAfter(0, t % shortest);
        for (int level = 0; level < levels.Count; level++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            double span = Math.ScaleB(shortest, level);
            row = t % (2 * span) >= span ? Times(row, levels[level]) : row;
        }

        return Read(row);
    }

    // Rounding would otherwise make or lose mass, and each squaring would double that.
    private static WideDouble[] Normalized(WideDouble[] row)
    {
        WideDouble total = row.Total();
        return Array.ConvertAll(row, mass => mass / total);
    }

    private Instant Read(WideDouble[] row) =>
        chain.Read(Normalized(row[..Count]), Probability.Share(row[..Count].Total(), row[Count]));

    private void Square(CancellationToken cancellationToken)
    {
        Budget.Reserve(
            16.0 * (levels.Count + 1) * Count * Count, "The powers of the repairs", "ask for an earlier time");
        WideDouble[][] last = levels[^1];
        levels.Add(Batch.Map(last, Cost.Wide * Count * Count, row => Times(row, last), cancellationToken));
        isSettled =
            ChainNumbers.Agree<WideDouble>(Normalized(last[0][..Count]), Normalized(levels[^1][0][..Count]), Settled);
    }

    private WideDouble[] Times(WideDouble[] row, WideDouble[][] matrix)
    {
        WideDouble[] product = new WideDouble[row.Length];
        product[Count] = row[Count];
        for (int from = 0; from < Count; from++)
        {
            for (int to = 0; to < product.Length; to++)
            {
                product[to] += row[from] * matrix[from][to];
            }
        }

        return Normalized(product);
    }

    // The Poisson mixture of the steps, for a time with at most one event expected.
    private WideDouble[] ShortlyAfter(int state, double t)
    {
        WideDouble[] row = new WideDouble[Count + 1], masses = new WideDouble[Count], spare = new WideDouble[Count];
        masses[state] = 1;
        WideDouble weight = 1, ended = 0;
        for (int step = 0; step < terms; step++)
        {
            for (int to = 0; to < Count; to++)
            {
                row[to] += weight * masses[to];
            }

            row[Count] += weight * ended;
            ended += chain.EndsAtOutage ? chain.Outages(masses) / chain.Rate : 0;
            chain.Step(masses, spare);
            (masses, spare) = (spare, masses);
            weight = weight * chain.Rate * t / (step + 1);
        }

        return Normalized(row);
    }
}
