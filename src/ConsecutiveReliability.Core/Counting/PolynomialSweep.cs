using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability;

/// <summary>A way to hold the coefficients of a polynomial in a row of longs.</summary>
internal interface IPolynomialRow
{
    /// <summary>Sets the coefficients from start to end, in whole vectors, of works + x·fails. Those below start count as zero.</summary>
    static abstract void Add(ReadOnlySpan<long> works, ReadOnlySpan<long> fails, Span<long> sum, int start, int end);
}

/// <summary>
/// The backward sweep with a polynomial for each state, whose coefficient j counts the ways on to one sink with j failures.
/// A table holds one row for each state, and vector lanes run along the rows.
/// </summary>
internal sealed class PolynomialSweep
{
    private readonly Automaton automaton;
    private readonly int sink;
    private readonly int stride;

    // The sink's own row, a row of binomials, is wider than any other. It is needed only after a component that can lead there.
    private readonly int firstEntry;

    public PolynomialSweep(Automaton automaton, int sink, int stride, CancellationToken cancellationToken)
    {
        (this.automaton, this.sink, this.stride) = (automaton, sink, stride);
        Pace pace = new(0, cancellationToken);
        firstEntry = automaton.Start == sink ? -1 : 0;
        while (firstEntry >= 0 && firstEntry < automaton.Length && automaton[firstEntry] is var layer && !Enters(layer))
        {
            firstEntry++;
            pace.Step(layer.Count);
        }
    }

    /// <summary>Clears the lane that a load from one entry before a row's start brings in.</summary>
    public static Vector512<long> AllButFirstLane => Vector512.Create(0, -1, -1, -1, -1, -1, -1, -1);

    /// <summary>Whether the row of a state means anything before the component at <paramref name="position"/>, whose layer is given.</summary>
    public bool IsInUse(int state, int position, in Layer layer) =>
        state == sink ? position > firstEntry : state >= layer.First && state < layer.End;

    /// <summary>From the table after the component at <paramref name="position"/> to the one before it. Returns the work done.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Step<TRow>(int position, ReadOnlySpan<long> after, Span<long> before, int start, int end)
        where TRow : struct, IPolynomialRow
    {
        Layer layer = automaton[position];
        if (position > firstEntry)
        {
            TRow.Add(after.Slice(sink * stride, stride), after.Slice(sink * stride, stride), before.Slice(sink * stride, stride), start, end);
        }

        for (int state = layer.First; state < layer.End; state++)
        {
            ReadOnlySpan<long> works = after.Slice(layer.OnWorking(state) * stride, stride);
            TRow.Add(works, after.Slice(layer.OnFailure(state) * stride, stride), before.Slice(state * stride, stride), start, end);
        }

        return (layer.Count + 1L) * (end - start);
    }

    private bool Enters(in Layer layer)
    {
        for (int state = layer.First; state < layer.End; state++)
        {
            if (layer.OnWorking(state) == sink || layer.OnFailure(state) == sink)
            {
                return true;
            }
        }

        return false;
    }
}
