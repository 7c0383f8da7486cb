using BenchmarkDotNet.Attributes;
using ConsecutiveReliability.Questions.Estimating;

namespace ConsecutiveReliability.Benchmarks;

// Sampling given a failure on unequal components, at risks near 1e-3 and 1e-15. The line is small enough to check.
public partial class Workloads
{
    public const double SampledTolerance = 0.01, CommonChance = 6.6e-3, RareChance = 2.6e-5;

    private const string SampledLine = "within(n=3650,r=5,window=30)";

    public static double SweptRisk(double q) =>
        SystemStructure.Parse(SampledLine).Reliability(Around(q)).Complement.Value;

    [Benchmark]
    public double CommonFailure() => SampledRisk(CommonChance);

    [Benchmark]
    public double RareFailure() => SampledRisk(RareChance);

    private static ComponentModel Around(double q) => ComponentModel.Independent(
        Enumerable.Range(1, 3650).Select(i => Probability.OneMinus(q * (0.5 + (37 * i % 101 / 100.0)))));

    private static double SampledRisk(double q) => EstimateQuestion.Planner.Force(
        EstimateQuestion.Planner.Routes.OfType<GivenFailureRoute>().Single(),
        SystemStructure.Parse(SampledLine).Structure,
        new(Around(q), new(SampledTolerance, Seed: 1)),
        default).Answer!.Value.Complement.Value;
}
