using System.Diagnostics;
using static ConsecutiveReliability.SystemRule;

namespace ConsecutiveReliability.Benchmarks;

/// <summary>The goals for memory. They run before anything else, while the process's peak is still their own.</summary>
internal static class MemoryFigures
{
    public static IEnumerable<Outcome> Measure()
    {
        SystemSignature signature = SystemStructure.Linear(100).FailsWhen(AtLeast(10).Within(20)).Signature();
        Rational total = signature.Samaniego.Aggregate((sum, entry) => sum + entry);
        using Process process = Process.GetCurrentProcess();
        double peak = process.PeakWorkingSet64 / (double)(1 << 20);
        yield return new(
            "signature of 10 within 20", "peak of the process", $"{peak:0} MiB", "at most 1024 MiB", peak <= 1024,
            total == 1 ? null : $"it sums to {total}");

        ImmutableArray<BigInteger> counts = [];
        double ratio = Allocated(
            () => counts = SystemStructure.Linear(Workloads.CountedLength).FailsWhen(Consecutive(3)).PathCounts())
            / counts.Sum(count => count.GetByteCount());
        yield return new("S1", "allocated", $"{ratio:0.00}× its result", "at most 4×", ratio <= 4);

        const int Long = 10_000_000;
        ComponentModel model = ComponentModel.Independent(Workloads.Reliabilities(Long));
        double extra = Allocated(() => SystemStructure.Linear(Long).FailsWhen(Consecutive(5)).Reliability(model)) / 1e6;
        yield return new(
            "S4 at n = 10,000,000", "allocated beyond the model", $"{extra:0.00} MB", "at most 64 MB", extra <= 64);
    }

    private static double Allocated(Action work)
    {
        long before = GC.GetTotalAllocatedBytes(precise: true);
        work();
        return GC.GetTotalAllocatedBytes(precise: true) - before;
    }
}
