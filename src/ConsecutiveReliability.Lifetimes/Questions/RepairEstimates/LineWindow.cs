namespace ConsecutiveReliability.Questions.RepairEstimates;

/// <summary>A window among at most 64 neighbours. Equal values compare as equal.</summary>
/// <param name="Mask">A bit for each member.</param>
/// <param name="Needed">The failures, or their weight, that meet it.</param>
/// <param name="Weights">That of each member in turn; null if each counts once.</param>
internal readonly record struct LineWindow(ulong Mask, long Needed, long[]? Weights)
{
    /// <summary>One more than the position of its last member.</summary>
    public int End => 64 - BitOperations.LeadingZeroCount(Mask);

    public bool NeedsAll => Weights is null && Needed == BitOperations.PopCount(Mask);

    public bool IsMetBy(ulong failed)
    {
        if (Weights is null)
        {
            return BitOperations.PopCount(failed & Mask) >= Needed;
        }

        long sum = 0;
        for (ulong rest = failed & Mask; rest != 0; rest &= rest - 1)
        {
            sum += Weights[LowestRank(rest, Mask)];
        }

        return sum >= Needed;
    }

    /// <summary>The same once the positions that are not <paramref name="kept"/> are taken out of the line.</summary>
    public LineWindow Among(ulong kept)
    {
        ulong mask = 0;
        for (ulong rest = Mask; rest != 0; rest &= rest - 1)
        {
            mask |= 1UL << LowestRank(rest, kept);
        }

        return this with { Mask = mask };
    }

    public bool Equals(LineWindow other) =>
        Mask == other.Mask && Needed == other.Needed && Weights.AsSpan().SequenceEqual(other.Weights);

    public override int GetHashCode() => HashCode.Combine(Mask, Needed, Weights?.Sum());

    // How many of all the bits lie below the lowest of some.
    private static int LowestRank(ulong some, ulong all) => BitOperations.PopCount(all & ~some & (some - 1));
}
