namespace ConsecutiveReliability.Questions.Arranging;

/// <summary>
/// Branch and bound over all orders, filling the positions from the first. A branch is cut when it would be no better
/// even if the remaining components could be ordered anew for each state that the automaton may be in.
/// </summary>
/// <remarks>
/// The loss is the smaller tail: the unreliability, or minus the reliability.
/// A set of components is a mask of their ranks.
/// </remarks>
internal sealed class OrderProof
{
    public const int MostComponents = 12;

    // Up to this many last components, the bound tries every order. Beyond, it may choose each on seeing the state.
    private const int TriedInFull = 6;
    private const double AboveAnyLoss = 2;

    private readonly int n;
    private readonly Automaton automaton;
    private readonly bool[] isLikeLast;
    private readonly WideDouble[][] weights;
    private readonly Stepper<WideDouble> stepper;
    private readonly int[] placed;
    private readonly int[] dueAt;
    private readonly WideDouble[][] leastLoss;
    private readonly WideDouble[][] buffers;
    private readonly WideDouble[] spare;
    private WideDouble toBeat;
    private int[]? best;
    private Pace pace;

    private OrderProof(Assignment assignment, Probability incumbent, CancellationToken cancellationToken)
    {
        (n, pace) = (assignment.Slots, new(0, cancellationToken));
        automaton = Combination.InLayers(assignment.System.Compile(cancellationToken), cancellationToken);
        int[] ranked = assignment.Ranked;
        isLikeLast = [false, .. ranked.Zip(ranked.Skip(1), (last, next) => assignment.Compare(last, next) == 0)];
        weights = Array.ConvertAll(ranked, assignment.Weights);
        (placed, dueAt, spare) = (new int[n], Deadlines(assignment.System), new WideDouble[automaton.Width]);
        stepper = new(new Placed(placed, weights), automaton.Width, 0, cancellationToken);

        WideDouble[] sinks = incumbent.IsLikely ? [1, 0] : [0, -1];
        Budget.Reserve(
            (1 << n) * (32 + (16.0 * automaton.Width)), "The search for the best order", "use fewer components");
        WideDouble[] unknown =
            [.. sinks, .. Enumerable.Repeat<WideDouble>(AboveAnyLoss, automaton.Width - Automaton.Sinks)];
        leastLoss = [.. Enumerable.Range(0, 1 << n).Select(_ => unknown.ToArray())];
        buffers = [.. Enumerable.Range(0, n + 1).Select(_ => unknown.ToArray())];
        Beat(incumbent.IsLikely ? incumbent.Complement.WideValue : -incumbent.WideValue);
    }

    /// <summary>The best order, given a good one.</summary>
    public static int[] Best(Assignment assignment, int[] good, CancellationToken cancellationToken)
    {
        Probability incumbent = assignment.Reliability(good);
        int[]? ranks = new OrderProof(assignment, incumbent, cancellationToken).Search();
        int[] better = ranks is null ? good : Array.ConvertAll(ranks, rank => assignment.Ranked[rank]);

        // If the other tail has become the smaller, orders that seemed tied may not be.
        return incumbent.IsLikely || !assignment.Reliability(better).IsLikely
            ? better
            : Best(assignment, better, cancellationToken);
    }

    // For each position, the rank that must be placed by then, or -1.
    // A symmetry lets the weakest components be held to part of the system.
    private static int[] Deadlines(Structure system)
    {
        int n = system.ComponentCount;
        (bool rotates, bool reflects) =
            system.Traits.Symbols == Symbol.Binary ? Symmetries(system) : (system.Traits.IsSameAllRound, false);
        int[] dueAt = [.. Enumerable.Repeat(-1, n)];
        if (rotates)
        {
            // The weakest goes first, and a mirror that keeps it there brings the next weakest into the first half.
            (dueAt[n / 2], dueAt[0]) = (reflects ? 1 : -1, 0);
        }
        else if (reflects)
        {
            dueAt[(n - 1) / 2] = 0;
        }

        return dueAt;
    }

