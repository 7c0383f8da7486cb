using System.Diagnostics;
using ConsecutiveReliability.Tool.Shell;

namespace ConsecutiveReliability.Benchmarks;

/// <summary>
/// Runs each command of the tool at a usual size and at ten times that, and sets the growth in time and memory beside
/// what docs/methods.md states.
/// </summary>
internal static class Growth
{
    // Logarithms, caches and the collector account for this much.
    private const double Slack = 3;

    // Less than this is the runtime's own noise.
    private const double LeastMebibytes = 8;

    private const string Life = "--life weibull(shape=2,scale=1000)";

    private static readonly string[] WithoutSize = ["systems", "reproduce"];

    private static readonly Case[] Cases =
    [
        new(1000, 0, 0, n => $"describe consecutive(n={n},k=3)"),
        new(300, 1, 1, n => $"report consecutive(n={n},k=3) {Life} -o artifacts/growth.html"),
        new(10_000, 1, 1, n => $"reliability consecutive(n={n},k=3) --model independent(p=[{List(n, Chance)}])"),
        new(1000, 1, 0, n => $"survival within(n={n},r=3,window=8) {Life} --t 0..300:10"),
        new(1000, 1, 0, n => $"mttf within(n={n},r=3,window=8) {Life}"),
        new(1000, 1, 1, n => $"importance consecutive(n={n},k=3) --p 0.99"),
        new(30, 2, 2, n => $"joint consecutive(n={n},k=3) --p 0.9"),
        new(400, 1, 0, n => $"solve k-out-of-n(n=?,k={n},G) --p 0.98 --unreliability 1e-9"),
        new(10, 4, 1, n => $"arrange consecutive(n={n},k=3) --model independent(p=[{List(n, Chance)}])"),
        new(20, 3, 2, n => $"compare consecutive(n={n},k=2) k-out-of-n(n={n},k=3)"),
        new(1000, 1, 0, n => $"bounds within(n={n},r=30,window=100) --q 0.1"),
        new(200, 1, 1, n => $"simulate within(n={n},r=20,window=50) --samples 1000 --seed 1"),
        new(200, 2, 1, n => $"runs m-consecutive(n={n},m=2,k=3) --p 0.7"),
        new(100, 2, 1, n => $"wait consecutive(k={n}) --q 0.99"),
        new(100, 2, 1, n => $"chart any(zone(sigma=3),zone(r={n},sigma=0)) --shift 0..2"),
        new(20, 2, 1, n => $"performance --components {Generators(n)} --k 2"),
        new(200, 3, 2, n => $"signature consecutive(n={n},k=3)"),
        new(40, 3, 2, n => $"survival-signature consecutive(n={n},k=3) --types {List(n, i => $"{1 + (i % 2)}")}"),
        new(20, 4, 3, n => $"classes consecutive(n={n},k=2,circular) --failures 3"),
        new(1000, 1, 1, n => $"availability consecutive(n={n},k=3) {Life} --maintenance repair(mttr=1)"),
        new(200, 2, 1, n => $"sets consecutive(n={n},k=3)"),
        new(200, 3, 2, n => $"polynomial consecutive(n={n},k=3)"),
        new(40, 3, 2, n => $"ageing consecutive(n={n},k=3)"),
        new(300, 2, 1, n => $"failures consecutive(n={n},k=3) --p 0.9"),
        new(10, 4, 3, n => $"joint-signature consecutive(n={n},k=3) consecutive(n={n},k=2)"),
        new(1000, 1, 0, n => $"replace consecutive(n={n},k=3) {Life} --planned-cost 1 --failure-cost 5"),
        new(10, 3, 2, n => $"recurrence consecutive(k={n}) --p 0.9"),
    ];

    public static IEnumerable<Outcome> Measure()
    {
        IEnumerable<string> missing = CommandGroup.Questions.Select(question => question.Name)
            .Except([.. WithoutSize, .. Cases.Select(each => each.Command)]);
        return Cases.Select(Judge).Concat(missing.Select(name => new Outcome(name, "has no case", "", "", false)));
    }

    /// <summary>The best milliseconds of a command, and the mebibytes that it adds to the peak, in the child.</summary>
    public static double[] Run(string[] arguments)
    {
        Case asked = Array.Find(Cases, each => each.Command == arguments[0])!;
        Time(asked.Line(Math.Min(asked.Usual, 200) / 2));
        long before = Peak();
        string line = asked.Line(arguments[1] == nameof(Case.Usual) ? asked.Usual : 10 * asked.Usual);
        double best = Time(line);
        double added = (Peak() - before) / (double)(1 << 20);
        for (long start = Stopwatch.GetTimestamp(); best + Stopwatch.GetElapsedTime(start).TotalMilliseconds < 700;)
        {
            best = Math.Min(best, Time(line));
        }

        return [best, added];
    }

    private static Outcome Judge(Case asked)
    {
        double[] usual = Child.Ask(nameof(Growth), asked.Command, nameof(Case.Usual));
        double[] tenfold = Child.Ask(nameof(Growth), asked.Command, "tenfold");
        double time = tenfold[0] / usual[0];
        double memory = Math.Max(LeastMebibytes, tenfold[1]) / Math.Max(LeastMebibytes, usual[1]);
        (double statedTime, double statedMemory) = (Math.Pow(10, asked.TimePower), Math.Pow(10, asked.MemoryPower));
        return new(
            $"{asked.Command} at {10 * asked.Usual}",
            $"{tenfold[0]:0.0} ms, {tenfold[1]:0} MiB",
            $"grew {time:0.#}×, {memory:0.#}×",
            $"stated {statedTime}×, {statedMemory}×",
            time <= Slack * statedTime && memory <= Slack * statedMemory);
    }

    private static double Time(string line)
    {
        using StringWriter errors = new();
        long start = Stopwatch.GetTimestamp();
        return Conrel.Run(line.Split(' '), new(TextWriter.Null, errors), default) == 0
            ? Stopwatch.GetElapsedTime(start).TotalMilliseconds
            : throw new InvalidOperationException(errors.ToString());
    }

    private static long Peak()
    {
        using Process process = Process.GetCurrentProcess();
        return process.PeakWorkingSet64;
    }

    private static string List(int n, Func<int, string> entry) =>
        string.Join(',', Enumerable.Range(0, n).Select(entry));

    private static string Chance(int position) => $"0.9{37 * position % 100:00}";

    // The sample's generators over and over, under new names.
    private static string Generators(int copies)
    {
        string[] lines = File.ReadAllLines("docs/samples/generators.csv");
        string path = Path.Combine("artifacts", "growth-generators.csv");
        IEnumerable<string> rows = Enumerable.Range(0, copies).SelectMany(copy => lines[1..].Select(row => copy + row));
        File.WriteAllLines(path, rows.Prepend(lines[0]));
        return path;
    }

    /// <param name="Usual">The usual size.</param>
    /// <param name="TimePower">The power of the size with which the time is stated to grow, without logarithms.</param>
    /// <param name="MemoryPower">The same for the memory, with the table that is printed.</param>
    /// <param name="Line">The command line at a size.</param>
    private sealed record Case(int Usual, int TimePower, int MemoryPower, Func<int, string> Line)
    {
        public string Command { get; } = Line(1).Split(' ')[0];
    }
}
