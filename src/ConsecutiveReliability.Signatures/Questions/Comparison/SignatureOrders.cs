using ConsecutiveReliability.Questions.Coherence;
using ConsecutiveReliability.Questions.Counting;

namespace ConsecutiveReliability.Questions.Comparison;

/// <summary>Decides the stochastic orders of two signatures exactly, from the path counts.</summary>
internal static class SignatureOrders
{
    public static SystemComparison Compare(Structure system, Structure other, CancellationToken cancellationToken)
    {
        system.RequireMortal("signature", cancellationToken);
        other.RequireMortal("signature", cancellationToken);
        int n = Math.Max(system.ComponentCount, other.ComponentCount);
        Budget.Reserve(n * (n + 256.0), "Comparing these systems", "compare their reliabilities at the p that matter");
        BigInteger[] first = Survivals(system, n, cancellationToken);
        BigInteger[] second = Survivals(other, n, cancellationToken);
        Quote quote = new((double)n * n * Cost.Exact(n));
        return SoleRoute.Direct(
            "comparison",
            "root-isolation",
            system,
            quote,
            () => Compare(first, second, cancellationToken),
            cancellationToken);
    }

    private static SystemComparison Compare(
        BigInteger[] first, BigInteger[] second, CancellationToken cancellationToken)
    {
        // Entry j of both lists has the same divisor, C(n, j), which changes no order.
        BigInteger[] difference = [.. first.Zip(second, BigInteger.Subtract)];
        return new(
            Relation(difference.Select(value => value.Sign)),
            RatioOrder(first, second, cancellationToken),
            RatioOrder(Deaths(first), Deaths(second), cancellationToken),
            SignChanges.Of([.. Enumerable.Reverse(difference)], cancellationToken));
    }

    // Entry j is the number of working states with j failures among n components.
    // An irrelevant component may work or not.
    private static BigInteger[] Survivals(Structure system, int n, CancellationToken cancellationToken)
    {
        BigInteger[] counts =
            [.. Enumerable.Reverse(system.PathCounts(cancellationToken)), .. new BigInteger[n - system.ComponentCount]];
        Pace pace = new(n - system.ComponentCount, cancellationToken);
        for (int size = system.ComponentCount; size < n; size++, pace.Step((long)size * size / 16))
        {
            for (int failures = size + 1; failures > 0; failures--)
            {
                counts[failures] += counts[failures - 1];
            }
        }

        return counts;
    }

    // The signature's entry i, times i·C(n, i).
    private static BigInteger[] Deaths(BigInteger[] survivals) =>
    [
        .. Enumerable.Range(1, survivals.Length - 1)
            .Select(i => ((survivals.Length - i) * survivals[i - 1]) - (i * survivals[i])),
    ];

    // Cross products let a ratio be 0 or infinite. Where both entries are 0 there is no ratio, and its neighbours meet.
    private static OrderRelation RatioOrder(
        BigInteger[] first, BigInteger[] second, CancellationToken cancellationToken)
    {
        int[] support = [.. Enumerable.Range(0, first.Length).Where(i => !first[i].IsZero || !second[i].IsZero)];
        return Relation(support.Zip(support.Skip(1), (earlier, later) =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            return ((first[later] * second[earlier]) - (first[earlier] * second[later])).Sign;
        }));
    }

    private static OrderRelation Relation(IEnumerable<int> signs) =>
        signs.Where(sign => sign != 0).Distinct().Take(2).ToArray() switch
        {
            [] => OrderRelation.Equal,
            [-1] => OrderRelation.Less,
            [1] => OrderRelation.Greater,
            _ => OrderRelation.None,
        };
}
