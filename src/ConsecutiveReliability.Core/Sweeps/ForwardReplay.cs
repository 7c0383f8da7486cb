using System.Runtime.CompilerServices;

namespace ConsecutiveReliability;

/// <summary>
/// The values of a forward sweep, handed out from the last position back to meet a backward sweep. It keeps √n checkpoints and
/// replays one stretch at a time, which doubles the work and cuts the memory from n layers to 2√n.
/// </summary>
internal sealed class ForwardReplay<T>
    where T : struct, ISemiring<T>
{
    private const int SmallEnoughToKeep = 8 << 20;

    private readonly Automaton automaton;
    private readonly FailureChain<T> chain;
    private readonly int width;
    private readonly int stride;
    private readonly T[][] checkpoints;
    private readonly T[] stretch;
    private T[] values;
    private T[] spare;
    private int stretchStart = int.MaxValue;
    private Pace pace;

    public ForwardReplay(Automaton automaton, FailureChain<T> chain, double bytesPerValue, CancellationToken cancellationToken)
    {
        (this.automaton, this.chain, width) = (automaton, chain, automaton.Width);
        bool keepsAll = bytesPerValue == 0
            && (double)automaton.Length * width * chain.Contexts * Unsafe.SizeOf<T>() <= Math.Min(
                SmallEnoughToKeep, ComputationScope.MemoryBudget / 8);
        stride = keepsAll ? automaton.Length : (int)Math.Ceiling(Math.Sqrt(automaton.Length));
        values = Sweep.Buffer(width, chain, (2 * stride) + 6, bytesPerValue);
        spare = new T[values.Length];
        checkpoints = new T[((automaton.Length - 1) / stride) + 1][];
        stretch = GC.AllocateUninitializedArray<T>(
            Budget.ReserveArray((double)stride * values.Length, 1, "The sweep", Budget.UseBoundsOrSimulation));
        pace = new(0, cancellationToken);
        values[automaton.Start] = T.One;
        for (int index = 0; index < checkpoints.Length; index++)
        {
            checkpoints[index] = [.. values];
            for (int step = 0; step < stride && index + 1 < checkpoints.Length; step++)
            {
                Advance(automaton[(index * stride) + step], (index * stride) + step);
            }
        }
    }

    /// <summary>The weight of the ways to each state of the layer at <paramref name="position"/>. Ask for falling positions.</summary>
    public ReadOnlySpan<T> Before(int position, int context)
    {
        if (position < stretchStart)
        {
            Replay(position / stride);
        }

        return stretch.AsSpan(((position - stretchStart) * values.Length) + (context * width), width);
    }

    private void Replay(int index)
    {
        (stretchStart, values) = (index * stride, checkpoints[index]);
        for (int step = 0; step < Math.Min(stride, automaton.Length - stretchStart); step++)
        {
            Layer layer = automaton[stretchStart + step];
            Span<T> kept = stretch.AsSpan(step * values.Length, values.Length);
            for (int row = 0, end = chain.ContextsAt(stretchStart + step) * width; row < end; row += width)
            {
                (kept[row], kept[row + 1]) = (values[row], values[row + 1]);
                values.AsSpan(row + layer.First, layer.Count).CopyTo(kept[(row + layer.First)..]);
            }

            Advance(layer, stretchStart + step);
        }
    }

    private void Advance(in Layer layer, int position)
    {
        Sweep.Forward(layer, chain, position, width, values, spare, ref pace);
        (values, spare) = (spare, values);
    }
}
