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

    /// <summary>With two states it is the model that <c>markov</c> gives, and has all its routes.</summary>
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

    public override Source<PlainDouble> PlainSource(int n) => SourceOf(n, first.Plain, law => law.Plain);

    internal override void CheckCount(int n)
    {
    }

    internal override Source<WideDouble> WideSource(int n, CancellationToken cancellationToken) =>
        SourceOf(n, first.Rounded, law => law.Rounded);

    internal override Source<DoubleDouble> PreciseSource(int n, CancellationToken cancellationToken) =>
        SourceOf(n, first.Precise, law => law.Precise);

    // The rows share a denominator, so that every path has the same one.
    internal override ExactSource ExactSource(int n, CancellationToken cancellationToken)
    {
        (BigInteger lead, BigInteger step) =
            (first.Denominator, Rational.CommonDenominator(moves.SelectMany(law => law.Chances)));
        return Exactly([(lead, 1), (step, n - 1)], () => SourceOf(n, first.Over(lead), law => law.Over(step)));
    }

    // The hidden state is the last symbol. A move that cannot occur has no arc.
    private static Arc<T>[] Arcs<T>(StateLaw law, T[] weights) =>
    [
        .. Enumerable.Range(0, law.Count)
            .Where(symbol => law.Chances[symbol].Sign > 0)
            .Select(symbol => new Arc<T>(symbol, symbol, weights[symbol])),
    ];

    private HiddenChain<T> SourceOf<T>(int n, T[] ofFirst, Func<StateLaw, T[]> ofMove)
        where T : struct, ISemiring<T> =>
        new(n, Arcs(first, ofFirst), Array.ConvertAll(moves, law => Arcs(law, ofMove(law))));
}
