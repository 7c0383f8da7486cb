namespace ConsecutiveReliability.Sweeps;

/// <summary>A forward sweep that carries the number of failures so far in the hidden state.</summary>
internal static class CountingSweep
{
    /// <summary>The weight of the rows that end in <paramref name="sink"/>, by their failures from 0 to n.</summary>
    public static T[] ByFailures<T>(
        Automaton automaton, Source<T> source, int sink, double bytesPerValue, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        (int n, int width, int perCount) = (source.Length, automaton.Width, source.HiddenStates);
        int hiddenStates = Budget.ReserveArray((n + 1.0) * perCount, 1, "The sweep", Budget.UseSmallerSystem);
        Stepper<T> stepper = new(new Counted<T>(source, hiddenStates), width, n, cancellationToken);
        T[] ways = stepper.NewBuffer(2, bytesPerValue), spare = new T[ways.Length];
        ways[automaton.Start] = T.One;
        for (int position = 0; position < n; position++)
        {
            stepper.Forward(automaton[position], position, ways, spare);
            (ways, spare) = (spare, ways);
        }

        T[] weights = new T[n + 1];
        for (int hidden = 0; hidden < hiddenStates; hidden++)
        {
            weights[hidden / perCount] += ways[(hidden * width) + sink] * source.Closing(hidden % perCount);
        }

        return weights;
    }

    /// <summary>Has a copy of the source's hidden states for each count. It serves one sweep at a time.</summary>
    private sealed class Counted<T>(Source<T> source, int hiddenStates)
        : Source<T>(source.Length, hiddenStates, source.MostArcs)
        where T : struct, ISemiring<T>
    {
        private readonly int perCount = source.HiddenStates;

        // Every count has the same arcs, so those of a position are fetched once.
        private readonly (int Position, Arc<T>[]? Arcs)[] fetched = new (int, Arc<T>[]?)[source.HiddenStates];

        public override int HiddenStatesAt(int position) => (position + 1) * perCount;

        public override T Closing(int hidden) => source.Closing(hidden % perCount);

        public override int Arcs(int position, int hidden, Span<Arc<T>> arcs)
        {
            int own = hidden % perCount;
            if (fetched[own].Arcs is null || fetched[own].Position != position)
            {
                int count = own < source.HiddenStatesAt(position) ? source.Arcs(position, own, arcs) : 0;
                fetched[own] = (position, arcs[..count].ToArray());
            }

            Arc<T>[] leaving = fetched[own].Arcs!;
            for (int index = 0; index < leaving.Length; index++)
            {
                Arc<T> arc = leaving[index];
                int copy = hidden - own + (arc.Symbol == Symbol.Failed ? perCount : 0);
                arcs[index] = arc with { Next = copy + arc.Next };
            }

            return leaving.Length;
        }
    }
}
