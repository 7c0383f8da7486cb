using System.Text.Json.Serialization;

namespace ConsecutiveReliability.Models;

internal enum SequenceKind
{
    Iid,
    Independent,
    Cycle,
    Markov,
    ListedMarkov,
    RunDependent,
}

/// <summary>
/// A model in which a component's chance depends on its position and on the run of failures just before it, its
/// context. The chances are one table: the first position if it stands apart, then a row of contexts for each
/// position of the period.
/// </summary>
[JsonConverter(typeof(JsonValueConverter<ComponentModel>))]
internal sealed class SequentialModel : ComponentModel, IPlainModel
{
    private Call? name;

    private SequentialModel(SequenceKind kind, Chances chances)
    {
        (Kind, Chances) = (kind, chances);
        Lead = kind is SequenceKind.Markov or SequenceKind.ListedMarkov ? 1 : 0;
        Contexts = kind == SequenceKind.RunDependent ? chances.Count : Lead + 1;
        Period = (chances.Count - Lead) / Contexts;
        bool isEndless = kind is not (SequenceKind.Independent or SequenceKind.ListedMarkov);
        Traits = new()
        {
            Symbols = Symbol.Binary,
            HiddenStates = Contexts,
            IsIndependent = Contexts == 1,
            IsExchangeable = kind == SequenceKind.Iid,
            Repetition = isEndless ? new(Lead, Period) : null,
            Growth =
                new(kind == SequenceKind.Iid ? GrowthKind.Alike : isEndless ? GrowthKind.Nested : GrowthKind.Fixed),
        };
    }

    public SequenceKind Kind { get; }

    public Chances Chances { get; }

    /// <summary>The positions before the period begins.</summary>
    public int Lead { get; }

    public int Period { get; }

    public int Contexts { get; }

    internal override ModelTraits Traits { get; }

    internal override Call Text => name ?? Kind switch
    {
        SequenceKind.Iid => Call.Of("iid", (Tail, Entry(0))),
        SequenceKind.Independent => Call.Of("independent", (Tail, Entries(0, 1))),
        SequenceKind.Cycle => Call.Of("cycle", (Tail, Entries(0, 1))),
        SequenceKind.Markov =>
            Call.Of("markov", ("first", Entry(0)), ("after-working", Entry(1)), ("after-failed", Entry(2))),
        SequenceKind.ListedMarkov =>
            Call.Of("markov", ("first", Entry(0)), ("after-working", Entries(1, 2)), ("after-failed", Entries(2, 2))),
        _ => Call.Of("run-dependent", (Tail, Entries(0, 1))),
    };

    private string Tail => Chances.PrintsFailures ? "q" : "p";

    public static SequentialModel OfIid(Chances chance) => new(SequenceKind.Iid, chance);

    public static SequentialModel OfIndependent(Chances chances) => new(SequenceKind.Independent, chances);

    public static SequentialModel OfCycle(Chances chances) => new(SequenceKind.Cycle, chances);

    public static SequentialModel OfRunDependent(Chances chances) => new(SequenceKind.RunDependent, chances);

    public static SequentialModel OfMarkov<T>(
        T first,
        IEnumerable<T> afterWorking,
        IEnumerable<T> afterFailed,
        bool isHomogeneous,
        Func<IEnumerable<T>, string, Chances> read)
    {
        (T[] working, T[] failed) = (Require.NotEmpty(afterWorking), Require.NotEmpty(afterFailed));
        if (working.Length != failed.Length)
        {
            throw new ArgumentException(
                $"afterFailed has {failed.Length} entries, but must have {working.Length} as afterWorking has.",
                nameof(afterFailed));
        }

        // Each is read alone first, so that an error names the right argument.
        _ = (read([first], nameof(first)), read(working, nameof(afterWorking)), read(failed, nameof(afterFailed)));
        Chances table =
            read(working.Zip(failed).SelectMany(row => new[] { row.First, row.Second }).Prepend(first), nameof(first));
        return new(isHomogeneous ? SequenceKind.Markov : SequenceKind.ListedMarkov, table);
    }

