namespace ConsecutiveReliability.Rules;

/// <summary>
/// Finds heavy windows. Bit i of the context is a failure i steps back. A failure is forgotten once so many components
/// have worked since that no window with it can be heavy, which leaves the least possible number of contexts,
/// C(window, count − 1).
/// </summary>
/// <param name="count">The failures that make a window heavy.</param>
/// <param name="window">The window's length.</param>
/// <param name="topology">The line or ring.</param>
/// <param name="keepsHeavy">Whether every heavy window must be reported, and not only the first.</param>
internal sealed class WindowMemory<TMask>(int count, int window, Topology topology, bool keepsHeavy)
    : Scanner<TMask>(Symbol.Binary)
    where TMask : struct, IBinaryInteger<TMask>
{
    // From here on, a component of a line never leaves the window.
    private readonly int lastStart = topology.Count - window;

    public int Window => window;

    public override bool IsUniform => topology.IsCircular || lastStart >= window;

    public override double LeastContexts => IsUniform
        ? Choose(window, count - 1)
        : Choose(lastStart, Math.Min(Math.Max(lastStart / 2, lastStart - (window - count)), count - 1));

    public override double HeapBytesPerContext => typeof(TMask) == typeof(BigInteger) ? 32 + (window / 8.0) : 0;

    public override bool Advance(ref TMask context, int position, int symbol)
    {
        TMask mask = (context << 1) | (symbol == Symbol.Failed ? TMask.One : TMask.Zero);
        int failures = int.CreateTruncating(TMask.PopCount(mask));
        while (failures > 0 && (failures > count || Age(mask) + 1 - failures > window - count))
        {
            (mask, failures) = (WithoutOldest(mask), failures - 1);
        }

        bool isHeavy = failures == count;
        context = isHeavy && !keepsHeavy ? WithoutOldest(mask) : mask;
        if (!IsUniform && position > lastStart)
        {
            // Among components that stay in every window only the number of failures matters,
            // so they are packed together.
            TMask staying = context & ((TMask.One << (position + 1 - lastStart)) - TMask.One);
            context = (context ^ staying) | ((TMask.One << int.CreateTruncating(TMask.PopCount(staying))) - TMask.One);
        }

        return isHeavy;
    }

    private static int Age(TMask mask) => int.CreateTruncating(TMask.Log2(mask));

    private static TMask WithoutOldest(TMask mask) => mask ^ (TMask.One << Age(mask));

    private static double Choose(int total, int chosen) =>
        Enumerable.Range(1, Math.Clamp(Math.Min(chosen, total - chosen), 0, 64))
            .Aggregate(1.0, (ways, i) => ways * (total - i + 1) / i);
}

/// <summary>
/// A scanner that watches the heavy windows go by. On a line, windows count only once they are whole.
/// </summary>
internal abstract class HeavyWindowScanner<TMask, TNote>(WindowMemory<TMask> memory, bool circular)
    : Scanner<(TMask Failures, int Read, TNote Note)>(Symbol.Binary)
    where TMask : struct, IBinaryInteger<TMask>
    where TNote : struct
{
    public override bool IsUniform => memory.IsUniform;

    public override double LeastContexts => memory.LeastContexts;

    public override double HeapBytesPerContext => memory.HeapBytesPerContext;

    public override bool Advance(ref (TMask Failures, int Read, TNote Note) context, int position, int symbol)
    {
        bool isHeavy = memory.Advance(ref context.Failures, position, symbol);
        bool isWhole = circular || context.Read == memory.Window - 1;
        context.Read += isWhole ? 0 : 1;
        return isWhole && Watch(ref context.Note, isHeavy);
    }

    protected abstract bool Watch(ref TNote note, bool isHeavy);
}

/// <summary>Finds so many heavy windows in a row. The note is the length of the streak so far.</summary>
internal sealed class StreakScanner<TMask>(WindowMemory<TMask> memory, int streak, bool circular)
    : HeavyWindowScanner<TMask, int>(memory, circular)
    where TMask : struct, IBinaryInteger<TMask>
{
    protected override bool Watch(ref int note, bool isHeavy)
    {
        bool completes = isHeavy && note == streak - 1;
        note = isHeavy ? Math.Min(note + 1, streak - 1) : 0;
        return completes;
    }
}

/// <summary>
/// Finds two heavy windows whose starts lie a given distance apart.
/// Bit i of the note: a heavy window i steps on would do.
/// </summary>
internal sealed class PairScanner<TMask>(WindowMemory<TMask> memory, (int Least, int Most) distances)
    : HeavyWindowScanner<TMask, BigInteger>(memory, false)
    where TMask : struct, IBinaryInteger<TMask>
{
    private readonly Lazy<BigInteger> partners =
        new(() => ((BigInteger.One << (distances.Most - distances.Least + 1)) - 1) << distances.Least);

    public override double LeastContexts => Math.Max(base.LeastContexts, distances.Most);

    public override double HeapBytesPerContext => base.HeapBytesPerContext + 32 + (distances.Most / 8.0);

    protected override bool Watch(ref BigInteger note, bool isHeavy)
    {
        bool completes = isHeavy && !note.IsEven;
        note = (isHeavy ? note | partners.Value : note) >> 1;
        return completes;
    }
}
