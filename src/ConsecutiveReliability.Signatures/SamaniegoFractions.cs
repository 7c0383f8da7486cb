namespace ConsecutiveReliability;

/// <summary>Samaniego's signature from the path counts.</summary>
internal static class SamaniegoFractions
{
    public static Rational[] Of(ImmutableArray<BigInteger> counts, CancellationToken cancellationToken)
    {
        int n = counts.Length - 1;
        BigInteger[] ways = Binomials.Row(n, cancellationToken);
        Rational[] signature = new Rational[n + 1];
        Pace pace = new(n, cancellationToken);
        for (int i = 1; i <= n; i++, pace.Step((long)n * n / 1024))
        {
            signature[i] = new((counts[n - i + 1] * (n - i + 1)) - (counts[n - i] * i), ways[i] * i);
        }

        return signature;
    }
}
