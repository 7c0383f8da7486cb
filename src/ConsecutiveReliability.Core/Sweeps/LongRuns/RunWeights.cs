namespace ConsecutiveReliability.Sweeps.LongRuns;

/// <summary>
/// Two-state components as the renewal of runs reads them. A break does not renew a hidden chain. But its components
/// are independent ones whose weights are matrices between the hidden states, so the same renewal serves it.
/// </summary>
/// <param name="Chain">The weights, which must be multiplied in the order of the line.</param>
/// <param name="Rows">The hidden states that a weight runs between; 1 where weights are numbers.</param>
/// <param name="From">The number that a product of weights stands for, from a hidden state.</param>
internal sealed record RunWeights<TWeight, T>(FailureChain<TWeight> Chain, int Rows, Func<TWeight, int, T> From)
    where TWeight : struct, ISemiring<TWeight>
    where T : struct, ISemiring<T>
{
    /// <summary>The same weights as plain matrices; null where they are numbers.</summary>
    public ChainMatrices<T>? Matrices { get; init; }

    /// <summary>The number that a product from the start of the line stands for.</summary>
    public T Total(TWeight weight) => From(weight, 0);
}

/// <summary>Makes <see cref="RunWeights{TWeight, T}"/>.</summary>
internal static class RunWeights
{
    /// <summary>Whether a source that repeats so has one pair of matrices for all positions but the first.</summary>
    public static bool HasMatrices(Repetition? repetition) => repetition is { Lead: <= 1, Period: 1 };

    public static RunWeights<T, T> OfNumbers<T>(FailureChain<T> chain)
        where T : struct, ISemiring<T> => new(chain, 1, (weight, _) => weight);

    /// <summary>A source of two symbols that <see cref="HasMatrices"/>.</summary>
    public static RunWeights<TSquare, T> OfMatrices<TSquare, T>(Source<T> source)
        where TSquare : struct, ISquare<TSquare, T>
        where T : struct, ISemiring<T> => OfMatrices<TSquare, T, T>(source, weight => weight);

    /// <summary>The same in another number system.</summary>
    public static RunWeights<TSquare, T> OfMatrices<TSquare, TFrom, T>(Source<TFrom> source, Func<TFrom, T> convert)
        where TSquare : struct, ISquare<TSquare, T>
        where TFrom : struct, ISemiring<TFrom>
        where T : struct, ISemiring<T>
    {
        ChainMatrices<T> matrices = ChainMatrices<T>.Of(source, convert);
        (TSquare, TSquare) first = Squares(matrices.First), later = Squares(matrices.Later);
        FailureChain<TSquare> chain = new(source.Length, 1, (position, _) => position == 0 ? first : later);
        return new(chain, source.HiddenStates, (weight, row) => weight.RowSum(row)) { Matrices = matrices };

        static (TSquare Works, TSquare Fails) Squares(T[][][] bySymbol) =>
            (TSquare.Of(bySymbol[Symbol.Working]), TSquare.Of(bySymbol[Symbol.Failed]));
    }
}
