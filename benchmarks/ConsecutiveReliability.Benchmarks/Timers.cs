using System.Diagnostics;
using System.Reflection;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace ConsecutiveReliability.Benchmarks;

/// <summary>Two ways to find the best time after warm-up, which is also what the C baselines report.</summary>
internal static class Timers
{
    // The first round is cold, however long it takes.
    private const int LeastRounds = 2;

    // Long enough for the runtime to recompile the hot methods.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    public static bool IsWorkload(string name) => Method(name) is not null;

    public static Func<double> Workload(string name) => Method(name)!.CreateDelegate<Func<double>>(new Workloads());

    public static Timing ByStopwatch(Func<double> work)
    {
        GC.Collect();
        Timing best = new(double.PositiveInfinity, double.NaN);
        long start = Stopwatch.GetTimestamp();
        for (int rounds = 0; rounds < LeastRounds || Stopwatch.GetElapsedTime(start) < Patience; rounds++)
        {
            long round = Stopwatch.GetTimestamp();
            double value = work();
            best = new(Math.Min(best.Milliseconds, Stopwatch.GetElapsedTime(round).TotalMilliseconds), value);
        }

        return best;
    }

    public static IEnumerable<KeyValuePair<string, Timing>> ByBenchmarkDotNet(string[] names)
    {
        IConfig config = DefaultConfig.Instance
            .AddJob(Job.Default.WithMaxIterationCount(20).WithToolchain(InProcessEmitToolchain.Instance))
            .AddFilter(new SimpleFilter(benchmark => names.Contains(benchmark.Descriptor.WorkloadMethod.Name)));
        return from report in names.Length == 0 ? [] : BenchmarkRunner.Run<Workloads>(config).Reports
               let name = report.BenchmarkCase.Descriptor.WorkloadMethod.Name
               select KeyValuePair.Create(name, new Timing(report.ResultStatistics!.Min / 1e6, Workload(name)()));
    }

    private static MethodInfo? Method(string name) => typeof(Workloads).GetMethod(name);
}
