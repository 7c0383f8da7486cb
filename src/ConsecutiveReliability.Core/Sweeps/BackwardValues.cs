namespace ConsecutiveReliability;

/// <summary>A backward sweep under way: for each state, the weight of the ways from it to one sink.</summary>
internal sealed class BackwardValues<T>
    where T : struct, ISemiring<T>
{
    private readonly Automaton automaton;
    private readonly FailureChain<T> chain;
    private readonly int width;
    private T[] values;
    private T[] spare;
    private Pace pace;

    /// <summary>Starts after the last component, where <paramref name="sink"/> is worth one and the other sink zero.</summary>
    public BackwardValues(Automaton automaton, FailureChain<T> chain, int sink, double bytesPerValue, CancellationToken cancellationToken)
        : this(automaton, chain, sink, bytesPerValue, (T.One, T.Zero), cancellationToken)
    {
    }

    public BackwardValues(
        Automaton automaton, FailureChain<T> chain, int sink, double bytesPerValue, (T Hit, T Miss) worth, CancellationToken cancellationToken)
    {
        (this.automaton, this.chain, width) = (automaton, chain, automaton.Width);
        values = Sweep.Buffer(width, chain, 2, bytesPerValue);
        spare = new T[values.Length];
        pace = new(automaton.Length, cancellationToken);
        for (int context = 0; context < chain.Contexts; context++)
        {
            values[(context * width) + sink] = worth.Hit * chain.Closing(context);
            values[(context * width) + 1 - sink] = worth.Miss * chain.Closing(context);
        }
    }

    /// <summary>The value of each state in one context.</summary>
    public ReadOnlySpan<T> Of(int context) => values.AsSpan(context * width, width);

    /// <summary>Reads all the components, and gives the value of the start.</summary>
    public T ReadAll()
    {
        for (int position = automaton.Length - 1; position >= 0; position--)
        {
            Read(position);
        }

        return values[automaton.Start];
    }

    /// <summary>Moves from after the component at <paramref name="position"/> to before it.</summary>
    public void Read(int position)
    {
        Sweep.Backward(automaton[position], chain, position, width, values, spare, ref pace);
        (values, spare) = (spare, values);
    }

    /// <summary>
    /// As <see cref="Read(int)"/> for independent probabilities, where the caller has the layer and the sinks keep their worth.
    /// </summary>
    public void Read(in Layer layer, T p, T q)
    {
        (T[] after, T[] before) = (values, spare);
        (before[Automaton.Fails], before[Automaton.Works]) = (after[Automaton.Fails], after[Automaton.Works]);
        Sweep.Gather<T>(layer, p, after, q, after, before);
        (values, spare) = (before, after);
        pace.Step((long)layer.Count * p.Cost);
    }
}
