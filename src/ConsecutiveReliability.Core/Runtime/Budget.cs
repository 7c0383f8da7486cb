using static System.FormattableString;

namespace ConsecutiveReliability.Runtime;

/// <summary>Checks sizes against the budget in force. Sizes are doubles, so that no product overflows.</summary>
internal static class Budget
{
    public const string UseSmallerSystem = "use a smaller system";
    public const string UseFloatingPoint = "ask for the floating-point result";

    // Arithmetic on one number costs more than linear time and cannot be cancelled, so one number gets a small share.
    private const int BytesPerExactBit = 512;
    private const int MostExactBits = int.MaxValue / 2;

    /// <summary>The most bits that one exact number may have.</summary>
    public static long ExactBits =>
        Math.Min(MostExactBits, Math.Max(4096, ComputationScope.MemoryBudget / BytesPerExactBit));

    public static bool Allows(double bytes) => bytes <= ComputationScope.MemoryBudget;

    /// <summary>Throws unless <paramref name="bytes"/> fit the budget.</summary>
    /// <param name="bytes">The memory about to be taken.</param>
    /// <param name="purpose">What needs it, as the subject of a sentence: "The path counts".</param>
    /// <param name="remedy">What to do other than raising the budget: "use a smaller system".</param>
    public static void Reserve(double bytes, string purpose, string remedy)
    {
        if (!Allows(bytes))
        {
            throw Exceeded(bytes, purpose, remedy);
        }
    }

    /// <summary>The error of <see cref="Reserve"/>.</summary>
    public static LimitExceededException Exceeded(double bytes, string purpose, string remedy)
    {
        string budget = Size(ComputationScope.MemoryBudget);
        string need = Size(bytes) == budget ? "more than" : $"at least {Size(bytes)}, past";
        string problem = $"{purpose} would need {need} the memory budget of {budget}.";
        bool canRaise = bytes <= GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        return Refusal("memory", ComputationScope.MemoryBudget, bytes, problem, remedy, RemediesOf(canRaise, remedy));
    }

    /// <summary>The same refusal in the words of a caller that knows what else would work.</summary>
    public static LimitExceededException Reworded(
        this LimitExceededException refusal, string problem, string remedy, LimitRemedies more = LimitRemedies.None)
    {
        LimitRemedies remedies = (refusal.Remedies & LimitRemedies.LargerBudget) | more;
        return Refusal(refusal.Limit, refusal.Allowed, refusal.Requested, problem, remedy, remedies);
    }

    /// <summary>As <see cref="Reserve"/>, for one array, whose length is limited whatever the budget.</summary>
    public static int ReserveArray(double length, double bytesEach, string purpose, string remedy)
    {
        Reserve(length * bytesEach, purpose, remedy);
        return length <= Array.MaxLength
            ? (int)length
            : throw new LimitExceededException("array length", Array.MaxLength, length,
                Invariant($"{purpose} would need {length:0} entries, past the array length limit of {Array.MaxLength}.")
                + $" Instead, {remedy}.");
    }

    /// <summary>Throws unless one exact number of <paramref name="bits"/> bits is allowed.</summary>
    public static void ReserveExact(double bits, string purpose, string remedy = UseFloatingPoint)
    {
        if (bits > ExactBits)
        {
            string problem =
                Invariant($"{purpose} would need {bits:0} bits, past the exact size limit of {ExactBits} bits.");
            throw Refusal("exact size", ExactBits, bits, problem, remedy, RemediesOf(bits <= MostExactBits, remedy));
        }
    }

    private static LimitRemedies RemediesOf(bool canRaise, string remedy) =>
        (canRaise ? LimitRemedies.LargerBudget : LimitRemedies.None)
        | (remedy == UseFloatingPoint ? LimitRemedies.FloatingPoint : LimitRemedies.None);

    private static LimitExceededException Refusal(
        string limit, double allowed, double requested, string problem, string remedy, LimitRemedies remedies)
    {
        string lead = remedies.HasFlag(LimitRemedies.LargerBudget)
            ? "Raise the budget, or"
            : "No budget that this machine allows is enough, so";
        return new(limit, allowed, requested, $"{problem} {lead} {remedy}.")
        {
            Remedies = remedies,
            Problem = problem,
            Advice = remedy,
        };
    }

    private static string Size(double bytes) => bytes switch
    {
        < 1L << 10 => Invariant($"{bytes:0} bytes"),
        < 1L << 20 => Invariant($"{bytes / (1L << 10):0.##} KiB"),
        < 1L << 30 => Invariant($"{bytes / (1L << 20):0.##} MiB"),
        < 1L << 50 => Invariant($"{bytes / (1L << 30):0.##} GiB"),
        _ => Invariant($"{Math.Min(bytes, 1e308):0.#e0} bytes"),
    };
}
