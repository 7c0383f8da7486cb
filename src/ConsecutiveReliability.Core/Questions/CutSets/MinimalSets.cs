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
    private readonly Automaton sets;
    private readonly Once<Automaton> layers;
    private readonly CancellationToken listingToken;

    // The minimal cut sets of an automaton.
    private MinimalSets(Automaton system, CancellationToken cancellationToken)
    {
        int n = system.Length;
        Budget.ReserveExact(n, "The number of minimal sets", "use fewer components");
        sets = new MinimalCutMachine(system, cancellationToken).Compile(n, cancellationToken);
        Source<ExactWeight> ones = FailureChain<ExactWeight>.Alike(n, ExactWeight.One, ExactWeight.One);
        Count = Sweep.Weight(sets, ones, Automaton.Works, cancellationToken, 48 + (n / 8.0)).Value;
        layers = new(token => sets as LayeredAutomaton ?? Combination.InLayers(sets, token));
        listingToken = cancellationToken;
    }

    /// <summary>How many sets there are.</summary>
    public BigInteger Count { get; }

    /// <summary>Lists the sets, in O(n) steps each. The token that was given for counting stops this too.</summary>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public IEnumerator<ImmutableArray<int>> GetEnumerator()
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

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static MinimalSets Of(Structure system, bool arePaths, CancellationToken cancellationToken)
    {
        string question = arePaths ? "minimal path sets" : "minimal cut sets";
        system.RequireMonotone(question, cancellationToken);
        return SoleRoute.Sweep(
            question,
            "repair-automaton",
            system,
            Cost.Exact(system.ComponentCount),
            automaton => new MinimalSets(arePaths ? automaton.Dual() : automaton, cancellationToken),
            cancellationToken);
    }
}
