namespace ConsecutiveReliability;

/// <summary>Exact binomial coefficients.</summary>
internal static class Binomials
{
    /// <summary>C(n, 0), C(n, 1), …, C(n, n).</summary>
    public static BigInteger[] Row(int n, CancellationToken cancellationToken)
    {
        BigInteger[] row = new BigInteger[n + 1];
        row[0] = row[n] = 1;
        Pace pace = new(0, cancellationToken);
        for (int i = 1; i <= n / 2; i++, pace.Step(n / 16))
        {
            row[i] = row[n - i] = row[i - 1] * (n - i + 1) / i;
        }

        return row;
    }
}
