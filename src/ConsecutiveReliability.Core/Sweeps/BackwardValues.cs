namespace ConsecutiveReliability.Sweeps;

/// <summary>A backward sweep under way: for each state, the weight of the ways from it to one sink.</summary>
internal sealed class BackwardValues<T>
    where T : struct, ISemiring<T>
{
    private readonly Automaton automaton;
    private readonly Stepper<T> stepper;
    private readonly int width;
    private T[] values;
    private T[] spare;

    /// <summary>
    /// Starts after the last component, where <paramref name="sink"/> is worth one and the other sink zero.
    /// </summary>
    public BackwardValues(
        Automaton automaton, Source<T> source, int sink, double bytesPerValue, CancellationToken cancellationToken)
        : this(automaton, source, sink, bytesPerValue, (T.One, T.Zero), cancellationToken)
    {
    }

    public BackwardValues(
        Automaton automaton,
        Source<T> source,
        int sink,
        double bytesPerValue,
        (T Hit, T Miss) worth,
        CancellationToken cancellationToken)
    {
        Debug.Assert(source.Length == automaton.Length, "The source describes the automaton's components.");
        (this.automaton, width) = (automaton, automaton.Width);
        stepper = new(source, width, automaton.Length, cancellationToken);
        values = stepper.NewBuffer(2, bytesPerValue);
        spare = new T[values.Length];
        for (int hidden = 0; hidden < source.HiddenStates; hidden++)
        {
            values[(hidden * width) + sink] = worth.Hit * source.Closing(hidden);
            values[(hidden * width) + 1 - sink] = worth.Miss * source.Closing(hidden);
        }
    }

    /// <summary>The value of each state under one hidden state.</summary>
    public ReadOnlySpan<T> Of(int hidden) => values.AsSpan(hidden * width, width);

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
        stepper.Backward(automaton[position], position, values, spare);
        (values, spare) = (spare, values);
    }
}
