using MathNet.Numerics.LinearAlgebra.Double;
using MathNet.Numerics.LinearAlgebra.Double.Solvers;
using MathNet.Numerics.LinearAlgebra.Solvers;

namespace ConsecutiveReliability.Benchmarks;

/// <summary>A consecutive line of unequal parts, each repaired some hundred times faster than it fails.</summary>
internal sealed class RepairedLine
{
    private readonly int n;
    private readonly int run;
    private readonly double[] rates;
    private readonly double[] repairTimes;
    private readonly LifetimeModel lives;
    private readonly Maintenance repair;
    private readonly double[] availabilities;
    private readonly Lazy<SparseMatrix> equations;

    public RepairedLine(int n, int run)
    {
        (this.n, this.run) = (n, run);
        rates = [.. Enumerable.Range(1, n).Select(i => 0.01 * (1 + (37L * i % 101 / 100.0)))];
        repairTimes = [.. Enumerable.Range(1, n).Select(i => 0.5 + (29L * i % 103 / 100.0))];
        lives = LifetimeModel.Exponential(rates);
        repair = Maintenance.Repair(repairTimes.Select(time => (TimeAmount)time));
        availabilities = [.. rates.Zip(repairTimes, (rate, time) => 1 / (1 + (rate * time)))];
        equations = new(Equations);
    }

    public MaintainedSystem Plant() => Line().Maintained(lives, repair);

    public double FrequencyFromImportance()
    {
        double frequency = 0;
        foreach (ComponentImportance part in Line().Importance(ComponentModel.Independent(availabilities)))
        {
            frequency += part.Birnbaum.ToDouble() * availabilities[part.Component] * rates[part.Component];
        }

        return frequency;
    }

    /// <summary>
    /// Math.NET's BiCGSTAB with an incomplete LU. Building its matrix is not timed, as building ours is.
    /// </summary>
    public double MeanBySparseSolver()
    {
        SparseMatrix matrix = equations.Value;
        Iterator<double> stop =
            new(new IterationCountStopCriterion<double>(1000), new ResidualStopCriterion<double>(1e-9));
        return matrix.SolveIterative(
            DenseVector.Create(matrix.RowCount, 1), new BiCgStab(), stop, new MILU0Preconditioner(modified: false))[0];
    }

    private SystemStructure Line() => SystemStructure.Linear(n).FailsWhen(SystemRule.Consecutive(run));

    // The mean times m to the first outage solve −Q·m = 1 over the states that work. A state is a bit mask.
    private SparseMatrix Equations()
    {
        int block = (1 << run) - 1;
        Dictionary<int, int> rows = Enumerable.Range(0, 1 << n)
            .Where(state => Enumerable.Range(0, n).All(i => (state >> i & block) != block))
            .Index()
            .ToDictionary(each => each.Item, each => each.Index);
        List<(int, int, double)> entries = [];
        foreach ((int state, int row) in rows)
        {
            double leaving = 0;
            for (int i = 0; i < n; i++)
            {
                double rate = (state >> i & 1) == 1 ? 1 / repairTimes[i] : rates[i];
                leaving += rate;
                if (rows.TryGetValue(state ^ (1 << i), out int column))
                {
                    entries.Add((row, column, -rate));
                }
            }

            entries.Add((row, row, leaving));
        }

        return SparseMatrix.OfIndexed(rows.Count, rows.Count, entries);
    }
}
