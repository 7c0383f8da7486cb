namespace ConsecutiveReliability.Models.Shocks;

/// <summary>
/// A shock for each listed set. A set is open from its first member to its last, and meanwhile has one bit of the
/// hidden state, which says whether its shock has come.
/// </summary>
internal sealed class SetShocks : ShockPattern
{
    private readonly Dictionary<int, Place> places = [];
    private readonly int[][] sets;
    private readonly int bits;

    /// <param name="sets">The members of each, from 0 and rising.</param>
    /// <param name="rates">The rate of each.</param>
    public SetShocks(int[][] sets, double[] rates)
    {
        (this.sets, Rates) = (sets, rates);
        Growth = new(GrowthKind.Nested, sets.Max(set => set[^1]) + 1);
        PriorityQueue<int, int> taken = new();
        foreach (int set in Enumerable.Range(0, sets.Length).OrderBy(set => sets[set][0]))
        {
            int[] members = sets[set];
            int bit = taken.TryPeek(out _, out int last) && last < members[0] ? taken.Dequeue() : bits++;
            taken.Enqueue(bit, members[^1]);

            // With more bits than an integer has, the budget refuses the sweep before a mask is read.
            PlaceAt(members[0]).Opening.Add((set, 1 << bit));
            PlaceAt(members[^1]).Closing |= 1 << bit;
            Array.ForEach(members, member => PlaceAt(member).Hitting |= 1 << bit);
        }
    }

    public override bool CoversAll => false;

    public override Growth Growth { get; }

    public override double[] Rates { get; }

    public override double HiddenStates(Topology topology) => Math.ScaleB(1, Math.Min(bits, 100));

    public override Source<T> Source<T>(Topology topology, (T Works, T Fails)[] own, (T Spared, T Hit)[] shocks)
    {
        int hiddenStates = Budget.ReserveArray(
            HiddenStates(topology),
            256,
            $"The sweep with {bits} sets open at one position",
            "use fewer sets that interleave");
        int mostArcs = 1 + (1 << places.Values.Max(place => place.Opening.Count));
        return new Sets<T>(topology.Count, hiddenStates, mostArcs, places, own, shocks);
    }

    public override void Strike(Topology topology, Span<double> lives, ref SeededRandom random)
    {
        for (int set = 0; set < sets.Length; set++)
        {
            double time = random.NextExponential() / Rates[set];
            foreach (int member in sets[set])
            {
                lives[member] = Math.Min(lives[member], time);
            }
        }
    }

    private Place PlaceAt(int position) =>
        places.TryGetValue(position, out Place? place) ? place : places[position] = new();

    /// <summary>The sets that begin at a position, and the bits of those that hold it and that end there.</summary>
    private sealed class Place
    {
        public static Place Outside { get; } = new();

        public List<(int Set, int Mask)> Opening { get; } = [];

        public int Hitting { get; set; }

        public int Closing { get; set; }
    }

    private sealed class Sets<T>(
        int n,
        int hiddenStates,
        int mostArcs,
        Dictionary<int, Place> places,
        (T Works, T Fails)[] own,
        (T Spared, T Hit)[] shocks)
        : Source<T>(n, hiddenStates, mostArcs)
        where T : struct, ISemiring<T>
    {
        public override int HiddenStatesAt(int position) => position == 0 ? 1 : HiddenStates;

        public override T Closing(int hidden) => T.One;

        public override int Arcs(int position, int hidden, Span<Arc<T>> arcs)
        {
            Place place = places.GetValueOrDefault(position, Place.Outside);

            // Each set that opens doubles the ways. The first way is that in which none of them has come.
            arcs[0] = new(Symbol.Failed, hidden, T.One);
            int count = 1;
            foreach ((int set, int mask) in place.Opening)
            {
                for (int way = 0; way < count; way++)
                {
                    arcs[count + way] = new(Symbol.Failed, arcs[way].Next | mask, arcs[way].Weight * shocks[set].Hit);
                    arcs[way] = arcs[way] with { Weight = arcs[way].Weight * shocks[set].Spared };
                }

                count *= 2;
            }

            if ((hidden & place.Hitting) == 0)
            {
                (T works, T fails) = own[own.Length == 1 ? 0 : position];
                arcs[count++] = new(Symbol.Working, hidden, arcs[0].Weight * works);
                arcs[0] = arcs[0] with { Weight = arcs[0].Weight * fails };
            }

            foreach (ref Arc<T> arc in arcs[..count])
            {
                arc = arc with { Next = arc.Next & ~place.Closing };
            }

            return count;
        }
    }
}
