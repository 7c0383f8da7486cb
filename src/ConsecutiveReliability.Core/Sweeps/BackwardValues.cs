namespace ConsecutiveReliability;

/// <summary>A backward sweep under way: for each state, the weight of the ways from it to one sink.</summary>
internal sealed class BackwardValues<T>
    where T : struct, ISemiring<T>
{
    private readonly Automaton automaton;
    private readonly Chain<T> chain;
    private readonly int width;
    private T[] values;
    private T[] spare;
    private Pace pace;

    /// <summary>Starts after the last component.</summary>
    public BackwardValues(Automaton automaton, Chain<T> chain, int sink, double bytesPerValue, CancellationToken cancellationToken)
    {
        (this.automaton, this.chain, width) = (automaton, chain, automaton.Width);
        values = Sweep.Buffer(width, chain, 2, bytesPerValue);
        spare = new T[values.Length];
        pace = new(automaton.Length, cancellationToken);
        for (int context = 0; context < chain.Contexts; context++)
        {
            values[(context * width) + sink] = chain.Closing(context);
        }
    }

    /// <summary>The value of each state in one context.</summary>
    public ReadOnlySpan<T> Of(int context) => values.AsSpan(context * width, width);

    /// <summary>Moves from after the component at <paramref name="position"/> to before it.</summary>
    public void Read(int position)
    {
        Sweep.Backward(automaton[position], chain, position, width, values, spare, ref pace);
        (values, spare) = (spare, values);
    }
}
