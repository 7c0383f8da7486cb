namespace ConsecutiveReliability;

/// <summary>Samaniego's signature from the path counts, by Boland's formula in "Signatures of indirect majority systems".</summary>
internal static class SamaniegoFractions
{
    private const int EntriesPerTask = 16;

    /// <param name="system">The system.</param>
    /// <param name="first">The first entry that is not zero, n_f.</param>
    /// <param name="last">The last, n_w + 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static Rational[] Of(SystemStructure system, int first, int last, CancellationToken cancellationToken)
    {
        int n = system.ComponentCount;
        Rational[] signature = new Rational[Budget.ReserveArray(n + 1.0, 32, SystemSignature.Purpose, Budget.UseFloatingPoint)];
        if (first == last)
        {
            signature[first] = 1;
            return signature;
        }

        Budget.Reserve(3 * Binomials.RowBytes(n, last), SystemSignature.Purpose, Budget.UseFloatingPoint);
        ImmutableArray<BigInteger> counts = system.PathCounts(cancellationToken);
        BigInteger[] ways = Binomials.Row(n, last, 1, cancellationToken);

        // Nearly all the time goes into reducing the fractions, each on its own.
        double bits = Binomials.MostBits(n, last);
        Threads.For(((last - first) / EntriesPerTask) + 1, EntriesPerTask * (1000 + (bits * bits / 1000)), 0, task =>
        {
            int start = first + (task * EntriesPerTask);
            foreach (int i in Enumerable.Range(start, Math.Min(EntriesPerTask, last - start + 1)))
            {
                signature[i] = new((counts[n - i + 1] * (n - i + 1)) - (counts[n - i] * i), ways[i] * i);
            }
        }, cancellationToken);
        return signature;
    }
}
