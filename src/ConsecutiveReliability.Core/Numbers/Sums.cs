namespace ConsecutiveReliability.Numbers;

internal static class Sums
{
    /// <summary>Adds the terms in their order, which fixes the rounding.</summary>
    public static T Total<T>(this IEnumerable<T> terms)
        where T : struct, ISemiring<T> => terms.Aggregate(T.Zero, (sum, term) => sum + term);
}
