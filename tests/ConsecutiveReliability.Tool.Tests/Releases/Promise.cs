using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace ConsecutiveReliability.Tool.Tests;

/// <summary>How far a floating-point cell may lie from the truth, by docs/accuracy.md.</summary>
internal readonly partial record struct Promise(double Relative, double Absolute = 0)
{
    public static Promise For(string commandLine, string column) => (commandLine.Split(' ')[0], column) switch
    {
        (_, "i" or "j" or "n" or "n_f" or "n_w" or "t" or "count") or ("wait", "median") => new(0),
        ("solve", "value") => new(commandLine.Contains("--p ?") ? 1e-12 : 0),

        // These cross zero, so their error is measured against a probability.
        ("joint", _) => new(0, 1e-12),
        ("importance", "birnbaum" or "criticality") when DependentModel().IsMatch(commandLine) => new(1e-9, 1e-12),

        ("importance", _) or (_, "density" or "hazard" or "median" or "b10" or "sd") => new(1e-9),
        ("mttf" or "survival" or "simulate" or "reproduce", _) => new(1e-10),
        _ when commandLine.Contains("--life") => new(1e-10),
        _ when commandLine.Contains("--model") => new(Math.Max(1e-12, ComponentCount(commandLine) * 1e-16)),
        _ => new(1e-12),
    };

    /// <summary>Whether both cells are floating-point numbers, and can lie within the promise of one truth.</summary>
    public bool Covers(JsonElement was, JsonElement now)
    {
        if (!IsFloating(was) || !IsFloating(now))
        {
            return false;
        }

        WideDouble recorded = WideDouble.Parse(was.ToString());
        WideDouble distance = WideDouble.Abs(WideDouble.Parse(now.ToString()) - recorded);
        return distance <= 2 * ((Relative * WideDouble.Abs(recorded)) + Absolute);
    }

    // Exact results are strings, and so are floating-point values beyond a double's range.
    private static bool IsFloating(JsonElement cell) =>
        cell.ValueKind == JsonValueKind.Number || Scientific().IsMatch(cell.ToString());

    private static double ComponentCount(string commandLine) => Length().Match(commandLine) is { Success: true } n
        ? double.Parse(n.ValueSpan, CultureInfo.InvariantCulture)
        : 0;

    [GeneratedRegex(@"^-?\d(\.\d+)?e[-+]?\d+$")]
    private static partial Regex Scientific();

    [GeneratedRegex(@"(?<=\(n=)\d+")]
    private static partial Regex Length();

    [GeneratedRegex("--model \"(?!independent|cycle)|multivariate-pareto")]
    private static partial Regex DependentModel();
}
