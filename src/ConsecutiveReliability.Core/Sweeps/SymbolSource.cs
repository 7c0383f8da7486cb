namespace ConsecutiveReliability.Sweeps;

/// <summary>Independent components over any alphabet.</summary>
/// <param name="length">The number of components.</param>
/// <param name="symbols">The size of the alphabet.</param>
/// <param name="weight">The weight at a position of a symbol.</param>
internal sealed class SymbolSource<T>(int length, int symbols, Func<int, int, T> weight) : Source<T>(length, 1, symbols)
    where T : struct, ISemiring<T>
{
    public override int HiddenStatesAt(int position) => 1;

    public override int Arcs(int position, int hidden, Span<Arc<T>> arcs)
    {
        for (int symbol = 0; symbol < MostArcs; symbol++)
        {
            arcs[symbol] = new(symbol, 0, weight(position, symbol));
        }

        return MostArcs;
    }

    public override T Closing(int hidden) => T.One;
}
