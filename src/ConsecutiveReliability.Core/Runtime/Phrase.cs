namespace ConsecutiveReliability.Runtime;

/// <summary>Small pieces of English for descriptions and errors.</summary>
internal static class Phrase
{
    private const int LongestQuote = 60;

    public static string Count(long count, string noun) =>
        FormattableString.Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>Cuts a long piece of the user's text, so that an error stays a line or two.</summary>
    public static string Brief(string text) => text.Length <= LongestQuote ? text : $"{text[..LongestQuote]}…";

    /// <summary>The valid names most like <paramref name="unknown"/>, nearest first.</summary>
    public static string Nearest(string unknown, IEnumerable<string> valid) =>
        string.Join(", ", valid.OrderBy(name => Distance(Brief(unknown), name)).Take(3));

    // Levenshtein's edit distance.
    private static int Distance(string from, string to)
    {
        int[] row = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int diagonal = row[0]++;
            for (int i = 1; i <= to.Length; i++)
            {
                (diagonal, row[i]) =
                    (row[i], Math.Min(diagonal + (letter == to[i - 1] ? 0 : 1), 1 + Math.Min(row[i], row[i - 1])));
            }
        }

        return row[^1];
    }
}
