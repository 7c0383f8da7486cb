namespace ConsecutiveReliability.Tool.Errors;

/// <summary>Holds what the tool itself keeps to the library's memory budget.</summary>
internal static class MemoryGuard
{
    public static long Bits(Rational fraction) =>
        fraction.Numerator.GetBitLength() + fraction.Denominator.GetBitLength();

    /// <param name="bytes">The memory about to be taken.</param>
    /// <param name="purpose">What needs it, as the subject of a sentence.</param>
    /// <param name="remedy">What to do other than raising the budget, as a sentence.</param>
    public static void Reserve(double bytes, string purpose, string remedy)
    {
        if (bytes > ComputationScope.MemoryBudget)
        {
            string budget = ByteSize.Text(ComputationScope.MemoryBudget);
            bool canRaise = bytes <= GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
            throw new RefusalException(Failure.PastLimit(
                $"{purpose} would pass the memory budget of {budget}, with at least {ByteSize.Text(bytes)}. {remedy}",
                canRaise ? LimitRemedies.LargerBudget : LimitRemedies.None));
        }
    }
}
