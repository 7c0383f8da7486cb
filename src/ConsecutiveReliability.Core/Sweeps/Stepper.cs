using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Sweeps;

/// <summary>
/// The two steps of every sweep, over any alphabet and in any number system. Values lie in a flat buffer, with the
/// automaton's state s under the hidden state h at h·width + s. Going backward, a value is the weight of the ways on
/// from a state. Going forward, it is the weight of the ways to it.
/// </summary>
/// <param name="source">The components.</param>
/// <param name="width">The automaton's states, sinks included.</param>
/// <param name="steps">How many steps will be taken, for the progress; 0 to report none.</param>
/// <param name="cancellationToken">Stops the work.</param>
internal sealed class Stepper<T>(Source<T> source, int width, double steps, CancellationToken cancellationToken)
    where T : struct, ISemiring<T>
{
    private readonly Arc<T>[] arcs = new Arc<T>[Math.Max(2, source.MostArcs)];
    private Pace pace = new(steps, cancellationToken);

    /// <summary>One buffer, once <paramref name="copies"/> of them are known to fit the budget.</summary>
    /// <param name="copies">How many the caller keeps.</param>
    /// <param name="bytesPerValue">What an exact value takes at most; 0 in floating point.</param>
    public T[] NewBuffer(double copies, double bytesPerValue = 0) => new T[Budget.ReserveArray(
        (double)width * source.HiddenStates,
        copies * Math.Max(bytesPerValue, Unsafe.SizeOf<T>()),
        "The sweep",
        bytesPerValue > 0 ? Budget.UseFloatingPoint : Budget.UseSmallerSystem)];

    /// <summary>The arcs that leave a hidden state. They last until the next call.</summary>
    public ReadOnlySpan<Arc<T>> Arcs(int position, int hidden) => arcs.AsSpan(0, source.Arcs(position, hidden, arcs));

    /// <summary>From the values after the component at <paramref name="position"/> to those before it.</summary>
    public void Backward(in Layer layer, int position, ReadOnlySpan<T> after, Span<T> before)
    {
        int hiddenStates = source.HiddenStatesAt(position);
        for (int hidden = 0; hidden < hiddenStates; hidden++)
        {
            // The first two arcs share one pass, which is all that most sources need. A missing one weighs nothing.
            int count = source.Arcs(position, hidden, arcs);
            arcs.AsSpan(Math.Min(count, 2)..2).Clear();
            ref Arc<T> first = ref arcs[0], second = ref arcs[1];
            ReadOnlySpan<T> ifFirst = after.Slice(first.Next * width, width);
            ReadOnlySpan<T> ifSecond = after.Slice(second.Next * width, width);
            Span<T> values = before.Slice(hidden * width, width);
            for (int sink = 0; sink < Automaton.Sinks; sink++)
            {
                values[sink] = T.Mix(first.Weight, ifFirst[sink], second.Weight, ifSecond[sink]);
            }

            Sweep.Gather(layer, (first.Symbol, second.Symbol), first.Weight, ifFirst, second.Weight, ifSecond, values);
            for (int index = 2; index < count; index += 2)
            {
                Add(layer, arcs[index], index + 1 < count ? arcs[index + 1] : default, after, values);
            }
        }

        long cost = before[Automaton.Fails].Cost + before[Automaton.Works].Cost;
        pace.Step(cost * hiddenStates * (layer.Count + Automaton.Sinks));
    }

    /// <summary>
    /// From the values before the component at <paramref name="position"/> to those after it, which must be zero.
    /// Leaves zeros behind.
    /// </summary>
    public void Forward(in Layer layer, int position, Span<T> before, Span<T> after)
    {
        long work = 0;
        for (int hidden = 0, hiddenStates = source.HiddenStatesAt(position); hidden < hiddenStates; hidden++)
        {
            ReadOnlySpan<Arc<T>> leaving = Arcs(position, hidden);
            Span<T> values = before.Slice(hidden * width, width);
            for (int state = 0; state < layer.End; state = layer.Following(state))
            {
                if (values[state] is not { IsZero: false } value)
                {
                    continue;
                }

                foreach (ref readonly Arc<T> arc in leaving)
                {
                    after[(arc.Next * width) + layer.Next(state, arc.Symbol)] += arc.Weight * value;
                }

                values[state] = T.Zero;
                work += value.Cost;
            }

            work += layer.Count;
        }

        pace.Step(work);
    }

    /// <summary>The weight of the ways to each state of a table, from its start through the first components.</summary>
    public T[] Reach(TransitionTable table, int components, double bytesPerValue = 0)
    {
        Debug.Assert(table.Count == width, "The buffer is laid out for this table.");
        T[] ways = NewBuffer(2, bytesPerValue), spare = new T[ways.Length];
        ways[table.Start] = T.One;
        for (int position = 0; position < components; position++)
        {
            Forward(table.Layer, position, ways, spare);
            (ways, spare) = (spare, ways);
        }

        return ways;
    }

    private void Add(in Layer layer, Arc<T> first, Arc<T> second, ReadOnlySpan<T> after, Span<T> values)
    {
        ReadOnlySpan<T> ifFirst = after.Slice(first.Next * width, width);
        ReadOnlySpan<T> ifSecond = after.Slice(second.Next * width, width);
        for (int sink = 0; sink < Automaton.Sinks; sink++)
        {
            values[sink] += T.Mix(first.Weight, ifFirst[sink], second.Weight, ifSecond[sink]);
        }

        ReadOnlySpan<int> onFirst = layer.Successors(first.Symbol);
        ReadOnlySpan<int> onSecond = layer.Successors(second.Symbol)[..onFirst.Length];
        Span<T> open = values.Slice(layer.First, onFirst.Length);
        bool settles = layer.Settles;
        for (int i = 0; i < onFirst.Length; i++)
        {
            (int one, int other) =
                settles ? (layer.Settled(onFirst[i]), layer.Settled(onSecond[i])) : (onFirst[i], onSecond[i]);
            open[i] += T.Mix(first.Weight, ifFirst[one], second.Weight, ifSecond[other]);
        }
    }
}
