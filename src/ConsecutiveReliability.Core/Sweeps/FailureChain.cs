namespace ConsecutiveReliability.Sweeps;

/// <summary>
/// A source of two symbols whose hidden state, the context, is a count of failures that stops at the last context.
/// The two-symbol kernels read its weights directly.
/// </summary>
/// <param name="length">The number of components.</param>
/// <param name="contexts">How many contexts there are.</param>
/// <param name="weights">The two weights at a position and a context.</param>
/// <param name="closing">
/// Null where the context is the current run of failures. Otherwise it is all failures so far, and this is the last
/// factor for each count.
/// </param>
internal sealed class FailureChain<T>(
    int length, int contexts, Func<int, int, (T Works, T Fails)> weights, T[]? closing = null)
    : Source<T>(length, contexts, Symbol.Binary)
    where T : struct, ISemiring<T>
{
    /// <summary>Whether the context is the current run of failures, and not all failures so far.</summary>
    public bool FollowsRuns => closing is null;

    /// <summary>Components that all have the same two weights.</summary>
    public static FailureChain<T> Alike(int length, T works, T fails) => new(length, 1, (_, _) => (works, fails));

    public (T Works, T Fails) Weights(int position, int context) => weights(position, context);

    public int AfterFailure(int context) => Math.Min(context + 1, HiddenStates - 1);

    public override int HiddenStatesAt(int position) => position < HiddenStates ? position + 1 : HiddenStates;

    public override int Arcs(int position, int hidden, Span<Arc<T>> arcs)
    {
        (T works, T fails) = weights(position, hidden);
        arcs[1] = new(Symbol.Failed, AfterFailure(hidden), fails);
        arcs[0] = new(Symbol.Working, FollowsRuns ? 0 : hidden, works);
        return Symbol.Binary;
    }

    public override T Closing(int hidden) => closing is null ? T.One : closing[hidden];
}
