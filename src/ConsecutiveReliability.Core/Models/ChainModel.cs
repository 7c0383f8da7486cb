using System.Text.Json.Serialization;

namespace ConsecutiveReliability.Models;

/// <summary>Components with more than two states, each of which depends on the one before.</summary>
[JsonConverter(typeof(JsonValueConverter<ComponentModel>))]
internal sealed class ChainModel : StateModel
{
    private const string Name = "chain";

    private readonly StateLaw first;
    private readonly StateLaw[] moves;

    private ChainModel(Transitions chain, Call text)
    {
        (first, moves, Text) = (new(chain.First), [.. chain.Moves.Select(row => new StateLaw(row))], text);
        Traits = new()
        {
            Symbols = chain.Count,
            HiddenStates = chain.Count,
            IsIndependent = false,
            IsExchangeable = false,
            Repetition = new(1, 1),
            Growth = new(GrowthKind.Nested),
        };
    }

    internal override ModelTraits Traits { get; }

    internal override Call Text { get; }

    public static ComponentModel Read(Arguments a) =>
        Of(Transitions.Read(a), problem => new FormatException($"In {Name}, {problem}"));

    /// <summary>With two states it is the Markov model of components that work or fail, and has all its routes.</summary>
    public static ComponentModel Of(Transitions chain, Func<string, Exception> error)
    {
        Call text = Call.Of(Name, chain.Text);
        return chain.Count switch
        {
            1 => throw error("moves has 1 row, but must have one for each of at least 2 states."),
            Symbol.Binary => SequentialModel
                .OfMarkov(chain.First[0], [chain.Moves[0][0]], [chain.Moves[1][0]], isHomogeneous: true, Chances.Of)
                .Named(text),
            _ => new ChainModel(chain, text),
        };
    }

    internal override void CheckCount(int n)
    {
    }

    internal override Source<WideDouble> WideSource(int n, CancellationToken cancellationToken) =>
        new LastState<WideDouble>(n, first.Rounded, Array.ConvertAll(moves, law => law.Rounded));

    internal override Source<DoubleDouble> PreciseSource(int n, CancellationToken cancellationToken) =>
        new LastState<DoubleDouble>(n, first.Precise, Array.ConvertAll(moves, law => law.Precise));

    // The rows share a denominator, so that every path has the same one.
    internal override ExactSource ExactSource(int n, CancellationToken cancellationToken)
    {
        (BigInteger ofFirst, BigInteger ofMove) =
            (first.Denominator, Rational.CommonDenominator(moves.SelectMany(law => law.Chances)));
        return Exactly(
            [(ofFirst, 1), (ofMove, n - 1)],
            () => new LastState<ExactWeight>(n, first.Over(ofFirst), Array.ConvertAll(moves, law => law.Over(ofMove))));
    }

    /// <summary>The hidden state is the last symbol.</summary>
    private sealed class LastState<T>(int length, T[] first, T[][] moves) : Source<T>(length, first.Length, first.Length)
        where T : struct, ISemiring<T>
    {
        public override int HiddenStatesAt(int position) => position == 0 ? 1 : HiddenStates;

        public override int Arcs(int position, int hidden, Span<Arc<T>> arcs)
        {
            T[] weights = position == 0 ? first : moves[hidden];
            for (int symbol = 0; symbol < weights.Length; symbol++)
            {
                arcs[symbol] = new(symbol, symbol, weights[symbol]);
            }

            return weights.Length;
        }

        public override T Closing(int hidden) => T.One;
    }
}
