using BenchmarkDotNet.Attributes;

namespace ConsecutiveReliability.Benchmarks;

// Grids that a block of 2 by 2 fails: estimates of large ones beside exact strips.
public partial class Workloads
{
    private const double CellRisk = 0.02, GridTolerance = 1e-6;

    private static ComponentModel Cells => ComponentModel.Iid(Probability.OneMinus(CellRisk));

    // The corner, the edges and the area each add to −ln R, and plain sweeps of three small grids tell them apart.
    public static double GridRisk(int rows, int columns)
    {
        const int Side = 7;
        (double small, double longer, double large) =
            (GridHazard(Side, Side), GridHazard(Side + 1, Side), GridHazard(Side + 1, Side + 1));
        (double down, double across) = (rows - Side, columns - Side);
        return 1 - Math.Exp(
            -small - ((down + across) * (longer - small)) - (down * across * (large - (2 * longer) + small)));
    }

    [Benchmark]
    public double Display() => EstimatedGrid(1080, 1920);

    [Benchmark]
    public double SmallDisplay() => EstimatedGrid(64, 64);

    [Benchmark]
    public double ExactStrip() => Lattice(200, 12).Reliability(Cells).Complement.Value;

    [Benchmark]
    public double WideStrip() => Lattice(4, 200).Reliability(Cells).Complement.Value;

    [Benchmark]
    public double TallStrip() => Lattice(200, 4).Reliability(Cells).Complement.Value;

    private static SystemStructure Lattice(int rows, int columns) =>
        SystemStructure.Parse($"lattice(rows={rows},columns={columns},r=2,s=2)");

    private static double EstimatedGrid(int rows, int columns) =>
        Lattice(rows, columns).EstimateReliability(Cells, GridTolerance).Value.Complement.Value;

    // Row by row, over the patterns of failures in the latest row.
    private static double GridHazard(int rows, int columns)
    {
        double[] ofRow =
        [
            .. Enumerable.Range(0, 1 << columns).Select(int.PopCount)
                .Select(failed => Math.Pow(CellRisk, failed) * Math.Pow(1 - CellRisk, columns - failed)),
        ];
        (double[] now, double risk) = (ofRow, 0);
        for (int row = 1; row < rows; row++)
        {
            double[] next = new double[now.Length];
            for (int below = 0; below < now.Length; below++)
            {
                double meets = 0;
                for (int above = 0; above < now.Length; above++)
                {
                    int both = above & below;
                    ((both & (both >> 1)) == 0 ? ref next[below] : ref meets) += now[above] * ofRow[below];
                }

                risk += meets;
            }

            now = next;
        }

        return risk * (1 + (risk / 2) + (risk * risk / 3));
    }
}
