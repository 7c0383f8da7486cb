using System.Text;

namespace ConsecutiveReliability.Tool.Files;

/// <summary>A component file that cannot be used. The message names the place, the cause and the remedy.</summary>
internal sealed class ComponentFileException(string message) : FormatException(message)
{
    private const int LongestQuotation = 60;

    /// <summary>Null, unless the file is well formed but too large. It then says if a larger budget helps.</summary>
    public LimitRemedies? PastBudget { get; init; }

    /// <summary>A cell as a message quotes it: short, and on one line.</summary>
    public static string Quote(string cell)
    {
        IEnumerable<Rune> letters = cell.EnumerateRunes().Select(letter => Rune.IsControl(letter) ? new(' ') : letter);
        string ellipsis = letters.Skip(LongestQuotation).Any() ? "…" : "";
        return $"'{string.Concat(letters.Take(LongestQuotation))}{ellipsis}'";
    }

    public static void ThrowIfPastBudget(double bytes, string path, string remedy)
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
