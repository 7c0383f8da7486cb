namespace ConsecutiveReliability.Sweeps;

/// <summary>A source with the same arcs at every position but the first.</summary>
/// <param name="length">The number of components.</param>
/// <param name="first">The arcs of the first.</param>
/// <param name="later">Those of each other, by hidden state.</param>
internal sealed class HiddenChain<T>(int length, Arc<T>[] first, Arc<T>[][] later)
    : Source<T>(length, later.Length, later.Append(first).Max(arcs => arcs.Length))
    where T : struct, ISemiring<T>
{
    public override int HiddenStatesAt(int position) => position == 0 ? 1 : HiddenStates;

    public override int Arcs(int position, int hidden, Span<Arc<T>> arcs)
    {
        Arc<T>[] leaving = position == 0 ? first : later[hidden];
        for (int index = 0; index < leaving.Length; index++)
        {
            arcs[index] = leaving[index];
        }

        return leaving.Length;
    }

    public override T Closing(int hidden) => T.One;
}
