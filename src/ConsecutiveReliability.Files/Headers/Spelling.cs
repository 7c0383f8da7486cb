namespace ConsecutiveReliability.Files.Headers;

/// <summary>Finds what a mistyped name may have meant.</summary>
internal static class Spelling
{
    private const int MostLetters = 40;
    private const int MostWords = 50;

    /// <summary>The three candidates that are most like any of the words, nearest first.</summary>
    public static string Nearest(string[] words, IEnumerable<string> candidates) => string.Join(
        ", ",
        candidates.Take(10 * MostWords)
            .OrderBy(candidate => words.Take(MostWords).Append("").Min(word => Unlikeness(word, candidate)))
            .Take(3));

    // Levenshtein's distance, as a share of the longer word.
    private static double Unlikeness(string from, string to)
    {
        (from, to) = (Brief(from), Brief(to));
        int[] row = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int diagonal = row[0]++;
            for (int i = 1; i <= to.Length; i++)
            {
                int replaced = diagonal + (letter == to[i - 1] ? 0 : 1);
                diagonal = row[i];
                row[i] = Math.Min(replaced, 1 + Math.Min(row[i], row[i - 1]));
            }
        }

        return row[^1] / (double)Math.Max(1, Math.Max(from.Length, to.Length));
    }

    private static string Brief(string word) => word[..Math.Min(word.Length, MostLetters)].ToUpperInvariant();
}
