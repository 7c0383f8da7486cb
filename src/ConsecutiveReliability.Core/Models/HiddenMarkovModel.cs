using System.Text.Json.Serialization;

namespace ConsecutiveReliability.Models;

/// <summary>
/// Components that are independent given a Markov chain that nobody sees. The source's hidden state is that of the
/// chain at the component before.
/// </summary>
[JsonConverter(typeof(JsonValueConverter<ComponentModel>))]
internal sealed class HiddenMarkovModel : ComponentModel, IPlainModel
{
    private static readonly string[] BurstNames = ["to-bad", "to-good", "q-good", "q-bad"];

    private readonly Transitions chain;
    private readonly Chances chances;
    private readonly Lazy<Call> text;
    private readonly Lazy<(Arc<DoubleDouble>[] First, Arc<DoubleDouble>[][] Later)> precise;

    private HiddenMarkovModel(Transitions chain, Chances chances, Func<Call> text)
    {
        (this.chain, this.chances, this.text, precise) = (chain, chances, new(text), new(PreciseArcs));
        Traits = new()
        {
            Symbols = Symbol.Binary,
            HiddenStates = chain.Count,
            ArcsPerSymbol = chain.Count,
            IsIndependent = false,
            IsExchangeable = false,
            Repetition = new(Lead: 1, Period: 1),
            Growth = new(GrowthKind.Nested),
        };
    }

    internal override ModelTraits Traits { get; }

    internal override Call Text => text.Value;

    /// <param name="chain">The hidden chain.</param>
    /// <param name="chances">The chance of working in each of its states.</param>
    /// <param name="refuse">The error for a list of the wrong length, from its name and what it must be.</param>
    public static HiddenMarkovModel Of(Transitions chain, Chances chances, Func<string, string, Exception> refuse)
    {
        string name = chances.PrintsFailures ? "q" : "p";
        ListSyntax list = new([.. Enumerable.Range(0, chances.Count).Select(chances.Syntax)]);
        return chances.Count == chain.Count
            ? new(chain, chances, () => Call.Of("hidden-markov", [.. chain.Text, (name, list)]))
            : throw refuse(name, $"{chain.Count}, one for each row of moves");
    }

    /// <param name="given">The chances to-bad, to-good, q-good and q-bad.</param>
    /// <param name="refuse">The error for a chain that never moves, from the reason.</param>
    public static HiddenMarkovModel OfBursts(Chances[] given, Func<string, Exception> refuse)
    {
        (Rational toBad, Rational toGood) = (given[0].Exact(0), given[1].Exact(0));
        if (toBad.Sign == 0 && toGood.Sign == 0)
        {
            throw refuse("are both 0, so the chain has no single stationary law. Make one of them above 0.");
        }

        return new(
            Transitions.OfTwo(toBad, toGood),
            Chances.Of([given[2].FullText(0), given[3].FullText(0)], areFailures: true),
            () => Call.Of(
                "gilbert-elliott", [.. BurstNames.Zip(given.Select(chance => (SyntaxNode)chance.Syntax(0)))]));
    }

    public static HiddenMarkovModel ReadBursts(Arguments a) => OfBursts(
        [.. BurstNames.Select(name => Chances.Of([a.Probability(name)], areFailures: false))],
        problem => new FormatException($"In gilbert-elliott, to-bad and to-good {problem}"));

    public Source<PlainDouble> PlainSource(int n) =>
        Rounded(n, weight => new PlainDouble(weight.ToWideDouble().ToDouble()));

    internal override void Check(int n)
    {
    }

    // A step sums twice as many terms as there are states. Their roundings add in squares.
    internal override double RoundingDrift(int n) => Drift.OfEqualSteps(n * Math.Sqrt(Math.Max(1, chain.Count / 2.0)));

    internal override Source<WideDouble> WideSource(int n, CancellationToken cancellationToken) =>
        Rounded(n, weight => weight.ToWideDouble());

    internal override Source<DoubleDouble> PreciseSource(int n, CancellationToken cancellationToken) =>
        new HiddenChain<DoubleDouble>(n, precise.Value.First, precise.Value.Later);

    internal override ExactSource ExactSource(int n, CancellationToken cancellationToken)
    {
        // All hidden states share a denominator, so that every path has the same one.
        Arc<ExactField>[] first = ExactArcs(chain.First);
        Arc<ExactField>[][] later = [.. chain.Moves.Select(ExactArcs)];
        (BigInteger lead, BigInteger step) = (Denominator(first), Denominator(later.SelectMany(arcs => arcs)));
        Budget.ReserveExact(BigInteger.Log(lead, 2) + ((n - 1) * BigInteger.Log(step, 2)), "The exact result");
        return new(
            new HiddenChain<ExactWeight>(n, Over(lead, first), [.. later.Select(arcs => Over(step, arcs))]),
            [(lead, 1), (step, n - 1)]);

        static BigInteger Denominator(IEnumerable<Arc<ExactField>> arcs) =>
            Rational.CommonDenominator(arcs.Select(arc => arc.Weight.Value));

        static Arc<ExactWeight>[] Over(BigInteger denominator, Arc<ExactField>[] arcs) =>
            Converted(arcs, weight => new ExactWeight(weight.Value.NumeratorOver(denominator)));
    }

    private static Arc<TTo>[] Converted<TFrom, TTo>(Arc<TFrom>[] arcs, Func<TFrom, TTo> convert) =>
        Array.ConvertAll(arcs, arc => new Arc<TTo>(arc.Symbol, arc.Next, convert(arc.Weight)));

    // The chain moves, and then the component works or fails. An arc that cannot occur is left out.
    private Arc<T>[] ArcsOf<T>(ImmutableArray<Rational> moves, Func<Rational, int, (T Works, T Fails)> weights)
        where T : struct, ISemiring<T> =>
    [
        .. Enumerable.Range(0, chain.Count)
            .Select(next => (Next: next, Weights: weights(moves[next], next)))
            .SelectMany(move => new Arc<T>[]
            {
                new(Symbol.Working, move.Next, move.Weights.Works),
                new(Symbol.Failed, move.Next, move.Weights.Fails),
            })
            .Where(arc => !arc.Weight.IsZero),
    ];

    private (Arc<DoubleDouble>[] First, Arc<DoubleDouble>[][] Later) PreciseArcs()
    {
        (DoubleDouble Works, DoubleDouble Fails)[] tails =
            [.. Enumerable.Range(0, chain.Count).Select(chances.Precise)];
        return (From(chain.First), [.. chain.Moves.Select(From)]);

        Arc<DoubleDouble>[] From(ImmutableArray<Rational> moves) => ArcsOf(moves, (move, next) =>
        {
            DoubleDouble chance = DoubleDouble.From(move);
            return (chance * tails[next].Works, chance * tails[next].Fails);
        });
    }

    private Arc<ExactField>[] ExactArcs(ImmutableArray<Rational> moves) => ArcsOf<ExactField>(moves, (move, next) =>
        (new(move * chances.Exact(next)), new(move * (1 - chances.Exact(next)))));

    private HiddenChain<T> Rounded<T>(int n, Func<DoubleDouble, T> round)
        where T : struct, ISemiring<T> =>
        new(n, Converted(precise.Value.First, round), [.. precise.Value.Later.Select(arcs => Converted(arcs, round))]);
}
