namespace ConsecutiveReliability.Tests;

/// <summary>
/// The definitions of docs/systems.md as plain predicates. True means failed. Nothing here uses the library.
/// </summary>
internal static class Plain
{
    public static int Total(bool[] x) => x.Count(failed => failed);

    /// <summary>
    /// The positions of each maximal cluster of failures at most d working components apart,
    /// and whether one goes all round.
    /// </summary>
    public static (List<List<int>> Clusters, bool GoesRound) Clusters(bool[] x, bool ring, int d = 0)
    {
        List<List<int>> clusters = [];
        foreach (int i in Enumerable.Range(0, x.Length).Where(i => x[i]))
        {
            if (clusters.Count == 0 || i - clusters[^1][^1] - 1 > d)
            {
                clusters.Add([]);
            }

            clusters[^1].Add(i);
        }

        bool joins = ring && clusters.Count > 0 && clusters[0][0] + x.Length - clusters[^1][^1] - 1 <= d;
        if (joins && clusters.Count > 1)
        {
            clusters[^1].AddRange(clusters[0]);
            return (clusters[1..], false);
        }

        return (clusters, joins);
    }

    public static int Runs(bool[] x, bool ring, int k, int l = 0, int d = 0)
    {
        var (clusters, goesRound) = Clusters(x, ring, d);
        return clusters.Where(cluster => cluster.Count >= k)
            .Sum(cluster => (cluster.Count - (goesRound ? 0 : l)) / (k - l));
    }

    /// <summary>For each start of a window, whether it includes r failures.</summary>
    public static bool[] HeavyWindows(bool[] x, bool ring, int r, int window) =>
        [.. Enumerable.Range(0, ring ? x.Length : x.Length - window + 1).Select(
            s => Enumerable.Range(s, window).Count(i => x[i % x.Length]) >= r)];

    public static bool ClosePair(bool[] x, int d) =>
        Enumerable.Range(0, x.Length).Any(
            i => x[i] && Enumerable.Range(i + 1, x.Length - i - 1).Any(j => x[j] && x[i..j].Count(f => !f) < d));

    /// <summary>Whether some block of r rows by s columns includes k failures.</summary>
    public static bool Block(bool[] x, (bool Rows, bool Columns) wraps, int columns, int r, int s, int k)
    {
        int rows = x.Length / columns;
        return r <= rows && s <= columns && Enumerable.Range(0, wraps.Rows ? rows : rows - r + 1).Any(top =>
            Enumerable.Range(0, wraps.Columns ? columns : columns - s + 1).Any(left => k <= Enumerable.Range(0, r * s)
                .Count(cell => x[((top + (cell / s)) % rows * columns) + ((left + (cell % s)) % columns)])));
    }

    public static bool[] Not(bool[] x) => [.. x.Select(failed => !failed)];

    /// <summary>Every state of n components. Bit i of the index is component i, set when it has failed.</summary>
    public static IEnumerable<bool[]> States(int n) =>
        Enumerable.Range(0, 1 << n).Select(bits => Enumerable.Range(0, n).Select(i => (bits >> i & 1) == 1).ToArray());
}
