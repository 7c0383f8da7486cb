using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability.Sweeps.Kernels;

/// <summary>
/// The lane sweep of an automaton that only counts: one edge of each state stays put and the other moves on by one. The
/// order of the components then does not matter, so seven of them make one step of eight terms, which takes half the
/// products and a seventh of the stores.
/// </summary>
internal sealed class CounterSweep
{
    private const int Group = 7;

    private readonly UniformAutomaton automaton;
    private readonly bool countsFailures;

    private CounterSweep(UniformAutomaton automaton, bool countsFailures) =>
        (this.automaton, this.countsFailures) = (automaton, countsFailures);

    /// <summary>The room that <see cref="Run"/> needs, in lanes.</summary>
    public int BufferLength => automaton.Width + Group;

    /// <summary>Null unless the automaton only counts.</summary>
    public static CounterSweep? Of(Automaton automaton)
    {
        if (automaton
            is not UniformAutomaton { Table: var table, Symbols: Symbol.Binary, Start: Automaton.Sinks } uniform)
        {
            return null;
        }

        return Counts(table.OnWorking, table.OnFailure) ? new(uniform, countsFailures: true)
            : Counts(table.OnFailure, table.OnWorking) ? new(uniform, countsFailures: false)
            : null;

        static bool Counts(int[] stays, int[] moves) =>
            Enumerable.Range(Automaton.Sinks, stays.Length - Automaton.Sinks).All(state =>
                stays[state] == state
                && (state + 1 < stays.Length ? moves[state] == state + 1 : moves[state] < Automaton.Sinks));
    }

    /// <summary>The value of the start, in <see cref="PlainRange"/>.</summary>
    public Lanes Run(ChanceBlock block, int sink, Span<Lanes> buffer, CancellationToken cancellationToken) =>
        Vector512.IsHardwareAccelerated
            ? Run<Register512>(block, sink, buffer, cancellationToken)
            : Run<NativeRegister>(block, sink, buffer, cancellationToken);

    // A state reads only itself and later ones, so the row is updated in place.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Step<T>(Span<T> row, ReadOnlySpan<Lanes> stays, ReadOnlySpan<Lanes> moves, int part)
        where T : unmanaged, IRegister<T>
    {
        // The chances that the group moves a state on by 0 to 7.
        T a = T.All(1.0), b = default, c = default, d = default, e = default, f = default, g = default, h = default;
        for (int i = 0; i < stays.Length; i++)
        {
            (T stay, T move) = (Lanes.Part<T>(stays[i], part), Lanes.Part<T>(moves[i], part));
            (h, g, f, e) = (Mix(stay, h, move, g), Mix(stay, g, move, f), Mix(stay, f, move, e), Mix(stay, e, move, d));
            (d, c, b, a) =
                (Mix(stay, d, move, c), Mix(stay, c, move, b), Mix(stay, b, move, a), T.MultiplyAdd(stay, a, default));
        }

        // Starting the sums from the least value keeps every one of them clear of the subnormal range.
        T least = T.All(PlainRange.Miss);
        for (; row.Length > Group; row = row[1..])
        {
            T sum = T.MultiplyAdd(
                a, row[0], T.MultiplyAdd(b, row[1], T.MultiplyAdd(c, row[2], T.MultiplyAdd(d, row[3], least))));
            row[0] = T.MultiplyAdd(
                e, row[4], T.MultiplyAdd(f, row[5], T.MultiplyAdd(g, row[6], T.MultiplyAdd(h, row[7], sum))));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Mix<T>(T p, T a, T q, T b)
        where T : unmanaged, IRegister<T> => T.MultiplyAdd(p, a, T.MultiplyAdd(q, b, default));

    // Each register's worth of lanes has its own row of states,
    // which goes on past the last with the sink that it leads to.
    private Lanes Run<T>(ChanceBlock block, int sink, Span<Lanes> buffer, CancellationToken cancellationToken)
        where T : unmanaged, IRegister<T>
    {
        (TransitionTable table, int parts, int stride) =
            (automaton.Table, Lanes.Count / T.Count, automaton.Width + Group);
        Span<T> rows = MemoryMarshal.Cast<Lanes, T>(buffer);
        int reached = (countsFailures ? table.OnFailure : table.OnWorking)[^1];
        for (int index = 0; index < parts * stride; index++)
        {
            int outcome = index % stride < table.Count ? table.Outcomes[index % stride] : reached;
            rows[index] = T.All(outcome == sink ? PlainRange.Hit : PlainRange.Miss);
        }

        Span<Lanes> works = stackalloc Lanes[Group], fails = stackalloc Lanes[Group];
        Pace pace = new(0, cancellationToken);
        for (int end = automaton.Length; end > 0; end -= Group)
        {
            int count = Math.Min(Group, end);
            for (int i = 0; i < count; i++)
            {
                block(end - 1 - i, out works[i], out fails[i]);
            }

            Layer layer = automaton[end - count];
            for (int part = 0; part < parts; part++)
            {
                Span<T> row = rows.Slice((part * stride) + layer.First, layer.Count + Group);
                Step(row, (countsFailures ? works : fails)[..count], countsFailures ? fails : works, part);
            }

            pace.Step(32L * (layer.Count + 16));
        }

        Lanes start = default;
        for (int part = 0; part < parts; part++)
        {
            Lanes.Part<T>(start, part) = rows[(part * stride) + automaton.Start];
        }

        return start;
    }
}
