using BenchmarkDotNet.Attributes;

namespace ConsecutiveReliability.Benchmarks;

// A hundred pairs in series, with the partners numbered far apart or side by side.
public partial class Workloads
{
    private const int Pairs = 100;

    private static readonly (int, int)[] FarApart = [.. Enumerable.Range(1, Pairs).Select(i => (i, i + Pairs))];
    private static readonly (int, int)[] SideBySide = [.. Enumerable.Range(1, Pairs).Select(i => ((2 * i) - 1, 2 * i))];

    private readonly double[] ofPartners = Reliabilities(2 * Pairs);

    public static double FarPairsReliability()
    {
        double[] p = Reliabilities(2 * Pairs);
        return Enumerable.Range(0, Pairs).Aggregate(1.0, (all, i) => all * (1 - ((1 - p[i]) * (1 - p[i + Pairs]))));
    }

    [Benchmark]
    public double S15() => AsCuts(FarApart);

    [Benchmark]
    public double S15Tidy() => AsCuts(SideBySide);

    [Benchmark]
    public double S15Nested() => AsGates(FarApart);

    [Benchmark]
    public double S15NestedTidy() => AsGates(SideBySide);

    private static string Part(int number) => $"cuts(n={2 * Pairs},sets=[[{number}]])";

    private double AsCuts((int Left, int Right)[] pairs) =>
        Works($"cuts(n={2 * Pairs},sets=[{string.Join(',', pairs.Select(pair => $"[{pair.Left},{pair.Right}]"))}])");

    private double AsGates((int Left, int Right)[] pairs) =>
        Works($"series({string.Join(',', pairs.Select(pair => $"parallel({Part(pair.Left)},{Part(pair.Right)})"))})");

    private double Works(string text) =>
        SystemStructure.Parse(text).Reliability(ComponentModel.Independent(ofPartners)).Value;
}
