using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace ConsecutiveReliability.Runtime;

/// <summary>Argument checks whose errors name the argument, its value and what is allowed.</summary>
internal static class Require
{
    public static T AtLeast<T>(T value, T least, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : IComparisonOperators<T, T, bool> =>
        value >= least ? value : throw OutOfRange(name, value, Invariant($"at least {least}"));

    public static T InRange<T>(T value, T least, T most, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : IComparisonOperators<T, T, bool> =>
        value >= least && value <= most ? value : throw OutOfRange(name, value, Invariant($"from {least} to {most}"));

    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value > 0 && double.IsFinite(value) ? value : throw OutOfRange(name, value, "a finite number above 0");

    public static T Positive<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct, IComparisonOperators<T, T, bool> =>
        value > default(T) ? value : throw OutOfRange(name, value, "above 0");

    /// <summary>Copies a list that must have an entry.</summary>
    public static T[] NotEmpty<T>(IEnumerable<T> values, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        ArgumentNullException.ThrowIfNull(values, name);
        T[] copy = values.ToArray();
        return copy.Length > 0
            ? copy
            : throw new ArgumentException($"{name} is empty, but needs at least one value.", name);
    }

    public static ArgumentOutOfRangeException OutOfRange(string name, object? value, string allowed) =>
        new(name.Split('[')[0], Sentence(name, value, allowed));

    public static string Sentence(string name, object? value, string allowed) =>
        Invariant($"{name} is {value}, but must be {allowed}.");
}
