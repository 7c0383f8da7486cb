namespace ConsecutiveReliability.Rules;

/// <summary>
/// Finds an order of the components in which a sweep has few gates under way at once. Each doubles its states at worst.
/// </summary>
internal static class GateOrder
{
    // An order is kept if its sweep has about this many states or fewer.
    private const double FewStates = 4;

    // The measure is rough, so a new order must be this many times better.
    private const double LeastGain = 2;

    /// <summary>The new place of each component; null if the given order is about as good as any found.</summary>
    public static int[]? Find(Gate top, int n, CancellationToken cancellationToken)
    {
        double least = LogWork(top, [.. Enumerable.Range(0, n)]);
        if (least <= Math.Log2(FewStates * n))
        {
            return null;
        }

        int[]? best = null;
        least -= Math.Log2(LeastGain);
        foreach (bool followsSharing in (bool[])[false, true])
        {
            int[] places = new Walk(n, followsSharing, cancellationToken).Through(top);
            double work = LogWork(top, places);
            (best, least) = work < least ? (places, work) : (best, least);

            // Nothing is left to gain.
            if (least <= Math.Log2(FewStates * n))
            {
                break;
            }
        }

        return best;
    }

    // The binary logarithm of the states, summed over the positions.
    private static double LogWork(Gate top, int[] places)
    {
        int[] bits = new int[places.Length];
        Measure(top, places, bits);
        Accumulate(bits);
        int most = bits.Max();
        return most + Math.Log2(bits.Sum(each => Math.ScaleB(1, each - most)));
    }

    // Adds where the gate and its inputs start and stop needing a bit, and returns the last place that it reads.
    // A gate needs one from the end of its first input to its own.
    private static int Measure(Gate gate, int[] places, int[] changes)
    {
        if (gate.Inputs.Length == 0)
        {
            return places[gate.Components[0]];
        }

        bool isCrowded = gate.Inputs.Length > gate.Components.Length;
        int[] own = isCrowded ? new int[places.Length] : changes;
        int[] ends = Array.ConvertAll(gate.Inputs, input => Measure(input, places, own));
        int last = ends.Max();
        own[ends.Min()]++;
        own[last]--;
        if (isCrowded)
        {
            AddAtMostComponents(gate, places, ends, own, changes);
        }

        return last;
    }

    // Many inputs over few components need no more bits than the components that some unfinished input has read.
    private static void AddAtMostComponents(Gate gate, int[] places, int[] ends, int[] bits, int[] changes)
    {
        int[] neededUntil = new int[places.Length], needed = new int[places.Length];
        foreach ((Gate input, int end) in gate.Inputs.Zip(ends))
        {
            Array.ForEach(input.Components, each => neededUntil[each] = Math.Max(neededUntil[each], end));
        }

        foreach (int component in gate.Components)
        {
            needed[places[component]]++;
            needed[neededUntil[component]]--;
        }

        Accumulate(bits);
        Accumulate(needed);
        for (int place = 0, before = 0; place < places.Length; place++)
        {
            int here = Math.Min(bits[place], needed[place] + 1);
            changes[place] += here - before;
            before = here;
        }
    }

    private static void Accumulate(int[] changes)
    {
        for (int place = 1; place < changes.Length; place++)
        {
            changes[place] += changes[place - 1];
        }
    }

    /// <summary>
    /// Numbers the components depth first. It takes a gate's inputs as they were written or, following their sharing,
    /// next the one that has been begun and has the fewest components left.
    /// </summary>
    private sealed class Walk(int n, bool followsSharing, CancellationToken cancellationToken)
    {
        private readonly List<int> order = [];
        private readonly bool[] isPlaced = new bool[n];

        public int[] Through(Gate top)
        {
            Visit(top);
            order.AddRange(Enumerable.Range(0, n).Where(component => !isPlaced[component]));
            int[] places = new int[n];
            for (int place = 0; place < n; place++)
            {
                places[order[place]] = place;
            }

            return places;
        }

        private void Visit(Gate gate)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (gate.Inputs.Length > 0)
            {
                foreach (Gate input in followsSharing ? BySharing(gate.Inputs) : gate.Inputs)
                {
                    Visit(input);
                }
            }
            else if (gate.Components is [int component] && !isPlaced[component])
            {
                isPlaced[component] = true;
                order.Add(component);
            }
        }

        // Each input is chosen after the one before has been visited.
        private IEnumerable<Gate> BySharing(Gate[] inputs)
        {
            ILookup<int, int> readers = inputs
                .SelectMany((input, index) => input.Components.Select(component => (component, index)))
                .ToLookup(read => read.component, read => read.index);
            int[] left = Array.ConvertAll(inputs, input => input.Components.Count(each => !isPlaced[each]));
            PriorityQueue<int, (int Left, int Turn)> waiting = new();
            for (int index = 0; index < inputs.Length; index++)
            {
                bool isBegun = left[index] < inputs[index].Components.Length;
                waiting.Enqueue(index, (isBegun ? left[index] : int.MaxValue, index));
            }

            int seen = order.Count, turn = inputs.Length;
            while (waiting.TryDequeue(out int next, out _))
            {
                if (left[next] > 0)
                {
                    yield return inputs[next];
                }

                for (; seen < order.Count; seen++)
                {
                    foreach (int reader in readers[order[seen]])
                    {
                        left[reader]--;
                        waiting.Enqueue(reader, (left[reader], turn++));
                    }
                }
            }
        }
    }
}
