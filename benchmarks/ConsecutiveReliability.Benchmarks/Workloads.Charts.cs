using BenchmarkDotNet.Attributes;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace ConsecutiveReliability.Benchmarks;

// The average run length of the Western Electric rules at 100 shifts, summed.
public partial class Workloads
{
    private static readonly double[] Shifts = [.. Enumerable.Range(0, 100).Select(step => step / 25.0)];

    private static readonly double[] ZoneEdges =
        [double.NegativeInfinity, -3, -2, -1, 0, 1, 2, 3, double.PositiveInfinity];

    // The baseline is given the minimal chain, which our own time includes building.
    private static readonly Lazy<Automata.TransitionTable> ZoneChain =
        new(() => ControlChart.WesternElectric.RunLength().Wait.Chain.Table);

    [Benchmark]
    public double RunLengths()
    {
        ControlChart chart = ControlChart.WesternElectric;
        return Shifts.Sum(shift => chart.RunLength(shift).Mean().ToDouble());
    }

    [Benchmark]
    public double RunLengthsDense() => Shifts.Sum(shift =>
    {
        const int Sinks = Automata.Automaton.Sinks;
        Automata.TransitionTable chain = ZoneChain.Value;
        Matrix<double> system = Matrix<double>.Build.DenseIdentity(chain.Count - Sinks);
        for (int zone = 0; zone < chain.Symbols; zone++)
        {
            double chance = Normal.CDF(shift, 1, ZoneEdges[zone + 1]) - Normal.CDF(shift, 1, ZoneEdges[zone]);
            for (int state = Sinks; state < chain.Count; state++)
            {
                if (chain.Next[zone][state] is >= Sinks and var next)
                {
                    system[state - Sinks, next - Sinks] -= chance;
                }
            }
        }

        return system.Solve(CreateVector.Dense(system.RowCount, 1.0))[chain.Start - Sinks];
    });
}
