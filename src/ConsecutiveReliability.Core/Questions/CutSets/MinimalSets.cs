using System.Collections;
using ConsecutiveReliability.Questions.Coherence;
using ConsecutiveReliability.Questions.CutSets;

namespace ConsecutiveReliability;

/// <summary>
/// The minimal cut sets or minimal path sets of a system. Each is its positions in ascending order, from 0. They are
/// listed lazily, in dictionary order, and counted without being listed.
/// </summary>
public sealed class MinimalSets : IEnumerable<ImmutableArray<int>>
{
    // Sets found in another order must be sorted, so more than this many are listed in the user's order.
    private const int MostSorted = 1_000_000;

    private readonly Func<IEnumerable<ImmutableArray<int>>> list;

    private MinimalSets(BigInteger count, Func<IEnumerable<ImmutableArray<int>>> list) =>
        (Count, this.list) = (count, list);

    /// <summary>How many sets there are.</summary>
    public BigInteger Count { get; }

    /// <summary>Lists the sets, in O(n) steps each. The token that was given for counting stops this too.</summary>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public IEnumerator<ImmutableArray<int>> GetEnumerator() => list().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static MinimalSets Of(Structure system, bool arePaths, CancellationToken cancellationToken)
    {
        string question = arePaths ? "minimal path sets" : "minimal cut sets";
        system.RequireMonotone(question, cancellationToken);
        return RenumberedRoute.Or(question, system, suits: true, Renumbered, () => Swept(system), cancellationToken);

        MinimalSets Swept(Structure swept) => SoleRoute.Sweep(
            question,
            "repair-automaton",
            swept,
            Cost.Exact(swept.ComponentCount),
            automaton => CutSetsOf(arePaths ? automaton.Dual() : automaton, cancellationToken),
            cancellationToken);

        MinimalSets Renumbered(Renumbering order)
        {
            MinimalSets moved = Swept(order.System);
            bool canSort = moved.Count <= MostSorted
                && Budget.Allows((double)moved.Count * (64 + (4.0 * system.ComponentCount)));
            return new(moved.Count, () => canSort ? Restored(moved, order) : Swept(system));
        }
    }

    private static MinimalSets CutSetsOf(Automaton system, CancellationToken cancellationToken)
    {
        int n = system.Length;
        Budget.ReserveExact(n, "The number of minimal sets", "use fewer components");
        Automaton sets = new MinimalCutMachine(system, cancellationToken).Compile(n, cancellationToken);
        Source<ExactWeight> ones = FailureChain<ExactWeight>.Alike(n, ExactWeight.One, ExactWeight.One);
        BigInteger count = Sweep.Weight(sets, ones, Automaton.Works, cancellationToken, 48 + (n / 8.0)).Value;
        Once<Automaton> layers = new(token => sets as LayeredAutomaton ?? Combination.InLayers(sets, token));
        return new(count, () => Walk(layers, cancellationToken));
    }

    private static IEnumerable<ImmutableArray<int>> Restored(MinimalSets moved, Renumbering order) => moved
        .Select(set => set.Select(order.ComponentAt).Order().ToImmutableArray())
        .Order(Comparer<ImmutableArray<int>>.Create((left, right) => left.AsSpan().SequenceCompareTo(right.AsSpan())));

    private static IEnumerable<ImmutableArray<int>> Walk(Once<Automaton> layers, CancellationToken listingToken)
    {
        // In minimal layers, every state but the failing sink leads to some set, so the walk meets no dead end.
        Automaton walked = layers.Get(listingToken);
        List<int> members = [];
        Stack<(int Position, int State, int Members)> untried = new([(0, walked.Start, 0)]);
        while (untried.TryPop(out (int Position, int State, int Members) branch))
        {
            listingToken.ThrowIfCancellationRequested();
            members.RemoveRange(branch.Members, members.Count - branch.Members);
            int state = branch.State;
            for (int position = branch.Position; position < walked.Length && state != Automaton.Fails; position++)
            {
                (int without, int with) = (walked[position].OnWorking(state), walked[position].OnFailure(state));
                state = with == Automaton.Fails ? without : with;
                if (with != Automaton.Fails)
                {
                    untried.Push((position + 1, without, members.Count));
                    members.Add(position);
                }
            }

            if (state == Automaton.Works)
            {
                yield return [.. members];
            }
        }
    }
}
