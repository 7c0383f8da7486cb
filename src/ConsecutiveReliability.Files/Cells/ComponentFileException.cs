using System.Text;

namespace ConsecutiveReliability;

/// <summary>A file that cannot be used. The message names the place, the cause and the remedy.</summary>
public sealed class ComponentFileException : FormatException
{
    private const int LongestQuotation = 60;

    internal ComponentFileException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }

    /// <summary>Null, unless the file is well formed but too large. It then says if a larger budget helps.</summary>
    public LimitRemedies? PastBudget { get; internal init; }

    /// <summary>A cell as a message quotes it: short, and on one line.</summary>
    internal static string Quote(string cell)
    {
        IEnumerable<Rune> letters = cell.EnumerateRunes().Select(letter => Rune.IsControl(letter) ? new(' ') : letter);
        string ellipsis = letters.Skip(LongestQuotation).Any() ? "…" : "";
        return $"'{string.Concat(letters.Take(LongestQuotation))}{ellipsis}'";
    }

    internal static void ThrowIfPastBudget(double bytes, string path, string remedy)
    {
        if (bytes > ComputationScope.MemoryBudget)
        {
            throw new ComponentFileException($"{path} is too large for the memory budget. {remedy}")
            {
                PastBudget = LimitRemedies.LargerBudget,
            };
        }
    }
}
