namespace ConsecutiveReliability.Sweeps;

internal static class SourceDraws
{
    /// <summary>One random step of a source whose weights are chances, with scratch space for its arcs.</summary>
    public static Arc<WideDouble> DrawArc(
        this Source<WideDouble> source, int position, int hidden, Span<Arc<WideDouble>> arcs, ref SeededRandom random)
    {
        Debug.Assert(source.Closing(hidden) == 1, "The weights of the arcs are all that there is to a path.");
        int arc = source.Arcs(position, hidden, arcs) - 1;
        double left = random.NextUniform();
        while (arc > 0 && (left -= arcs[arc].Weight.ToDouble()) > 0)
        {
            arc--;
        }

        return arcs[arc];
    }
}
