namespace ConsecutiveReliability.Sweeps.Kernels;

/// <summary>Both tails of the component at a position, at each of the points that fill the lanes.</summary>
internal delegate void ChanceBlock(int position, out Lanes works, out Lanes fails);

/// <summary>A backward sweep of independent components at many points at once, one point to a lane.</summary>
internal static class LaneSweep
{
    /// <summary>
    /// The value of the start, in <see cref="PlainRange"/>, with room for two layers in <paramref name="buffers"/>.
    /// </summary>
    public static Lanes Run(
        Automaton automaton, ChanceBlock block, int sink, Span<Lanes> buffers, CancellationToken cancellationToken)
    {
        Span<Lanes> after = buffers[..automaton.Width], before = buffers[automaton.Width..];
        after[sink] = before[sink] = Lanes.All(PlainRange.Hit);
        after[1 - sink] = before[1 - sink] = Lanes.All(PlainRange.Miss);
        Pace pace = new(0, cancellationToken);
        for (int position = automaton.Length - 1; position >= 0; position--)
        {
            Layer layer = automaton[position];
            block(position, out Lanes works, out Lanes fails);
            Sweep.Gather(layer, works, after, fails, after, before);
            Span<Lanes> swept = before;
            before = after;
            after = swept;
            pace.Step(8L * (layer.Count + 8));
        }

        return after[automaton.Start];
    }
}
