namespace ConsecutiveReliability.Questions.Importance;

/// <summary>Serves one pair, one row or the whole matrix of joint importances.</summary>
/// <param name="automaton">The system.</param>
/// <param name="hiddenStates">The hidden states of its model.</param>
/// <param name="bytesPerValue">What one number takes.</param>
/// <param name="sweepRow">Sweeps for a first component, and gives the importance for each second one.</param>
internal sealed class JointRows<T>(
    Automaton automaton, int hiddenStates, double bytesPerValue, Func<int, Func<int, T>> sweepRow)
{
    private readonly int n = automaton.Length;

    public T Pair(int first, int second) => Require.InRange(first, 0, n - 1) != Require.InRange(second, 0, n - 1)
        ? sweepRow(first)(second)
        : throw Require.OutOfRange(nameof(second), second, "another component than first");

    public ImmutableArray<PairImportance<T>> WithAll(int first) =>
        [.. Row(Require.InRange(first, 0, n - 1), Enumerable.Range(0, n).Where(second => second != first))];

    public ImmutableArray<PairImportance<T>> Matrix(CancellationToken cancellationToken)
    {
        ComponentSplits.Reserve(n * (n - 1.0) / 2, 3 * bytesPerValue);
        PairImportance<T>[][] rows = new PairImportance<T>[n - 1][];
        Threads.For(
            rows.Length,
            12 * (automaton.Visits + n) * hiddenStates,
            2 * Math.Sqrt(n) * automaton.Width * hiddenStates * bytesPerValue,
            first => rows[first] = Row(first, Enumerable.Range(first + 1, n - first - 1)),
            cancellationToken);
        return [.. rows.SelectMany(row => row)];
    }

    /// <summary>These rows of a renumbered system, under the user's numbers.</summary>
    public JointRows<T> Restored(Renumbering order) => new(automaton, hiddenStates, bytesPerValue, first =>
    {
        Func<int, T> importance = sweepRow(order.PlaceOf(first));
        return second => importance(order.PlaceOf(second));
    });

    private PairImportance<T>[] Row(int first, IEnumerable<int> seconds)
    {
        Func<int, T> importance = sweepRow(first);
        return [.. seconds.Select(second => new PairImportance<T>(first, second, importance(second)))];
    }
}