    /// <summary>The same model under another text.</summary>
    public SequentialModel Named(Call text) => new(Kind, Chances) { name = text };

    /// <summary>That the component at a position works, if the components are independent.</summary>
    public Probability ChanceAt(int position) => Chances[IndexOf(position)];

    /// <summary>Where in <see cref="Chances"/> a position's chance stands.</summary>
    public int IndexOf(int position, int context = 0) =>
        position < Lead
            ? 0
            : Lead + ((position - Lead < Period ? position - Lead : (position - Lead) % Period) * Contexts) + context;

    Source<PlainDouble> IPlainModel.PlainSource(int n) => PlainSource(n);

    internal override void Check(int n) => RequireCount(Traits.Repetition is null ? Lead + Period : n, n);

    // The errors of equal steps add up. Those of different steps have random signs, so they add in squares.
    internal override double RoundingDrift(int n) =>
        Drift.OfEqualSteps(
            Traits.Repetition is null && n > Chances.Sampled ? n * Math.Sqrt(Chances.ShareOfEqualPairs) : n);

    internal override FailureChain<WideDouble> WideSource(int n, CancellationToken cancellationToken) =>
        ChainOf(n, index =>
        {
            Probability chance = Chances[index];
            return (chance.WideValue, chance.Complement.WideValue);
        });

    /// <summary>The model in plain doubles, which lose a tail below 1e-308.</summary>
    internal FailureChain<PlainDouble> PlainSource(int n)
    {
        (double[] works, double[]? fails) = Chances.Doubles;
        return new(n, Math.Min(Contexts, n), (position, context) =>
        {
            int index = IndexOf(position, context);
            return (new(works[index]), new(fails is null ? 1 - works[index] : fails[index]));
        });
    }

    internal override FailureChain<DoubleDouble> PreciseSource(int n, CancellationToken cancellationToken) =>
        ChainOf(n, Chances.Precise);

    internal override ExactSource ExactSource(int n, CancellationToken cancellationToken)
    {
        (ExactWeight Works, ExactWeight Fails)[] weights = new (ExactWeight, ExactWeight)[Chances.Count];
        Dictionary<BigInteger, long> uses = [];
        Pace pace = new(0, cancellationToken);
        double bits = 0;
        for (int position = 0; position < Math.Min(n, Lead + Period); position++)
        {
            // The contexts of a position share a denominator, so that every path through it has the same one.
            int first = IndexOf(position);
            Rational[] row = [.. Enumerable.Range(first, position < Lead ? 1 : Contexts).Select(Chances.Exact)];
            BigInteger denominator = Rational.CommonDenominator(row);
            for (int context = 0; context < row.Length; context++)
            {
                BigInteger works = row[context].NumeratorOver(denominator);
                weights[first + context] = (new(works), new(denominator - works));
            }

            long times = position < Lead ? 1 : ((n - position - 1) / Period) + 1;
            uses[denominator] = uses.GetValueOrDefault(denominator) + times;
            Budget.ReserveExact(bits += times * BigInteger.Log(denominator, 2), "The exact result");
            pace.Step(1000);
        }

        return new(ChainOf(n, index => weights[index]), [.. uses.Select(use => (use.Key, (int)use.Value))]);
    }

    /// <summary>The model in any number system, given the two weights of each entry of <see cref="Chances"/>.</summary>
    internal FailureChain<T> ChainOf<T>(int n, Func<int, (T Works, T Fails)> weights)
        where T : struct, ISemiring<T>
    {
        const int SmallTable = 4096;
        if (Chances.Count <= SmallTable)
        {
            (T, T)[] table = [.. Enumerable.Range(0, Chances.Count).Select(weights)];
            weights = index => table[index];
        }

        return new(n, Math.Min(Contexts, n), (position, context) => weights(IndexOf(position, context)));
    }

    private NumberSyntax Entry(int index) => Chances.Syntax(index);

    private ListSyntax Entries(int first, int stride) =>
        new([
            .. Enumerable.Range(0, (Chances.Count - first + stride - 1) / stride)
                .Select(i => Entry(first + (i * stride))),
        ]);
}
