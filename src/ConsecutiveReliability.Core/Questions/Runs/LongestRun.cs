namespace ConsecutiveReliability;

/// <summary>The distribution of the longest run, for any component model.</summary>
internal static class LongestRun
{
    private const string Purpose = "The distribution of the longest run", Remedy = "use fewer components";

    /// <summary>The weight of each length from 0 to n.</summary>
    /// <param name="kind">The runs.</param>
    /// <param name="model">The components.</param>
    /// <param name="chain">Their weights.</param>
    /// <param name="bytesPerValue">What one weight takes at most.</param>
    /// <param name="isRareTwice">Whether two runs of a length or more are negligible beside a weight. Null if nothing is.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static T[] Of<T>(
        RunKind kind, ComponentModel model, FailureChain<T> chain, double bytesPerValue, Func<int, T, bool>? isRareTwice,
        CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        int n = chain.Length;
        Budget.ReserveArray(n + 1.0, 16 * bytesPerValue * (model is SequentialModel ? 1 : (n / 2) + 2), Purpose, Remedy);
        if (model is SequentialModel sequential)
        {
            return new Renewal<T>(kind, chain, sequential.Period == 1, cancellationToken).Distribution(isRareTwice);
        }

        // Exchangeable components: count the states by their failures, and weigh them at the end.
        FailureChain<CountPolynomial<T>> counting = new(n, 1, (_, _) => (CountPolynomial<T>.One, CountPolynomial<T>.Power(1)));
        return Array.ConvertAll(new Renewal<CountPolynomial<T>>(kind, counting, isHomogeneous: true, cancellationToken).Distribution(null), counts =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            return Enumerable.Range(0, chain.Contexts)
                .Aggregate(T.Zero, (sum, failures) => sum + (counts[failures] * chain.Closing(failures)));
        });
    }

    /// <summary>
    /// A bound on the chance of a run over the seam and another elsewhere: the sum over all pairs of stretches of their greatest weight.
    /// Ask it of each length in turn, from 1.
    /// </summary>
    public static Func<int, WideDouble, bool> RareTwice(RunKind kind, FailureChain<WideDouble> chain, CancellationToken cancellationToken)
    {
        WideDouble[]? greatest = null, stretches = null;
        return (length, weight) =>
        {
            int n = chain.Length;
            greatest ??= [.. Enumerable.Range(0, n).Select(position =>
            {
                cancellationToken.ThrowIfCancellationRequested();
                return Enumerable.Range(0, chain.ContextsAt(position)).Max(context => kind.Weights(chain, position, context).Extends);
            })];
            stretches ??= [.. Enumerable.Repeat(WideDouble.One, n)];
            (WideDouble anywhere, WideDouble atSeam) = (0, 0);
            for (int start = 0; start < n; start++)
            {
                anywhere += stretches[start] *= greatest[(start + length - 1) % n];
                atSeam += start == 0 || start + length >= n ? stretches[start] : 0;
            }

            return anywhere * atSeam <= weight * 1e-17;
        };
    }
}