    private static (bool Rotates, bool Reflects) Symmetries(Structure system)
    {
        int n = system.ComponentCount;
        bool[] fails =
            [.. Enumerable.Range(0, 1 << n).Select(state => system.Fails([.. Positions(i => (state >> i & 1) == 1)]))];
        return (IsSymmetry(i => (i + 1) % n), IsSymmetry(i => n - 1 - i));

        IEnumerable<T> Positions<T>(Func<int, T> each) => Enumerable.Range(0, n).Select(each);

        bool IsSymmetry(Func<int, int> move) =>
            Enumerable.Range(0, 1 << n)
                .All(state => fails[state] == fails[Positions(i => (state >> i & 1) << move(i)).Sum()]);
    }

    private int[]? Search()
    {
        BoundLastComponents(0, leastLoss[0]);
        for (int set = 0; set < leastLoss.Length; set++)
        {
            for (int rank = 0; rank < n && BitOperations.PopCount((uint)set) > TriedInFull; rank++)
            {
                if ((set >> rank & 1) == 1)
                {
                    Lower(set, rank, leastLoss[set ^ (1 << rank)]);
                }
            }
        }

        Array.Clear(buffers[0]);
        buffers[0][automaton.Start] = 1;
        Place(0, (1 << n) - 1);
        return best;
    }

    private void BoundLastComponents(int set, WideDouble[] losses)
    {
        for (int rank = 0; rank < n && BitOperations.PopCount((uint)set) < TriedInFull; rank++)
        {
            if ((set >> rank & 1) == 0)
            {
                BoundLastComponents(set | (1 << rank), Lower(set | (1 << rank), rank, losses));
            }
        }
    }

    // Puts one component of a set before the others, and lowers the set's bound wherever that does better.
    private WideDouble[] Lower(int set, int first, WideDouble[] after)
    {
        int position = n - BitOperations.PopCount((uint)set);
        (Layer layer, WideDouble[] losses) = (automaton[position], buffers[position]);
        Sweep.Gather<WideDouble>(layer, weights[first], after, losses);
        for (int state = layer.First; state < layer.End; state++)
        {
            leastLoss[set][state] = WideDouble.Min(leastLoss[set][state], losses[state]);
        }

        pace.Step(16L * layer.Count);
        return losses;
    }

    private void Place(int position, int left)
    {
        (WideDouble[] ways, WideDouble bound) = (buffers[position], 0);
        for (int state = 0; state < ways.Length; state++)
        {
            bound += ways[state] * leastLoss[left][state];
        }

        if (bound >= toBeat)
        {
            return;
        }

        if (left == 0)
        {
            best = [.. placed];
            Beat(bound);
            return;
        }

        // Equal components go in the order of their ranks.
        bool isDue = dueAt[position] >= 0 && (left >> dueAt[position] & 1) == 1;
        for (int rank = 0; rank < n; rank++)
        {
            bool isNext = (left >> rank & 1) == 1 && !(isLikeLast[rank] && (left >> (rank - 1) & 1) == 1);
            if (isNext && (!isDue || rank == dueAt[position]))
            {
                placed[position] = rank;
                ways.CopyTo(spare, 0);
                Array.Clear(buffers[position + 1]);
                stepper.Forward(automaton[position], position, spare, buffers[position + 1]);
                Place(position + 1, left ^ (1 << rank));
            }
        }
    }

    private void Beat(WideDouble loss) => toBeat = loss - (WideDouble.Abs(loss) * Assignment.Tie);

    /// <summary>The components as they are placed now.</summary>
    private sealed class Placed(int[] ranks, WideDouble[][] weights)
        : Source<WideDouble>(ranks.Length, 1, weights[0].Length)
    {
        public override int HiddenStatesAt(int position) => 1;

        public override int Arcs(int position, int hidden, Span<Arc<WideDouble>> arcs)
        {
            WideDouble[] chances = weights[ranks[position]];
            for (int symbol = 0; symbol < chances.Length; symbol++)
            {
                arcs[symbol] = new(symbol, 0, chances[symbol]);
            }

            return chances.Length;
        }

        public override WideDouble Closing(int hidden) => 1;
    }
}
