using System.Text.Json.Serialization;

namespace ConsecutiveReliability.Models;

/// <summary>A fixed number of failures, placed at random.</summary>
[JsonConverter(typeof(JsonValueConverter<ComponentModel>))]
internal sealed class FailedCountModel(int failures)
    : ExchangeableModel(new(GrowthKind.Shifting, Math.Max(1, failures)), failures)
{
    private readonly int count = failures;

    public int Count => count;

    internal override Call Text => Call.Of("failed", ("count", count));

    public override DoubleDouble[] FailureCounts(int n, CancellationToken cancellationToken)
    {
        DoubleDouble[] counts = NewList(count + 1L);
        counts[count] = DoubleDouble.One;
        return counts;
    }

    public override (BigInteger[] Numerators, BigInteger Denominator) ExactStateChances(
        int n, CancellationToken cancellationToken)
    {
        int fewer = Math.Min(count, n - count);
        Budget.ReserveExact(fewer * Math.Log2(Math.E * n / Math.Max(1, fewer)), "The exact result");
        BigInteger[] numerators =
            new BigInteger[Budget.ReserveArray(count + 1L, 64, "The exact model", Budget.UseFloatingPoint)];
        BigInteger ways = numerators[count] = 1;
        Pace pace = new(fewer, cancellationToken);
        for (int i = 0; i < fewer; i++, pace.Step(i))
        {
            ways = ways * (n - i) / (i + 1);
        }

        return (numerators, ways);
    }

    internal override void Check(int n) => Require.InRange(count, 0, n);
}
