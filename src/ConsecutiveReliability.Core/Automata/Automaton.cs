namespace ConsecutiveReliability.Automata;

/// <summary>
/// What a system compiles to: a deterministic automaton that reads one symbol for each component, in order, and ends in
/// <see cref="Fails"/> or <see cref="Works"/>. States are small integers. The two sinks are states 0 and 1 at every
/// position and lead to themselves.
/// </summary>
internal abstract class Automaton
{
    public const int Fails = 0;
    public const int Works = 1;
    public const int Sinks = 2;

    /// <summary>The number of components.</summary>
    public abstract int Length { get; }

    /// <summary>The size of the alphabet.</summary>
    public abstract int Symbols { get; }

    /// <summary>One more than the largest state at any position, and so the length of a sweep's buffer.</summary>
    public abstract int Width { get; }

    /// <summary>The state before the first component: a sink if the outcome is fixed.</summary>
    public abstract int Start { get; }

    /// <summary>About how many open states there are, summed over all positions: the cost of one sweep.</summary>
    public abstract double Visits { get; }

    public AutomatonSize Size =>
        Start < Sinks ? new(0, 0, this is UniformAutomaton) : new(Width - Sinks, Visits, this is UniformAutomaton);

    /// <summary>
    /// The transitions that read the component at <paramref name="position"/>. The last layer leads only to sinks.
    /// </summary>
    public abstract Layer this[int position] { get; }

    /// <summary>The automaton of the dual system: the alphabet is read in reverse, and the outcomes swap.</summary>
    public abstract Automaton Dual();

    protected static int SwapSink(int state) => state < Sinks ? 1 - state : state;

    protected static int[][] DualOf(int[][] next) =>
    [
        .. Enumerable.Reverse(next).Select(successors =>
            successors.Select((successor, state) => state < Sinks ? state : SwapSink(successor)).ToArray()),
    ];
}
