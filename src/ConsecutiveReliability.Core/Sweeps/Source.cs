namespace ConsecutiveReliability.Sweeps;

/// <summary>One way that a component can turn out: its symbol, the hidden state after it, and its weight.</summary>
internal readonly record struct Arc<T>(int Symbol, int Next, T Weight);

/// <summary>
/// A component model as a sweep reads it: weighted arcs between hidden states, each of which gives one symbol. It
/// starts in hidden state 0. The weight of a row of components is the sum, over the paths that spell it, of the product
/// of their arcs and the closing weight of their last state. Independent components have one hidden state.
/// </summary>
internal abstract class Source<T>(int length, int hiddenStates, int mostArcs)
    where T : struct, ISemiring<T>
{
    /// <summary>The number of components.</summary>
    public int Length => length;

    public int HiddenStates => hiddenStates;

    /// <summary>The most arcs that leave one hidden state.</summary>
    public int MostArcs => mostArcs;

    /// <summary>
    /// Only the hidden states below this can occur before the component at <paramref name="position"/>.
    /// </summary>
    public abstract int HiddenStatesAt(int position);

    /// <summary>
    /// Writes the arcs that leave a hidden state to the start of <paramref name="arcs"/>, and counts them.
    /// </summary>
    public abstract int Arcs(int position, int hidden, Span<Arc<T>> arcs);

    /// <summary>The last factor of the paths that end in a hidden state.</summary>
    public abstract T Closing(int hidden);

    /// <summary>The paths on which one component has a given symbol.</summary>
    /// <param name="position">The component.</param>
    /// <param name="symbol">Its symbol.</param>
    /// <param name="isForced">
    /// Whether its own weight is left out, which conditions an independent one even at p = 0.
    /// </param>
    public Source<T> Given(int position, int symbol, bool isForced) =>
        new Conditioned(this, position, symbol, isForced);

    private sealed class Conditioned(Source<T> source, int given, int symbol, bool isForced)
        : Source<T>(source.Length, source.HiddenStates, source.MostArcs)
    {
        public override int HiddenStatesAt(int position) => source.HiddenStatesAt(position);

        public override T Closing(int hidden) => source.Closing(hidden);

        public override int Arcs(int position, int hidden, Span<Arc<T>> arcs)
        {
            int count = source.Arcs(position, hidden, arcs);
            foreach (ref Arc<T> arc in arcs[..(position == given ? count : 0)])
            {
                arc = arc with { Weight = arc.Symbol != symbol ? T.Zero : isForced ? T.One : arc.Weight };
            }

            return count;
        }
    }
}

/// <summary>A source whose arcs come round again: after the lead, each position has those of a period before.</summary>
internal readonly record struct Repetition(int Lead, int Period);
