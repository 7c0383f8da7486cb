using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Questions.Chains;

/// <summary>
/// A Markov chain in continuous time, in one number system. It starts in state 0, where all is new. A failure leads to
/// a higher state and a repair to a lower one, and every arc has its reverse.
/// </summary>
internal sealed class RateChain<T>
    where T : struct, INumber<T>
{
    /// <summary>The arcs into state s are those from Starts[s] up to Starts[s + 1].</summary>
    public required int[] Starts { get; init; }

    public required int[] Sources { get; init; }

    public required T[] Rates { get; init; }

    /// <summary>The rate at which an outage begins in each state.</summary>
    public required T[] Outage { get; init; }

    /// <summary>
    /// The chance that the system works in each state, and that it does not.
    /// Null where the first outage ends the chain.
    /// </summary>
    public required (T[] Up, T[] Down)? Shares { get; init; }

    public int Count => Outage.Length;

    /// <summary>The rate at which each state is left, for another or for the chain's end.</summary>
    public T[] Leaving()
    {
        T[] leaving = Shares is null ? [.. Outage] : new T[Count];
        for (int arc = 0; arc < Sources.Length; arc++)
        {
            leaving[Sources[arc]] += Rates[arc];
        }

        return leaving;
    }

    /// <summary>The flow into one state, given the mass in each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Inflow(int state, T[] masses)
    {
        ReadOnlySpan<int> sources = Sources.AsSpan(Starts[state]..Starts[state + 1]);
        ReadOnlySpan<T> rates = Rates.AsSpan(Starts[state], sources.Length);
        T sum = T.Zero;
        for (int arc = 0; arc < sources.Length; arc++)
        {
            sum += masses[sources[arc]] * rates[arc];
        }

        return sum;
    }
}

/// <summary>What the solvers need of any number system.</summary>
internal static class ChainNumbers
{
    public static WideDouble Wide<T>(T value)
        where T : struct, INumber<T> => Converted<T, WideDouble>(value);

    public static T Dot<T>(T[] left, T[] right)
        where T : struct, INumber<T>
    {
        T sum = T.Zero;
        for (int i = 0; i < right.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    /// <summary>Whether every entry is above 0, and within a relative error of the other's.</summary>
    public static bool Agree<T>(ReadOnlySpan<T> left, ReadOnlySpan<T> right, double tolerance)
        where T : struct, INumber<T>
    {
        T allowed = T.CreateChecked(tolerance);
        for (int i = 0; i < left.Length; i++)
        {
            if (T.Abs(left[i] - right[i]) >= allowed * left[i])
            {
                return false;
            }
        }

        return true;
    }

    private static TTo Converted<TFrom, TTo>(TFrom value)
        where TFrom : INumber<TFrom>
        where TTo : INumber<TTo> => TTo.CreateChecked(value);
}
