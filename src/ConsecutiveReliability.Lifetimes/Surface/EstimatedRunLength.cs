using System.Text.Json.Serialization;
using ConsecutiveReliability.Questions.Charts;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

/// <summary>The run length of a control chart, with its mean to a tolerance. Immutable and thread-safe.</summary>
/// <remarks>Where the mean is sampled, all else comes from the same samples.</remarks>
[JsonConverter(typeof(JsonValueConverter<EstimatedRunLength>))]
public sealed class EstimatedRunLength : IJsonValue<EstimatedRunLength>
{
    private readonly FoundLength found;

    internal EstimatedRunLength(FoundLength found, double? sigma) => (this.found, Sigma) = (found, sigma);

    /// <summary>The average run length, with its error and its method.</summary>
    public Estimated<WideDouble> Mean => found.Mean;

    /// <summary>The standard deviation of the run length.</summary>
    public WideDouble StandardDeviation => found.Deviation;

    /// <summary>The limit that <see cref="ControlChart.EstimateSigma"/> has found; null if none was open.</summary>
    public double? Sigma { get; }

    static JsonForm<EstimatedRunLength> IJsonValue<EstimatedRunLength>.Form =>
        JsonForm<EstimatedRunLength>.None("Store its results, or the chart and the seed that it was made from.");

    /// <summary>The fewest points by which half of all runs have signalled.</summary>
    public WideDouble Median(CancellationToken cancellationToken = default) => found.Median(cancellationToken);

    /// <summary>The probability of a signal within so many points. The tolerance does not bound its error.</summary>
    public Estimated<Probability> EndsBy(BigInteger points, CancellationToken cancellationToken = default)
    {
        (Probability chance, WideDouble error) =
            found.EndsBy(Require.AtLeast(points, BigInteger.Zero), cancellationToken);
        return new(chance, error, Mean.Method);
    }
}
