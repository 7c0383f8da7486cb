using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Sweeps;

/// <summary>
/// Meets a forward sweep with any number of backward ones at every position, from the last to the first. That
/// conditions on each component in turn for the cost of a few sweeps.
/// </summary>
/// <remarks>
/// The forward sweep keeps √n checkpoints and replays one stretch at a time, which doubles its work and cuts its memory
/// from n layers to 2√n.
/// </remarks>
internal sealed class ForwardBackward<T>
    where T : struct, ISemiring<T>
{
    private const int SmallEnoughToKeep = 8 << 20;

    private readonly Automaton automaton;
    private readonly Source<T> source;
    private readonly double bytesPerValue;
    private readonly CancellationToken cancellationToken;
    private readonly Stepper<T> stepper;
    private readonly int width;
    private readonly int stride;
    private readonly T[][] checkpoints;
    private readonly T[] stretch;
    private BackwardValues<T>[] backwards = [];
    private T[] ways;
    private T[] spare;
    private int stretchStart = int.MaxValue;

    public ForwardBackward(
        Automaton automaton, Source<T> source, double bytesPerValue, CancellationToken cancellationToken)
    {
        (this.automaton, this.source, this.bytesPerValue) = (automaton, source, bytesPerValue);
        (this.cancellationToken, width, Position) = (cancellationToken, automaton.Width, automaton.Length);
        double allBytes = (double)automaton.Length * width * source.HiddenStates * Unsafe.SizeOf<T>();
        bool keepsAll =
            bytesPerValue == 0 && allBytes <= Math.Min(SmallEnoughToKeep, ComputationScope.MemoryBudget / 8);
        stride = keepsAll ? automaton.Length : (int)Math.Ceiling(Math.Sqrt(automaton.Length));
        stepper = new(source, width, 0, cancellationToken);
        ways = stepper.NewBuffer((2.0 * stride) + 6, bytesPerValue);
        spare = new T[ways.Length];
        stretch = GC.AllocateUninitializedArray<T>(
            Budget.ReserveArray((double)stride * ways.Length, 1, "The sweep", Budget.UseSmallerSystem));
        checkpoints = new T[((automaton.Length - 1) / stride) + 1][];
        ways[automaton.Start] = T.One;
        checkpoints[0] = [.. ways];
        for (int index = 1; index < checkpoints.Length; index++)
        {
            for (int position = (index - 1) * stride; position < index * stride; position++)
            {
                Advance(automaton[position], position);
            }

            checkpoints[index] = [.. ways];
        }
    }

    /// <summary>The component that the sweeps meet at.</summary>
    public int Position { get; private set; }

    /// <summary>How many hidden states can occur before it.</summary>
    public int HiddenStates => source.HiddenStatesAt(Position);

    /// <summary>Adds a backward sweep, whose values are always those just after the current component.</summary>
    /// <param name="sink">The outcome that it weighs.</param>
    /// <param name="other">The automaton that it runs on, if not that of the forward sweep.</param>
    public BackwardValues<T> Toward(int sink, Automaton? other = null)
    {
        Debug.Assert(Position == automaton.Length, "A backward sweep starts at the end.");
        backwards = [.. backwards, new(other ?? automaton, source, sink, bytesPerValue, cancellationToken)];
        return backwards[^1];
    }

    /// <summary>Moves to the component before, starting with the last. False once there is none.</summary>
    public bool MoveBack()
    {
        if (Position == 0)
        {
            return false;
        }

        foreach (BackwardValues<T> backward in Position < automaton.Length ? backwards : [])
        {
            backward.Read(Position);
        }

        if (--Position < stretchStart)
        {
            Replay(Position / stride);
        }

        return true;
    }

    /// <summary>
    /// The weight of the ways to each state, under one hidden state, just before the current component.
    /// </summary>
    public ReadOnlySpan<T> Ways(int hidden) =>
        stretch.AsSpan(((Position - stretchStart) * ways.Length) + (hidden * width), width);

    /// <summary>The ways that the current component can turn out. They last until the next call or move.</summary>
    public ReadOnlySpan<Arc<T>> Arcs(int hidden) => stepper.Arcs(Position, hidden);

    /// <summary>
    /// The weight of all the ways over one arc that end as a backward sweep does, but for the arc's own.
    /// </summary>
    public T Across(int hidden, in Arc<T> arc, BackwardValues<T> backward)
    {
        Layer layer = automaton[Position];
        ReadOnlySpan<T> before = Ways(hidden), after = backward.Of(arc.Next);
        T sum = T.Zero;
        for (int state = 0; state < layer.End; state = layer.Following(state))
        {
            if (!before[state].IsZero)
            {
                sum += before[state] * after[layer.Next(state, arc.Symbol)];
            }
        }

        return sum;
    }

    private void Replay(int checkpoint)
    {
        (stretchStart, ways) = (checkpoint * stride, checkpoints[checkpoint]);
        for (int position = stretchStart; position <= Position; position++)
        {
            Layer layer = automaton[position];
            Span<T> kept = stretch.AsSpan((position - stretchStart) * ways.Length, ways.Length);
            for (int row = 0, end = source.HiddenStatesAt(position) * width; row < end; row += width)
            {
                (kept[row], kept[row + 1]) = (ways[row], ways[row + 1]);
                ways.AsSpan(row + layer.First, layer.Count).CopyTo(kept[(row + layer.First)..]);
            }

            Advance(layer, position);
        }
    }

    private void Advance(in Layer layer, int position)
    {
        stepper.Forward(layer, position, ways, spare);
        (ways, spare) = (spare, ways);
    }
}
