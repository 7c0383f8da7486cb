using BenchmarkDotNet.Attributes;

namespace ConsecutiveReliability.Benchmarks;

// Each pair starts from the same ready inputs, so that only the two questions are compared.
public partial class Workloads
{
    public const int Stations = 1000;
    public const double OutageTolerance = 1e-6;

    private readonly Lazy<RepairedLine> repairedLine = new(() => new(LineLength, run: 5));
    private readonly Lazy<RepairedLine> shortLine = new(() => new(16, run: 3));

    [Benchmark]
    public double Availability() => repairedLine.Value.Plant().SteadyState().FailureFrequency.ToDouble();

    [Benchmark]
    public double AvailabilityImportance() => repairedLine.Value.FrequencyFromImportance();

    [Benchmark]
    public double FirstOutage() => shortLine.Value.Plant().FirstOutage.Mttf().Value;

    [Benchmark]
    public double FirstOutageSparse() => shortLine.Value.MeanBySparseSolver();

    [Benchmark]
    public double LongOutage() => MeanToOutage(Stations);

    [Benchmark]
    public double LongOutageHalved() => MeanToOutage(Stations / 2);

    internal static double MeanBySpectra(int n) => new RepairedLine(n, run: 3).MeanBySpectra(length: 7);

    private static double MeanToOutage(int n) =>
        new RepairedLine(n, run: 3).Plant().FirstOutage.EstimateMttf(OutageTolerance).Value;
}
