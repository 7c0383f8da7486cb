using System.Diagnostics.CodeAnalysis;
using BenchmarkDotNet.Attributes;
using ConsecutiveReliability.Planning;
using ConsecutiveReliability.Questions.Counting;
using ConsecutiveReliability.Rules;
using MathNet.Numerics.Distributions;
using static ConsecutiveReliability.SystemRule;

namespace ConsecutiveReliability.Benchmarks;

/// <summary>
/// The timed work. Each round builds its system and model from nothing, and returns one number of the result to check.
/// </summary>
[MemoryDiagnoser]
[SuppressMessage("Performance", "CA1822", Justification = "BenchmarkDotNet runs only instance methods.")]
public partial class Workloads
{
    public const int CountedLength = 5000;
    public const int RingLength = 10_000;
    public const int LineLength = 100_000;

    private readonly double[] reliabilities = Reliabilities(LineLength);
    private readonly double[] times = [.. Enumerable.Range(1, 100_000).Select(step => step / 100.0)];

    public static double[] Reliabilities(int n) =>
        [.. Enumerable.Range(1, n).Select(position => 0.90 + (0.09 * Spread(position)))];

    /// <summary>A big integer as the C baselines print it.</summary>
    public static double Digest(BigInteger value) =>
        (double)(((value % 1_000_000_007) + 1_000_000_007) % 1_000_000_007);

    [Benchmark]
    public double S1() => Digest(Counted().PathCounts()[CountedLength / 2]);

    [Benchmark]
    public double S2() => Digest(Ring(RingLength).PathCounts()[RingLength / 2]);

    [Benchmark]
    public double S2Doubled() => Digest(Ring(2 * RingLength).PathCounts()[RingLength]);

    [Benchmark]
    public double S3() => Digest(Counted().Signature().Minimal[CountedLength / 2]);

    [Benchmark]
    public double S4() => SystemStructure.Linear(LineLength).FailsWhen(Consecutive(5))
        .Reliability(ComponentModel.Independent(reliabilities)).Value;

    [Benchmark]
    public double S5() => SystemStructure.Circular(LineLength).FailsWhen(Consecutive(5))
        .Reliability(ComponentModel.Independent(reliabilities)).Value;

    [Benchmark]
    public double S6() => SystemStructure.Linear(LineLength).FailsWhen(Consecutive(5))
        .Importance(ComponentModel.Independent(reliabilities))[LineLength / 2].Birnbaum.ToDouble();

    [Benchmark]
    public double S7() => SystemStructure.Linear(200).WorksWhen(AtLeast(100))
        .Lifetime(LifetimeModel.Independent(
            Enumerable.Range(1, 200).Select(position => new Exponential(0.001 * (1 + Spread(position))))))
        .SurvivalCurve(times)[(times.Length / 2) - 1].Value;

    [Benchmark]
    public double S8() =>
        SystemStructure.Linear(1_000_000_000).FailsWhen(Consecutive(20)).Reliability(ComponentModel.Iid(0.7m)).Value;

    [Benchmark]
    public double S8Million() =>
        SystemStructure.Linear(1_000_000).FailsWhen(Consecutive(20)).Reliability(ComponentModel.Iid(0.7m)).Value;

    [Benchmark]
    public double S9()
    {
        Structure system = Counted().Structure;
        Route<FailureBand, BigInteger[]> sweep =
            PathCounting.Planner.Routes.Single(route => route.Name == "limb-sweep");
        FailureBand band = FailureBand.Of(system, CountedLength, default);
        return Digest(PathCounting.Planner.Force(sweep, system, band, default).Answer![CountedLength / 2]);
    }

    [Benchmark]
    public double S10() =>
        SystemStructure.Linear(3650).FailsWhen(AtLeast(5).Within(30)).Reliability(ComponentModel.Iid(0.99m)).Value;

    private static double Spread(int position) => 37L * position % 101 / 100.0;

    private static SystemStructure Ring(int n) =>
        SystemStructure.Circular(n).FailsWhen(Consecutive(4).Times(3).Overlapping(2));

    private static SystemStructure Counted() => SystemStructure.Linear(CountedLength).FailsWhen(Consecutive(3));
}
