using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Automata;

/// <summary>
/// The transitions of one position. A sweep visits the open states, <see cref="First"/> to <see cref="End"/> − 1,
/// and the two sinks.
/// </summary>
/// <remarks>
/// The range covers every open state that can be reached here, and may include some that cannot. A reachable state
/// leads to a sink or into the next layer's range.
/// An unreachable one may lead anywhere below the automaton's width, so its value means nothing.
/// </remarks>
/// <param name="next">For each symbol, the successor of each state.</param>
/// <param name="first">The first open state.</param>
/// <param name="end">One past the last open state; not below <paramref name="first"/>.</param>
/// <param name="outcomes">The sink that each decided state stands for.</param>
/// <param name="nextFirst">Successors below this are decided: the components left cannot change their outcome.</param>
internal readonly struct Layer(int[][] next, int first, int end, byte[] outcomes, int nextFirst)
{
    // The two-symbol kernels read these for every state, so they are spared the lookup by symbol.
    private readonly int[] onWorking = next[Symbol.Working];
    private readonly int[] onFailure = next[Symbol.Failed];

    public int Symbols => next.Length;

    public int First => first;

    public int End => end;

    public int Count => end - first;

    /// <summary>
    /// Whether some successors are decided states, which <see cref="Settled"/> must turn into sinks. Mostly none are.
    /// </summary>
    public bool Settles => nextFirst > Automaton.Sinks;

    /// <summary>The successors of the open states on one symbol, not settled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Successors(int symbol) => next[symbol].AsSpan(first, Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int OnWorking(int state) => Settled(onWorking[state]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int OnFailure(int state) => Settled(onFailure[state]);

    /// <summary>
    /// The state to visit after <paramref name="state"/>, going from 0 through the sinks and the open states.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Following(int state) => state == Automaton.Works ? first : state + 1;

    public int Next(int state, int symbol) => Settled(next[symbol][state]);

    /// <summary>A state of the next layer, or its sink if it is decided there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Settled(int state) => state < nextFirst ? outcomes[state] : state;
}
