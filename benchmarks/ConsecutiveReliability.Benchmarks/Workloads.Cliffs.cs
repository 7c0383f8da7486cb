using BenchmarkDotNet.Attributes;
using static ConsecutiveReliability.SystemRule;

namespace ConsecutiveReliability.Benchmarks;

// Long runs, large counts and the longest run: questions on which a general sweep is slow.
public partial class Workloads
{
    public const int LongRun = 1000;
    public const int Threshold = 52_000;
    public const int Trials = 10_000;

    public static double[] RingChances { get; } = Working(RingLength, 0.985, 0.01);

    public static double[] CountChances { get; } = Working(LineLength, 0.3, 0.4);

    public static double[] TenfoldCountChances => field ??= Working(10 * LineLength, 0.3, 0.4);

    /// <summary>Rates with which the ring's components have their chances of working at t = 1.</summary>
    public static double[] RingRates { get; } = Array.ConvertAll(RingChances, p => -Math.Log(p));

    [Benchmark]
    public double S11() => LongRing().Reliability(ComponentModel.Independent(RingChances)).Value;

    [Benchmark]
    public double S11Importance() =>
        LongRing().Importance(ComponentModel.Independent(RingChances))[0].Birnbaum.ToDouble();

    [Benchmark]
    public double S11Mttf() => LongRing().Lifetime(LifetimeModel.Exponential(RingRates)).Mttf().Value;

    [Benchmark]
    public double S12() => Count(1).Reliability(ComponentModel.Independent(CountChances)).Complement.Value;

    [Benchmark]
    public double S12Tenfold() =>
        Count(10).Reliability(ComponentModel.Independent(TenfoldCountChances)).Complement.Log10;

    [Benchmark]
    public double S12Importance() =>
        Count(1).Importance(ComponentModel.Independent(CountChances))[0].Birnbaum.ToDouble();

    [Benchmark]
    public double S14() => SystemStructure.Linear(Trials)
        .FailsWhen(Consecutive(1))
        .LongestRunDistribution(ComponentModel.Iid(0.5))[12].Value;

    private static double[] Working(int n, double leastRisk, double spread) =>
        [.. Enumerable.Range(1, n).Select(position => 1 - (leastRisk + (spread * Spread(position))))];

    private static SystemStructure LongRing() => SystemStructure.Circular(RingLength).FailsWhen(Consecutive(LongRun));

    private static SystemStructure Count(int scale) =>
        SystemStructure.Linear(scale * LineLength).FailsWhen(AtLeast(scale * Threshold));
}
