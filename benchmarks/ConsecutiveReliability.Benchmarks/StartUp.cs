using System.Diagnostics;
using System.Globalization;

namespace ConsecutiveReliability.Benchmarks;

/// <summary>What a new process takes: the first call of the library, and a small question to the tool.</summary>
internal static class StartUp
{
    private const int Rounds = 15;

    public static IEnumerable<Outcome> FirstCalls() =>
        from name in (string[])["S1", "S4"]
        let best = Enumerable.Range(0, Rounds).Select(_ => Child.Ask(nameof(StartUp), name)).MinBy(run => run[0])
        let expected = Timers.Workload(name)()
        select new Outcome(
            $"first call of {name}",
            "in a new process",
            $"{best[0]:0} ms",
            "",
            IsMet: true,
            best[1] == expected ? null : $"got {best[1]}, and {expected} when warm");

    /// <summary>The milliseconds and the value of a workload, in the child.</summary>
    public static double[] FirstCall(string name)
    {
        Func<double> work = Timers.Workload(name);
        long start = Stopwatch.GetTimestamp();
        double value = work();
        return [Stopwatch.GetElapsedTime(start).TotalMilliseconds, value];
    }

    /// <summary>S16. It builds the tool both ways, which needs a C toolchain.</summary>
    public static Outcome NativeTool()
    {
        // No two neighbours fail among five: the 1, 5, 6 and 1 states with 0 to 3 failures.
        double[] states = [1, 5, 6, 1];
        double expected = states.Select((count, j) => count * Math.Pow(0.1, j) * Math.Pow(0.9, 5 - j)).Sum();
        return new Goal("S16", "S16", "the JIT", Faster: 8, Expected: () => expected).Judge(
            SmallQuestion("native", "-p:NativeTool=true", "--use-current-runtime"), SmallQuestion("portable"));
    }

    private static Timing SmallQuestion(string kind, params string[] options)
    {
        string folder = Path.Combine(Child.Root, "artifacts", "start-up", kind);
        Child.Output("dotnet", ["publish", "src/ConsecutiveReliability.Tool", "-o", folder, .. options]);
        return Timers.ByStopwatch(() =>
        {
            string table = Child.Output(
                Path.Combine(folder, "conrel"), "reliability", "consecutive(n=5,k=2)", "--p", "0.9", "--format", "csv");
            return double.Parse(table.Split(',')[^2], CultureInfo.InvariantCulture);
        });
    }
}
