namespace ConsecutiveReliability;

/// <summary>
/// Joint importance by equation (1) of Kan and Ozkut: R(1,1) − R(1,0) − R(0,1) + R(0,0), each a reliability given the two components.
/// Fixing one component and meeting the sweeps gives a whole row.
/// </summary>
/// <param name="automaton">The system.</param>
/// <param name="chain">The components.</param>
/// <param name="isIndependent">Whether the components are.</param>
/// <param name="bytesPerValue">For exact weights.</param>
/// <param name="combine">The importance from the split by the second component, with the first working and with it failed.</param>
internal sealed class JointSweep<T, TResult>(
    Automaton automaton, Chain<T> chain, bool isIndependent, double bytesPerValue, Func<Split<T>, Split<T>, TResult> combine)
    where T : struct, ISemiring<T>
{
    public TResult Pair(int first, int second, CancellationToken cancellationToken)
    {
        Require.InRange(second, 0, automaton.Length - 1);
        return first != second
            ? Row(first, [second], cancellationToken)[0].Value
            : throw Require.OutOfRange(nameof(second), second, "another component than first");
    }

    public ImmutableArray<PairImportance<TResult>> WithAll(int first, CancellationToken cancellationToken) =>
        [.. Row(first, Enumerable.Range(0, automaton.Length).Where(second => second != first), cancellationToken)];

    public ImmutableArray<PairImportance<TResult>> Matrix(CancellationToken cancellationToken)
    {
        int n = automaton.Length;
        Meeting.Reserve(n * (n - 1.0) / 2, 2 * Math.Max(24, bytesPerValue));
        PairImportance<TResult>[][] rows = new PairImportance<TResult>[n - 1][];
        double bytesPerRow = 2 * Math.Sqrt(n) * automaton.Width * chain.Contexts * Math.Max(16, bytesPerValue);
        Threads.For(
            rows.Length,
            12 * (automaton.Size + n) * chain.Contexts,
            bytesPerRow,
            first => rows[first] = Row(first, Enumerable.Range(first + 1, n - first - 1), cancellationToken),
            cancellationToken);
        return [.. rows.SelectMany(row => row)];
    }

    private PairImportance<TResult>[] Row(int first, IEnumerable<int> seconds, CancellationToken cancellationToken)
    {
        Require.InRange(first, 0, automaton.Length - 1);
        Split<T>[] ifWorking = Given(failed: false), ifFailed = Given(failed: true);
        return [.. seconds.Select(second =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            return new PairImportance<TResult>(first, second, combine(Possible(ifWorking, second, false), Possible(ifFailed, second, true)));
        })];

        Split<T>[] Given(bool failed) => Meeting.Splits(
            automaton,
            chain.With(first, (p, q) => failed ? (T.Zero, isIndependent ? T.One : q) : (isIndependent ? T.One : p, T.Zero)),
            isIndependent,
            bytesPerValue,
            cancellationToken);

        Split<T> Possible(Split<T>[] splits, int second, bool firstFailed) => splits[second] is var split && (split.IfWorking.Total.IsZero || split.IfFailed.Total.IsZero)
            ? throw Meeting.Impossible($"{Meeting.Condition(first, firstFailed)} and {Meeting.Condition(second, split.IfFailed.Total.IsZero)}")
            : split;
    }
}
