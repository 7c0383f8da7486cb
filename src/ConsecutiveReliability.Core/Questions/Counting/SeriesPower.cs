namespace ConsecutiveReliability.Questions.Counting;

/// <summary>
/// Counts the states with few failures among very many components, by powers of the transfer matrix in series that
/// are cut off at the last count.
/// </summary>
/// <param name="price">What one product of two counts costs, and what one count takes in bytes.</param>
/// <param name="finish">Makes the answer from the counts of the states that fail and that work.</param>
internal sealed class SeriesPower<T, TAnswer>(
    Func<FailureBand, (double Product, double Bytes)> price,
    Func<FailureBand, OutcomeWeights<CutSeries<T>>, TAnswer> finish)
    : Route<FailureBand, TAnswer>("series-power")
    where T : struct, ISemiring<T>
{
    private const double Allocating = 40;

    public override Quote Quote(Job<FailureBand> job) => job.Input.IsEmpty
        ? No("needs a number of failures at which the system may work or fail")
        : MatrixPower.Quote(job, SeriesPower.Alike, Price(job.Input));

    public override Outcome<TAnswer> Run(Job<FailureBand> job) => MatrixPower.Run(
        job,
        SeriesPower.Alike,
        Price(job.Input),
        FailureChain<CutSeries<T>>.Alike(job.Input.N, CutSeries<T>.One, CutSeries<T>.Variable(job.Input.Last)),
        counts => finish(job.Input, counts));

    private (double Product, double Bytes) Price(FailureBand band)
    {
        (double product, double bytes) = price(band);
        double terms = band.Last + 1.0;
        return (Allocating + (product * terms * terms / 2), Allocating + (bytes * terms));
    }
}

/// <summary>The route in floating point and in integers.</summary>
internal static class SeriesPower
{
    public static ModelTraits Alike { get; } = ComponentModel.Iid(0.5).Traits;

    public static SeriesPower<DoubleDouble, Func<int, Probability>> Fractions => new(
        _ => (Cost.Precise, 24),
        (_, counts) => failures =>
            Probability.Share(counts.Works[failures].ToWideDouble(), counts.Fails[failures].ToWideDouble()));

    public static SeriesPower<ExactWeight, BigInteger[]> Counts => new(
        ExactPrice,
        (band, counts) => [.. Enumerable.Range(0, band.Last + 1).Select(failures => counts.Works[failures].Value)]);

    private static (double Product, double Bytes) ExactPrice(FailureBand band)
    {
        double bits = Binomials.MostBits(band.N, band.Last);
        return (Cost.Exact(bits) * (1 + (bits / 256)), 48 + (bits / 8));
    }
}
