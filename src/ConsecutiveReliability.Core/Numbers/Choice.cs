namespace ConsecutiveReliability.Numbers;

/// <summary>Random choices by weight.</summary>
internal static class Choice
{
    /// <summary>The running sums that <see cref="Among"/> takes.</summary>
    public static WideDouble[] Sums(IEnumerable<WideDouble> weights)
    {
        WideDouble sum = 0;
        return [.. weights.Select(weight => sum += weight)];
    }

    /// <summary>The first of some running sums that passes a uniform share of the last.</summary>
    public static int Among(ReadOnlySpan<WideDouble> sums, ref SeededRandom random)
    {
        (WideDouble goal, int low, int high) = (sums[^1] * random.NextUniform(), 0, sums.Length - 1);
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            (low, high) = sums[middle] < goal ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>Whether the next of so many items is among those still needed, if all sets are as likely.</summary>
    public static bool Takes(int left, ref int needed, ref SeededRandom random)
    {
        bool isTaken = needed == left || random.Next(left) < needed;
        needed -= isTaken ? 1 : 0;
        return isTaken;
    }
}
