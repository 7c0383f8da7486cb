using ConsecutiveReliability.Questions.Coherence;
using ConsecutiveReliability.Questions.Counting;

namespace ConsecutiveReliability.Questions.Ageing;

/// <summary>
/// Decides exactly whether p·h′(p)/h(p) ever rises: Esary and Proschan, "Relationship between system failure rate and
/// component failure rates".
/// </summary>
internal static class IfrTest
{
    private const string Question = "ageing";

    public static SystemAgeing Of(Structure system, CancellationToken cancellationToken)
    {
        system.RequireMortal(Question, cancellationToken);
        double n = system.ComponentCount;
        return SoleRoute.Direct(
            Question,
            "root-isolation",
            system,
            new Quote(n * n * Cost.Exact(n * n / 64)),
            Decide,
            cancellationToken);

        SystemAgeing Decide()
        {
            BigInteger[] slope = Slope(system.PathCounts(cancellationToken), cancellationToken);
            return new(SignChanges.PositivePoint(slope, cancellationToken));
        }
    }

    // In the odds x = p/q the ratio is B(x)/A(x), where A has the path counts and B the counts of critical components.
    // Its slope has the sign of x·(B′A − BA′) = Σ (i − j)·Bᵢ·Aⱼ·xⁱ⁺ʲ.
    private static BigInteger[] Slope(BigInteger[] paths, CancellationToken cancellationToken)
    {
        int n = paths.Length - 1;
        Budget.Reserve(8 * Binomials.RowBytes(n, n), "The test of ageing", Budget.UseSmallerSystem);
        BigInteger[] slope = new BigInteger[(2 * n) + 1];
        Pace pace = new(n, cancellationToken);
        for (int i = 1; i <= n; i++, pace.Step((long)n * n))
        {
            BigInteger critical = (i * paths[i]) - ((n - i + 1) * paths[i - 1]);
            for (int j = 0; j <= n && !critical.IsZero; j++)
            {
                slope[i + j] += critical * (i - j) * paths[j];
            }
        }

        return slope;
    }
}
