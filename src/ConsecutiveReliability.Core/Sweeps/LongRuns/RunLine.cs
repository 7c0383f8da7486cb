using System.Buffers;
using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Sweeps.LongRuns;

/// <summary>
/// Follows a line whose runs all stay shorter than k, from one break to the next, at a cost that does not grow with k.
/// </summary>
/// <remarks>
/// The runs under way are those that began in a sliding window of k − 1. Taking one out of their sum would subtract. So
/// the line is cut into blocks of k − 1, and a window is the end of one block and the start of the next.
/// </remarks>
internal sealed class RunLine<T>
    where T : struct, ISemiring<T>
{
    private readonly RunStep<T>[] steps;
    private readonly int block;

    // The weight of a run that begins at a position and lasts to the end of its block; and of going on from a block's
    // start through a position.
    private readonly T[] toEnd;
    private readonly T[] fromStart;

    public RunLine(RunStep<T>[] steps, int k)
    {
        Debug.Assert(k >= 2, "A run of one has no inside.");
        (this.steps, block, toEnd, fromStart) = (steps, k - 1, new T[steps.Length], new T[steps.Length]);
        for (int start = 0; start < steps.Length; start += block)
        {
            (T forward, T backward) = (T.One, T.One);
            for (int rising = start, falling = Math.Min(steps.Length, start + block) - 1;
                falling >= start;
                rising++, falling--)
            {
                fromStart[rising] = forward *= steps[rising].Extend;
                toEnd[falling] = steps[falling].Enter * backward;
                backward = steps[falling].Extend * backward;
            }
        }
    }

    public int Length => steps.Length;

    /// <summary>Enough positions at either end for whole blocks to cover k + 1 of them.</summary>
    public int End => (int)Math.Min(Length, (3L * block) + 2);

    /// <summary>
    /// The weight of k components from <paramref name="first"/> on, given a break before them, all in one run.
    /// </summary>
    public T FullRun(int first) => toEnd[first] * fromStart[first + block];

    /// <summary>
    /// For each length below k, the weight of a run of that length at the very end, given a break before it.
    /// </summary>
    public T[] ClosingRuns()
    {
        T[] runs = new T[Math.Min(block + 1, Length)];
        T rest = runs[0] = T.One;
        for (int length = 1; length < runs.Length; length++)
        {
            runs[length] = steps[^length].Enter * rest;
            rest = steps[^length].Extend * rest;
        }

        return runs;
    }

    /// <summary>For each position, the weight of the ways to a break there with no run of k.</summary>
    /// <param name="afresh">
    /// The weight that starts afresh with a break at each of the first positions: all, or <see cref="End"/>.
    /// </param>
    /// <param name="breaks">
    /// Takes the results for the last positions: all, or <see cref="End"/>. It may be the same memory.
    /// </param>
    /// <param name="from">Nothing starts before this.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Spread<TLanes>(ReadOnlySpan<TLanes> afresh, Span<TLanes> breaks, int from = 0)
        where TLanes : struct, ILanes<TLanes, T>
    {
        // Entry i: the runs that began at i or later in the block before, as they stood at its end.
        TLanes[] memory = ArrayPool<TLanes>.Shared.Rent((3 * block) + 1);
        Span<TLanes> older = memory.AsSpan(0, block + 1);
        Span<TLanes> nothing = memory.AsSpan(block + 1, block);
        Span<TLanes> unwanted = memory.AsSpan((2 * block) + 1, block);
        memory.AsSpan(0, (afresh.Length < Length ? 2 * block : block) + 1).Clear();
        (TLanes previous, TLanes running) = (TLanes.Zero, TLanes.Zero);
        for (int start = from / block * block; start < steps.Length; start += block)
        {
            (int count, int kept) = (Math.Min(block, steps.Length - start), start - (Length - breaks.Length));
            ReadOnlySpan<RunStep<T>> own = steps.AsSpan(start, count);
            ReadOnlySpan<T> ends = toEnd.AsSpan(start, count), starts = fromStart.AsSpan(start, count);
            ReadOnlySpan<TLanes> fresh = start + count <= afresh.Length ? afresh.Slice(start, count) : nothing[..count];
            Span<TLanes> results = kept >= 0 ? breaks.Slice(kept, count) : unwanted[..count];
            TLanes newer = TLanes.Zero;
            for (int i = 0; i < own.Length; i++)
            {
                ref readonly RunStep<T> step = ref own[i];
                TLanes broken =
                    TLanes.MultiplyAdd(step.Leave, running, TLanes.MultiplyAdd(step.Stay, previous, fresh[i]));
                newer = TLanes.MultiplyAdd(step.Extend, newer, previous * TLanes.All(step.Enter));
                running = TLanes.MultiplyAdd(starts[i], older[i + 1], newer);
                older[i] = previous * TLanes.All(ends[i]);
                results[i] = previous = broken;
            }

            TLanes later = TLanes.Zero;
            for (int index = block - 1; index >= 0; index--)
            {
                older[index] = later += older[index];
            }
        }

        ArrayPool<TLanes>.Shared.Return(memory);
    }

    /// <summary><see cref="Spread"/> from one break at position 0.</summary>
    public OneLane<T>[] FromStart()
    {
        OneLane<T>[] breaks = new OneLane<T>[Length];
        breaks[0] = OneLane<T>.One;
        Spread<OneLane<T>>(breaks, breaks);
        return breaks;
    }
}
