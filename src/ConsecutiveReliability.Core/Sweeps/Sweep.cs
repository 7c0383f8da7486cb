using System.Runtime.CompilerServices;

namespace ConsecutiveReliability;

/// <summary>
/// The one sweep, in any number system. Values lie in a flat buffer, state s of context c at c·width + s. Going backward, a value is the
/// weight of the ways on from a state. Going forward, it is the weight of the ways to it.
/// </summary>
internal static class Sweep
{
    /// <summary>The total weight of the component states that end in <paramref name="sink"/>.</summary>
    public static T Weight<T>(Automaton automaton, FailureChain<T> chain, int sink, CancellationToken cancellationToken, double bytesPerValue = 0)
        where T : struct, ISemiring<T> => new BackwardValues<T>(automaton, chain, sink, bytesPerValue, cancellationToken).ReadAll();

    /// <summary>One buffer, once <paramref name="copies"/> of them are known to fit the budget.</summary>
    public static T[] Buffer<T>(int width, FailureChain<T> chain, double copies, double bytesPerValue = 0)
        where T : struct, ISemiring<T> => new T[Budget.ReserveArray(
            (double)width * chain.Contexts,
            copies * Math.Max(bytesPerValue, Unsafe.SizeOf<T>()),
            "The sweep",
            bytesPerValue > 0 ? Budget.UseFloatingPoint : Budget.UseBoundsOrSimulation)];

    /// <summary>From the values after the component at <paramref name="position"/> to those before it.</summary>
    public static void Backward<T>(
        in Layer layer, FailureChain<T> chain, int position, int width, ReadOnlySpan<T> after, Span<T> before, ref Pace pace)
        where T : struct, ISemiring<T>
    {
        int contexts = chain.ContextsAt(position);
        for (int context = 0; context < contexts; context++)
        {
            (T p, T q) = chain.Weights(position, context);
            ReadOnlySpan<T> ifWorks = after.Slice(chain.AfterWorking(context) * width, width);
            ReadOnlySpan<T> ifFails = after.Slice(chain.AfterFailure(context) * width, width);
            Span<T> values = before.Slice(context * width, width);
            values[Automaton.Fails] = T.Mix(p, ifWorks[Automaton.Fails], q, ifFails[Automaton.Fails]);
            values[Automaton.Works] = T.Mix(p, ifWorks[Automaton.Works], q, ifFails[Automaton.Works]);
            Gather(layer, p, ifWorks, q, ifFails, values);
        }

        pace.Step((long)contexts * (layer.Count + Automaton.Sinks) * (before[Automaton.Fails].Cost + before[Automaton.Works].Cost));
    }

    /// <summary>The heart of a backward step: each open state takes the mix of its two successors.</summary>
    public static void Gather<T>(Layer layer, in T p, ReadOnlySpan<T> ifWorks, in T q, ReadOnlySpan<T> ifFails, Span<T> values)
        where T : struct, ISemiring<T>
    {
        ReadOnlySpan<int> onWorking = layer.RawOnWorking, onFailure = layer.RawOnFailure[..onWorking.Length];
        Span<T> open = values.Slice(layer.First, onWorking.Length);
        if (layer.Settles)
        {
            for (int i = 0; i < onWorking.Length; i++)
            {
                T.MixInto(ref open[i], p, ifWorks[layer.Settled(onWorking[i])], q, ifFails[layer.Settled(onFailure[i])]);
            }

            return;
        }

        for (int i = 0; i < onWorking.Length; i++)
        {
            T.MixInto(ref open[i], p, ifWorks[onWorking[i]], q, ifFails[onFailure[i]]);
        }
    }

    /// <summary>
    /// From the values before the component at <paramref name="position"/> to those after it, which must be zero. Leaves zeros behind.
    /// </summary>
    public static void Forward<T>(in Layer layer, FailureChain<T> chain, int position, int width, Span<T> before, Span<T> after, ref Pace pace)
        where T : struct, ISemiring<T>
    {
        long work = 0;
        for (int context = 0; context < chain.ContextsAt(position); context++)
        {
            (T p, T q) = chain.Weights(position, context);
            Span<T> ifWorks = after.Slice(chain.AfterWorking(context) * width, width),
                ifFails = after.Slice(chain.AfterFailure(context) * width, width);
            Span<T> values = before.Slice(context * width, width);
            for (int state = 0; state < layer.End; state = layer.Following(state))
            {
                if (values[state] is { IsZero: false } value)
                {
                    ifWorks[layer.OnWorking(state)] += p * value;
                    ifFails[layer.OnFailure(state)] += q * value;
                    values[state] = T.Zero;
                    work += value.Cost;
                }
            }

            work += layer.Count;
        }

        pace.Step(work);
    }
}
