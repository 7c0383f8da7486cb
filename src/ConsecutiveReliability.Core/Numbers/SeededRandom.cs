namespace ConsecutiveReliability.Numbers;

/// <summary>
/// SplitMix64, from Steele, Lea and Flood, "Fast splittable pseudorandom number generators". <see cref="Random"/> does
/// not promise the same numbers on another runtime, and a cited result must never change.
/// </summary>
/// <remarks>Mutable: keep it in a local or a field that is not readonly.</remarks>
/// <param name="seed">Any number.</param>
/// <param name="stream">
/// Which of the seed's sequences to give, so that each task has its own on whatever thread it runs.
/// </param>
internal struct SeededRandom(long seed, long stream = 0)
{
    private const ulong Stride = 0x9E3779B97F4A7C15;

    private ulong state = Mixed(Mixed((ulong)seed) + ((ulong)stream * Stride));

    public ulong NextBits() => Mixed(state += Stride);

    /// <summary>Uniform between 0 and 1, and never either.</summary>
    public double NextUniform() => ((long)(NextBits() >> 12) + 0.5) * (1.0 / (1L << 52));

    /// <summary>Exponential with the mean 1.</summary>
    public double NextExponential() => -Math.Log(NextUniform());

    /// <summary>Standard normal: Box and Muller, "A note on the generation of random normal deviates".</summary>
    public double NextNormal() => Math.Sqrt(2 * NextExponential()) * double.CosPi(2 * NextUniform());

    /// <summary>
    /// Each of 0 to <paramref name="count"/> − 1 with equal chance:
    /// Lemire, "Fast random integer generation in an interval".
    /// </summary>
    public int Next(int count)
    {
        while (true)
        {
            ulong value = Math.BigMul(NextBits(), (ulong)count, out ulong rest);
            if (rest >= (ulong)count || rest >= (0 - (ulong)count) % (ulong)count)
            {
                return (int)value;
            }
        }
    }

    /// <summary>Fills <paramref name="order"/> with the numbers from 0, each order having equal chance.</summary>
    public void Permute(Span<int> order)
    {
        for (int item = 0; item < order.Length; item++)
        {
            int place = Next(item + 1);
            order[item] = order[place];
            order[place] = item;
        }
    }

    private static ulong Mixed(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
