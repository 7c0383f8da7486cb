using System.Diagnostics;
using System.Globalization;

namespace ConsecutiveReliability.Benchmarks;

/// <summary>Runs what must be measured in a process of its own.</summary>
internal static class Child
{
    /// <summary>The first argument of this program when it is the child. The second names its task.</summary>
    public const string Flag = "--child";

    /// <summary>The checkout, which holds the folder that this program was built into.</summary>
    public static string Root { get; } = Path.GetFullPath(Path.Combine(AppContext.BaseDirectory, "../../../.."));

    /// <summary>Does the child's task, and prints its numbers.</summary>
    public static int Serve(string task, string[] arguments)
    {
        double[] numbers = task == nameof(Growth) ? Growth.Run(arguments) : StartUp.FirstCall(arguments[0]);
        Console.WriteLine(string.Join(' ', numbers));
        return 0;
    }

    /// <summary>The numbers of a task, from a new copy of this program.</summary>
    public static double[] Ask(string task, params string[] arguments) =>
    [
        .. Output(Environment.ProcessPath!, [Flag, task, .. arguments]).Split(' ')
            .Select(number => double.Parse(number, CultureInfo.InvariantCulture)),
    ];

    /// <exception cref="InvalidOperationException">The program failed.</exception>
    public static string Output(string program, params string[] arguments)
    {
        ProcessStartInfo start = new(program, arguments) { RedirectStandardOutput = true, WorkingDirectory = Root };

        // With a small nursery, the peak of a process is its live data and not its garbage.
        if (arguments is [Flag, nameof(Growth), ..])
        {
            start.Environment["DOTNET_GCgen0size"] = "400000";
        }

        using Process process = Process.Start(start)!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} failed. {output}");
    }
}
