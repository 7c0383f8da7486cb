using ConsecutiveReliability.Questions.Bounds;

namespace ConsecutiveReliability;

/// <summary>
/// A signature estimated by simulation. Each list has n + 1 entries, so that entry i is the papers' i; entry 0 is 0.
/// </summary>
/// <remarks>
/// Every standard error is taken as if the sample also held the least and the greatest value possible. An outcome that
/// was never drawn then has an error of about 1/<see cref="Samples"/>, not 0.
/// </remarks>
public sealed partial class SimulatedSignature
{
    internal SimulatedSignature(int samples, long seed, int[] counts)
    {
        (Samples, Seed, Counts) = (samples, seed, [.. counts]);
        Samaniego = [default, .. counts.Skip(1).Select(count => Average([(1, count), (0, samples - count)], 0, 1))];
    }

    /// <summary>The number of components, n.</summary>
    public int ComponentCount => Counts.Length - 1;

    /// <summary>How many orders of failure were drawn.</summary>
    public int Samples { get; }

    /// <summary>The seed that they came from.</summary>
    public long Seed { get; }

    /// <summary>Entry i is the number of orders in which the i-th component failure failed the system.</summary>
    public ImmutableArray<int> Counts { get; }

    /// <summary>The estimate of Samaniego's signature, with the standard error of each entry.</summary>
    public ImmutableArray<Estimate> Samaniego { get; }

    /// <summary>The estimated reliability, with its standard error.</summary>
    /// <param name="model">Identical or exchangeable components. The signature says nothing about others.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// The components are not exchangeable, or the model describes another number of them.
    /// </exception>
    public Estimate Reliability(ComponentModel model, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        int n = ComponentCount;
        model.Check(n);
        DoubleDouble[] failures = model switch
        {
            ExchangeableModel exchangeable => exchangeable.FailureCounts(n, cancellationToken),
            SequentialModel { Traits.IsIndependent: true, Period: 1 } iid when iid.Chances.Precise(0) is var (p, q) =>
                BinomialTerms.FailureCounts(n, new(p, q), cancellationToken),
            _ => throw NotExchangeable(model),
        };

        // If the i-th failure is fatal, the system works while there are fewer than i.
        DoubleDouble[] works = new DoubleDouble[n + 1], fails = new DoubleDouble[n + 2];
        for (int i = 1; i <= n; i++)
        {
            works[i] = works[i - 1] + failures.ElementAtOrDefault(i - 1);
            fails[n + 1 - i] = fails[n + 2 - i] + failures.ElementAtOrDefault(n + 1 - i);
        }

        // The two tails have one spread, and the smaller shows it.
        (Estimate reliability, Estimate risk) =
            (Mean(i => works[i].ToWideDouble()), Mean(i => fails[i].ToWideDouble()));
        return reliability.Value > 0.5 ? new(1 - risk.Value, risk.Error) : reliability;
    }

    internal static ArgumentException NotExchangeable(object model) => new(
        $"A signature serves only identical or exchangeable components, but these are {Phrase.Brief($"{model}")}.",
        nameof(model));

    /// <summary>The mean of a quantity that is monotone in the number of the fatal failure.</summary>
    internal Estimate Mean(Func<int, WideDouble> given) => Average(
        [.. Enumerable.Range(1, ComponentCount).Where(i => Counts[i] > 0).Select(i => (given(i), Counts[i]))],
        given(1),
        given(ComponentCount));

    private Estimate Average((WideDouble Value, int Count)[] sample, WideDouble firstExtreme, WideDouble secondExtreme)
    {
        static WideDouble Sum((WideDouble Value, int Count)[] groups, Func<WideDouble, WideDouble> term) =>
            groups.Aggregate(WideDouble.Zero, (sum, group) => sum + (term(group.Value) * group.Count));

        (WideDouble, int)[] padded = [.. sample, (firstExtreme, 1), (secondExtreme, 1)];
        WideDouble mean = Sum(sample, value => value) / Samples, centre = Sum(padded, value => value) / (Samples + 2.0);
        WideDouble error = centre.IsFinite
            ? WideDouble.Sqrt(Sum(padded, value => (value - centre) * (value - centre)) / ((Samples + 2.0) * Samples))
            : centre;
        return new(mean.ToDouble(), error.Sign > 0 ? Math.Max(double.Epsilon, error.ToDouble()) : 0);
    }
}
