using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;
using MathNet.Numerics.LinearAlgebra.Double.Solvers;
using MathNet.Numerics.LinearAlgebra.Factorization;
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
        equations = new(() => Equations(0, n).Matrix);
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

    /// <summary>
    /// The mean from stretches of one length and their overlaps, each solved by Math.NET's eigenvalues. The integral is
    /// the trapezoid rule in ln t.
    /// </summary>
    public double MeanBySpectra(int length)
    {
        const double Step = 0.2;
        double[] times = [.. Enumerable.Range(-90, 140).Select(i => Math.Exp(Step * i))];
        double[] logs = new double[times.Length];
        for (int first = 0; first + length <= n; first++)
        {
            Func<double, double> whole = Survival(first, length);
            Func<double, double> overlap = first > 0 ? Survival(first, length - 1) : _ => 1;
            logs = [.. logs.Zip(times, (log, t) => log + Math.Log(whole(t) / overlap(t)))];
        }

        return Step * logs.Zip(times, (log, t) => t * Math.Exp(log)).Sum();
    }

    // The chain is reversible, so scaling by the roots of its long-run shares makes its matrix symmetric.
    private Func<double, double> Survival(int first, int length)
    {
        (SparseMatrix matrix, int[] states) = Equations(first, length);
        var roots = DenseVector.OfEnumerable(states.Select(state => Enumerable.Range(0, length)
            .Where(i => (state >> i & 1) == 1)
            .Aggregate(1.0, (root, i) => root * Math.Sqrt(rates[first + i] * repairTimes[first + i]))));
        Evd<double> spectrum = DenseMatrix
            .Create(states.Length, states.Length, (from, to) => matrix[from, to] * roots[from] / roots[to])
            .Evd(Symmetricity.Symmetric);
        var weights = spectrum.EigenVectors.Row(0).PointwiseMultiply(roots * spectrum.EigenVectors);
        return t => weights.Select((weight, mode) => weight * Math.Exp(-spectrum.EigenValues[mode].Real * t)).Sum();
    }

    private SystemStructure Line() => SystemStructure.Linear(n).FailsWhen(SystemRule.Consecutive(run));

    // The mean times m to the first outage solve −Q·m = 1 over the states that work. A state is a bit mask.
    private (SparseMatrix Matrix, int[] States) Equations(int first, int length)
    {
        int block = (1 << run) - 1;
        Dictionary<int, int> rows = Enumerable.Range(0, 1 << length)
            .Where(state => Enumerable.Range(0, length).All(i => (state >> i & block) != block))
            .Index()
            .ToDictionary(each => each.Item, each => each.Index);
        List<(int, int, double)> entries = [];
        foreach ((int state, int row) in rows)
        {
            double leaving = 0;
            for (int i = 0; i < length; i++)
            {
                double rate = (state >> i & 1) == 1 ? 1 / repairTimes[first + i] : rates[first + i];
                leaving += rate;
                if (rows.TryGetValue(state ^ (1 << i), out int column))
                {
                    entries.Add((row, column, -rate));
                }
            }

            entries.Add((row, row, leaving));
        }

        return (SparseMatrix.OfIndexed(rows.Count, rows.Count, entries), [.. rows.Keys]);
    }
}
