namespace ConsecutiveReliability.Numbers;

/// <summary>Turns weights into a distribution.</summary>
internal static class Proportions
{
    /// <summary>Each complement is the sum of the other entries, so it keeps its digits too.</summary>
    public static ImmutableArray<Probability> Of(WideDouble[] weights)
    {
        WideDouble[] others = new WideDouble[weights.Length];
        (WideDouble below, WideDouble above) = (0, 0);
        for (int low = 0, high = weights.Length - 1; high >= 0; below += weights[low++], above += weights[high--])
        {
            others[low] += below;
            others[high] += above;
        }

        return [.. weights.Zip(others, Probability.Share)];
    }
}
