namespace ConsecutiveReliability;

/// <summary>
/// A component model as a sweep reads it. Each component weighs one way if it works and another if it has failed, given a context:
/// a count of failures, which stops at the last context. Independent components have one context.
/// </summary>
/// <param name="length">The number of components.</param>
/// <param name="contexts">How many contexts there are.</param>
/// <param name="weights">The two weights at a position and a context.</param>
/// <param name="closing">
/// Null where the context is the current run of failures. Otherwise it is all failures so far, and this is the last factor for each count.
/// </param>
internal sealed class FailureChain<T>(int length, int contexts, Func<int, int, (T Works, T Fails)> weights, T[]? closing = null)
    where T : struct, ISemiring<T>
{
    public int Length => length;

    public int Contexts => contexts;

    /// <summary>The contexts that can occur before the component at <paramref name="position"/>.</summary>
    public int ContextsAt(int position) => position < contexts ? position + 1 : contexts;

    public (T Works, T Fails) Weights(int position, int context) => weights(position, context);

    public int AfterWorking(int context) => closing is null ? 0 : context;

    public int AfterFailure(int context) => Math.Min(context + 1, contexts - 1);

    public T Closing(int context) => closing is null ? T.One : closing[context];

    /// <summary>The same chain with the weights of one position changed.</summary>
    public FailureChain<T> With(int changed, Func<T, T, (T Works, T Fails)> change) => new(
        length,
        contexts,
        (position, context) => position == changed && weights(position, context) is var (p, q) ? change(p, q) : weights(position, context),
        closing);
}
