using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Sweeps;

/// <summary>A whole sweep, and the inner loop that the general step shares with the two-symbol kernels.</summary>
internal static class Sweep
{
    /// <summary>The total weight of the rows of components that end in <paramref name="sink"/>.</summary>
    public static T Weight<T>(
        Automaton automaton, Source<T> source, int sink, CancellationToken cancellationToken, double bytesPerValue = 0)
        where T : struct, ISemiring<T> =>
        new BackwardValues<T>(automaton, source, sink, bytesPerValue, cancellationToken).ReadAll();

    /// <summary>Each open state takes the mix of its successors on a working and on a failed component.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Gather<T>(
        in Layer layer, in T p, ReadOnlySpan<T> ifWorks, in T q, ReadOnlySpan<T> ifFails, Span<T> values)
        where T : struct, ISemiring<T> =>
        Gather(layer, (Symbol.Working, Symbol.Failed), p, ifWorks, q, ifFails, values);

    /// <summary>The same for one independent component, given the weight of each symbol.</summary>
    public static void Gather<T>(in Layer layer, T[] weights, ReadOnlySpan<T> after, Span<T> values)
        where T : struct, ISemiring<T>
    {
        Gather(layer, weights[Symbol.Working], after, weights[Symbol.Failed], after, values);
        for (int symbol = Symbol.Binary; symbol < weights.Length; symbol++)
        {
            for (int state = layer.First; state < layer.End; state++)
            {
                values[state] += weights[symbol] * after[layer.Next(state, symbol)];
            }
        }
    }

    /// <summary>The same for any two symbols.</summary>
    public static void Gather<T>(
        in Layer layer,
        (int First, int Second) symbols,
        in T p,
        ReadOnlySpan<T> ifFirst,
        in T q,
        ReadOnlySpan<T> ifSecond,
        Span<T> values)
        where T : struct, ISemiring<T>
    {
        ReadOnlySpan<int> onFirst = layer.Successors(symbols.First);
        ReadOnlySpan<int> onSecond = layer.Successors(symbols.Second)[..onFirst.Length];
        Span<T> open = values.Slice(layer.First, onFirst.Length);
        if (layer.Settles)
        {
            for (int i = 0; i < onFirst.Length; i++)
            {
                T.MixInto(ref open[i], p, ifFirst[layer.Settled(onFirst[i])], q, ifSecond[layer.Settled(onSecond[i])]);
            }

            return;
        }

        for (int i = 0; i < onFirst.Length; i++)
        {
            T.MixInto(ref open[i], p, ifFirst[onFirst[i]], q, ifSecond[onSecond[i]]);
        }
    }
}
