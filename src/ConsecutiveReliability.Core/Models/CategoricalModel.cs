using System.Text.Json.Serialization;

namespace ConsecutiveReliability.Models;

/// <summary>Independent components with more than two states: one law for all, or a law for each position.</summary>
[JsonConverter(typeof(JsonValueConverter<ComponentModel>))]
internal sealed class CategoricalModel : StateModel
{
    private const string Name = "categorical";

    private readonly bool isListed;

    private CategoricalModel(ImmutableArray<StateLaw> laws, bool isListed)
    {
        (Laws, this.isListed) = (laws, isListed);
        Traits = new()
        {
            Symbols = laws[0].Count,
            HiddenStates = 1,
            IsIndependent = true,
            IsExchangeable = !isListed,
            Repetition = isListed ? null : new(0, 1),
            Growth = new(isListed ? GrowthKind.Fixed : GrowthKind.Alike),
        };
    }

    public ImmutableArray<StateLaw> Laws { get; }

    internal override ModelTraits Traits { get; }

    internal override Call Text =>
        Call.Of(Name, ("p", isListed ? new ListSyntax([.. Laws.Select(law => law.Text)]) : Laws[0].Text));

    public static ComponentModel Read(Arguments a)
    {
        bool isListed = a.Call["p"] is ListSyntax { Items: [ListSyntax, ..] };
        ImmutableArray<ImmutableArray<Numeral>> rows = isListed ? a.ProbabilityRows("p") : [a.Probabilities("p")];
        return Of(
            rows.Select(row => row.Select(chance => chance.ToRational())),
            isListed,
            (row, problem) => new FormatException($"In {Name}, {(isListed ? $"row {row + 1} of p" : "p")} {problem}."));
    }

    /// <summary>With two states it is the model of components that work or fail, and has all their routes.</summary>
    /// <param name="rows">The laws.</param>
    /// <param name="isListed">Whether there is one for each position, and not one for all.</param>
    /// <param name="error">The error for what is wrong with a row.</param>
    public static ComponentModel Of(
        IEnumerable<IEnumerable<Rational>> rows, bool isListed, Func<int, string, Exception> error)
    {
        ImmutableArray<StateLaw> laws = [.. rows.Select(row => new StateLaw([.. row]))];
        for (int row = 0; row < laws.Length; row++)
        {
            if (laws[row].Problem(laws[0].Count) is { } problem)
            {
                throw error(row, problem);
            }
        }

        CategoricalModel model = new(laws, isListed);
        return laws[0].Count == Symbol.Binary ? model.Merged([Symbol.Working, Symbol.Failed]).Named(model.Text) : model;
    }

    /// <summary>The components that work or fail, as each of their states means.</summary>
    public SequentialModel Merged(int[] meanings)
    {
        Chances chances = Chances.Of([.. Laws.Select(law => (Numeral)law.ChanceOfWorking(meanings))], false);
        return isListed ? SequentialModel.OfIndependent(chances) : SequentialModel.OfIid(chances);
    }

    /// <summary>For each position, the law that this index has here.</summary>
    public CategoricalModel Reordered(int[] order) => new([.. order.Select(index => Laws[index])], isListed);

    public override Source<PlainDouble> PlainSource(int n) => SourceOf(n, law => law.Plain, default);

    internal override void CheckCount(int n) => RequireCount(isListed ? Laws.Length : n, n);

    internal override Source<WideDouble> WideSource(int n, CancellationToken cancellationToken) =>
        SourceOf(n, law => law.Rounded, cancellationToken);

    internal override Source<DoubleDouble> PreciseSource(int n, CancellationToken cancellationToken) =>
        SourceOf(n, law => law.Precise, cancellationToken);

    internal override ExactSource ExactSource(int n, CancellationToken cancellationToken) => Exactly(
        [.. Laws.GroupBy(law => law.Denominator).Select(same => (same.Key, isListed ? same.Count() : n))],
        () => SourceOf(n, law => law.Over(law.Denominator), cancellationToken));

    private SymbolSource<T> SourceOf<T>(int n, Func<StateLaw, T[]> weights, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        T[][] rows = new T[Laws.Length][];
        Pace pace = new(0, cancellationToken);
        for (int row = 0; row < rows.Length; row++, pace.Step(100L * Traits.Symbols))
        {
            rows[row] = weights(Laws[row]);
        }

        return new(n, Traits.Symbols, (position, symbol) => rows[isListed ? position : 0][symbol]);
    }
}
