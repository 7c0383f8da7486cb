namespace ConsecutiveReliability;

/// <summary>
/// What a system compiles to: a deterministic automaton that reads the components in order and ends in <see cref="Fails"/> or
/// <see cref="Works"/>. States are small integers. The two sinks are states 0 and 1 at every position and lead to themselves.
/// </summary>
internal abstract class Automaton
{
    public const int Fails = 0;
    public const int Works = 1;
    public const int Sinks = 2;

    /// <summary>The number of components.</summary>
    public abstract int Length { get; }

    /// <summary>One more than the largest state at any position, and so the length of a sweep's buffer.</summary>
    public abstract int Width { get; }

    /// <summary>The state before the first component: a sink if the outcome is fixed.</summary>
    public abstract int Start { get; }

    /// <summary>About how many open states there are, summed over all positions: the cost of one sweep.</summary>
    public abstract double Size { get; }

    /// <summary>The transitions that read the component at <paramref name="position"/>. The last layer leads only to sinks.</summary>
    public abstract Layer this[int position] { get; }

    /// <summary>The automaton of the dual system: working and failed swap, both in what is read and in the outcome.</summary>
    public abstract Automaton Dual();

    protected static int[] SwapSinks(int[] successors) =>
        [.. successors.Select((next, state) => state < Sinks ? state : next < Sinks ? 1 - next : next)];
}
