namespace ConsecutiveReliability.Tests;

/// <summary>
/// The engine on three symbols and a source with hidden states, against a sum over all words and hidden paths.
/// </summary>
public class ThreeSymbolTests
{
    private const int N = 6, Symbols = 3, Hidden = 2, Demand = 3;

    // From each hidden state, the weight of each symbol together with each next hidden state.
    private static readonly int[][][] Weights = [[[5, 1], [2, 0], [1, 3]], [[1, 1], [0, 4], [7, 2]]];

    [Theory]
    [InlineData(false, true)]
    [InlineData(true, true)]
    [InlineData(false, false)]
    [InlineData(true, false)]
    public void SweepsPowersAndConditioningGiveTheEnumeratedWeights(bool isRing, bool isUniform)
    {
        var automaton = new HeavyPair(isUniform).Compile(new(N, isRing), times: 2, default);
        var source = new HiddenSource();
        bool Fails(int[] word) =>
            Enumerable.Range(0, isRing ? N : N - 1).Count(i => word[i] + word[(i + 1) % N] >= Demand) >= 2;
        OutcomeWeights<ExactWeight> Enumerated(Func<int[], bool> holds) =>
            new(Total(word => holds(word) && Fails(word)), Total(word => holds(word) && !Fails(word)));

        var all = Enumerated(_ => true);
        Assert.Equal(
            all,
            new(
                Sweep.Weight(automaton, source, Automaton.Fails, default),
                Sweep.Weight(automaton, source, Automaton.Works, default)));
        if (automaton is UniformAutomaton uniform)
        {
            Assert.Equal(all, Powering.Run(TransferForm.Of(uniform, default), new(0, 1), source, default));
        }

        var splits = ComponentSplits.BySymbol(automaton, source, isForced: false, 0, default);
        for (int symbol = 0; symbol < Symbols; symbol++)
        {
            Assert.Equal(
                Enumerable.Range(0, N).Select(position => Enumerated(word => word[position] == symbol)),
                splits[symbol]);
        }
    }

    [Fact]
    public void ThreeSymbolAutomataAreMinimalAndCanBeJoined()
    {
        // The last symbol is all that a line has to remember.
        var once = new HeavyPair(true).Compile(Topology.Line(N), times: 1, default);
        Assert.Equal(Symbols + Automaton.Sinks, once.Width);

        static bool Meets(IEnumerable<int> word) =>
            word.Zip(word.Skip(1)).Any(pair => pair.First + pair.Second >= Demand);
        Assert.Equal(
            Total(word => !Meets(word) && Meets(word.Select(symbol => Symbols - 1 - symbol))),
            Sweep.Weight(Combination.Series(once, once.Dual(), default), new HiddenSource(), Automaton.Works, default));
    }

    private static ExactWeight Total(Func<int[], bool> holds) => Words(Symbols).Where(holds)
        .SelectMany(word => Words(Hidden).Select(path => Enumerable.Range(0, N)
            .Aggregate(path[^1] + 1L, (product, i) => product * Weights[i == 0 ? 0 : path[i - 1]][word[i]][path[i]])))
        .Aggregate(ExactWeight.Zero, (sum, weight) => sum + new ExactWeight(weight));

    private static IEnumerable<int[]> Words(int letters) => Enumerable.Range(0, (int)Math.Pow(letters, N))
        .Select(code => Enumerable.Range(0, N).Select(i => code / (int)Math.Pow(letters, i) % letters).ToArray());

    /// <summary>Finds two neighbours whose symbols sum to the demand.</summary>
    private sealed class HeavyPair(bool isUniform) : Scanner<int>(ThreeSymbolTests.Symbols)
    {
        public override bool IsUniform => isUniform;

        public override double LeastContexts => 1;

        public override bool Advance(ref int context, int position, int symbol)
        {
            bool isHeavy = context + symbol >= Demand;
            context = symbol;
            return isHeavy;
        }
    }

    private sealed class HiddenSource() : Source<ExactWeight>(N, Hidden, Symbols * Hidden)
    {
        public override int HiddenStatesAt(int position) => Hidden;

        public override ExactWeight Closing(int hidden) => new(hidden + 1);

        public override int Arcs(int position, int hidden, Span<Arc<ExactWeight>> arcs)
        {
            for (int i = 0; i < MostArcs; i++)
            {
                arcs[i] = new(i / Hidden, i % Hidden, new(Weights[hidden][i / Hidden][i % Hidden]));
            }

            return MostArcs;
        }
    }
}
