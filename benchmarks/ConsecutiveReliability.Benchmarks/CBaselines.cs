using System.Diagnostics;
using System.Globalization;

namespace ConsecutiveReliability.Benchmarks;

/// <summary>Compiles baselines.c for this processor and runs it.</summary>
internal static class CBaselines
{
    // The decision diagrams recurse as deep as the line is long.
    private const string Script = """
        { [ baselines -nt baselines.c ] || gcc -O3 -march=native baselines.c -o baselines -lflint -lgmp -lbdd -lm; } &&
        ulimit -s "$(ulimit -Hs)" && ./baselines "$@"
        """;

    public static IEnumerable<KeyValuePair<string, Timing>> Run(string[] names)
    {
        if (names.Length == 0)
        {
            return [];
        }

        ProcessStartInfo start = new("bash", ["-c", Script, "bash", .. names])
        {
            WorkingDirectory = AppContext.BaseDirectory,
            RedirectStandardOutput = true,
        };
        using Process process = Process.Start(start)!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(' '))
                .Select(fields => KeyValuePair.Create(fields[0], new Timing(Number(fields[1]), Number(fields[2]))))
            : throw new InvalidOperationException(
                "The C baselines did not run. They need gcc, libgmp-dev, libflint-dev and libbdd-dev.");
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
