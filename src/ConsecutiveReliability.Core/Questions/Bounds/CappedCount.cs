namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>
/// The law of how many of some independent components count toward a window. The last entry holds all that is more.
/// </summary>
internal static class CappedCount
{
    /// <summary>Starts from no component.</summary>
    public static void Reset(Span<WideDouble> law)
    {
        law.Clear();
        law[0] = WideDouble.One;
    }

    /// <summary>Takes one more component, given the chance that it does not count.</summary>
    public static void Add(Span<WideDouble> law, Probability light)
    {
        (WideDouble stays, WideDouble counts) = (light.WideValue, light.Complement.WideValue);
        law[^1] += law[^2] * counts;
        for (int count = law.Length - 2; count > 0; count--)
        {
            law[count] = (law[count] * stays) + (law[count - 1] * counts);
        }

        law[0] *= stays;
    }

    public static WideDouble[] Binomial(int size, (DoubleDouble Light, DoubleDouble Counts) cell, long cap)
    {
        FailureCount count = new(size, cell.Light, cell.Counts);
        int last = (int)Math.Min(size, cap);
        return last == 0 ? [WideDouble.One] : [.. count.Exactly(0, last), count.Fewer(last).Complement.WideValue];
    }

    /// <summary>The chance that two windows are both met. It overwrites the laws of their own parts.</summary>
    /// <param name="shared">The law of the components in both, capped no lower than either needs.</param>
    /// <param name="first">That of those in the first alone.</param>
    /// <param name="firstNeeds">How many meet the first.</param>
    /// <param name="second">That of those in the second alone.</param>
    /// <param name="secondNeeds">How many meet the second.</param>
    public static WideDouble Both(
        Span<WideDouble> shared, Span<WideDouble> first, long firstNeeds, Span<WideDouble> second, long secondNeeds)
    {
        SumTails(first);
        SumTails(second);
        WideDouble both = 0;
        for (int count = 0; count < shared.Length; count++)
        {
            both += shared[count] * AtLeast(first, firstNeeds - count) * AtLeast(second, secondNeeds - count);
        }

        return both;

        static WideDouble AtLeast(Span<WideDouble> tails, long count) =>
            count <= 0 ? 1 : count < tails.Length ? tails[(int)count] : 0;
    }

    private static void SumTails(Span<WideDouble> law)
    {
        for (int count = law.Length - 2; count > 0; count--)
        {
            law[count] += law[count + 1];
        }
    }
}
