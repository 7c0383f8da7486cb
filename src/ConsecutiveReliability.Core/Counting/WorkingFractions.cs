namespace ConsecutiveReliability;

/// <summary>The signature in floating point.</summary>
internal static class WorkingFractions
{
    /// <summary>For j = 0..<paramref name="mostFailures"/>, the probability that the system works given exactly j failures.</summary>
    public static Probability[] Of(SystemStructure system, int mostFailures, CancellationToken cancellationToken)
    {
        int n = system.ComponentCount;
        ImmutableArray<BigInteger> counts = system.PathCounts(cancellationToken);
        BigInteger[] ways = Binomials.Row(n, cancellationToken);
        return [.. Enumerable.Range(0, mostFailures + 1).Select(failures => Probability.Ratio(counts[n - failures], ways[failures]))];
    }
}
