namespace ConsecutiveReliability.Numbers;

/// <summary>Independent events, whose chances come round again after a period.</summary>
internal sealed class IndependentDraw(int period, Func<int, Probability> chances)
{
    private readonly ulong[] thresholds =
        [.. Enumerable.Range(0, period).Select(position => Threshold(chances(position).Value))];

    /// <summary>A chance in units of 2^-63, which is far below any error that sampling reaches.</summary>
    public static ulong Threshold(double chance) => (ulong)(chance * (1UL << 63));

    public void Fill(Span<bool> happened, ref SeededRandom random)
    {
        (SeededRandom own, ulong[] limits) = (random, thresholds);
        for (int position = 0, phase = 0; position < happened.Length; position++)
        {
            happened[position] = own.NextBits() >> 1 < limits[phase];
            phase = phase + 1 < limits.Length ? phase + 1 : 0;
        }

        random = own;
    }
}
