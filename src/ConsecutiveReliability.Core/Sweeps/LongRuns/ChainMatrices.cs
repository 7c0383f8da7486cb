namespace ConsecutiveReliability.Sweeps.LongRuns;

/// <summary>A source of two symbols that is the same after its first position, as a matrix for each symbol.</summary>
/// <param name="Length">The number of components.</param>
/// <param name="First">The weights of the first between the hidden states. It starts from state 0.</param>
/// <param name="Later">Those of each other.</param>
internal sealed record ChainMatrices<T>(int Length, T[][][] First, T[][][] Later)
    where T : struct, ISemiring<T>
{
    /// <summary>The number of hidden states.</summary>
    public int Order => First[0].Length;

    public static ChainMatrices<T> Of<TFrom>(Source<TFrom> source, Func<TFrom, T> convert)
        where TFrom : struct, ISemiring<TFrom>
    {
        return new(source.Length, At(0), At(Math.Min(1, source.Length - 1)));

        T[][][] At(int position)
        {
            T[][][] bySymbol = [Powering.NewMatrix<T>(source.HiddenStates), Powering.NewMatrix<T>(source.HiddenStates)];
            Arc<TFrom>[] arcs = new Arc<TFrom>[source.MostArcs];
            for (int hidden = 0; hidden < source.HiddenStatesAt(position); hidden++)
            {
                foreach (Arc<TFrom> arc in arcs.AsSpan(0, source.Arcs(position, hidden, arcs)))
                {
                    bySymbol[arc.Symbol][hidden][arc.Next] += convert(arc.Weight);
                }
            }

            return bySymbol;
        }
    }
}
