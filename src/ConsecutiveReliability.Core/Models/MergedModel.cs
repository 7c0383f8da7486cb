using System.Text.Json.Serialization;

namespace ConsecutiveReliability.Models;

/// <summary>Components that work or fail, as each state of another model's means.</summary>
[JsonConverter(typeof(JsonValueConverter<ComponentModel>))]
internal sealed class MergedModel : ComponentModel
{
    private readonly ComponentModel model;
    private readonly int[] meanings;

    private MergedModel(ComponentModel model, int[] meanings) => (this.model, this.meanings) = (model, meanings);

    internal override Call Text => Call.Of("merged", [model.Text]);

    internal override ModelTraits Traits => model.Traits with
    {
        Symbols = Symbol.Binary,
        ArcsPerSymbol = (int)Math.Ceiling(model.Traits.PairsOfArcs),
        IsIndependent = false,
        IsExchangeable = false,
    };

    /// <summary>Whether <see cref="Of"/> gives a model that has more routes than the general ones.</summary>
    public static bool IsSimple(ComponentModel model, int[] meanings) =>
        model is CategoricalModel || meanings is [Symbol.Working, Symbol.Failed];

    public static ComponentModel Of(ComponentModel model, int[] meanings) =>
        model is CategoricalModel categorical ? categorical.Merged(meanings)
        : meanings is [Symbol.Working, Symbol.Failed] ? model
        : meanings.Distinct().Count() > 1 ? new MergedModel(model, meanings)
        : Iid(meanings[0] == Symbol.Working ? 1 : 0);

    internal override void Check(int n) => model.CheckCount(n);

    internal override double RoundingDrift(int n) => model.RoundingDrift(n);

    internal override Source<WideDouble> WideSource(int n, CancellationToken cancellationToken) =>
        new Relabelled<WideDouble>(model.WideSource(n, cancellationToken), meanings);

    internal override Source<DoubleDouble> PreciseSource(int n, CancellationToken cancellationToken) =>
        new Relabelled<DoubleDouble>(model.PreciseSource(n, cancellationToken), meanings);

    internal override ExactSource ExactSource(int n, CancellationToken cancellationToken)
    {
        ExactSource source = model.ExactSource(n, cancellationToken);
        return source.With(new Relabelled<ExactWeight>(source.Weights, meanings));
    }

    private sealed class Relabelled<T>(Source<T> source, int[] meanings)
        : Source<T>(source.Length, source.HiddenStates, source.MostArcs)
        where T : struct, ISemiring<T>
    {
        public override int HiddenStatesAt(int position) => source.HiddenStatesAt(position);

        public override T Closing(int hidden) => source.Closing(hidden);

        public override int Arcs(int position, int hidden, Span<Arc<T>> arcs)
        {
            int count = source.Arcs(position, hidden, arcs);
            foreach (ref Arc<T> arc in arcs[..count])
            {
                arc = arc with { Symbol = meanings[arc.Symbol] };
            }

            return count;
        }
    }
}
