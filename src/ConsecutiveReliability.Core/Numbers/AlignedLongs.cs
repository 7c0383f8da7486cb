using System.Runtime.InteropServices;

namespace ConsecutiveReliability.Numbers;

/// <summary>
/// Zeroed memory that starts on a cache line, with a line of zeros before it, so that a load may start one entry early.
/// Unlike <see cref="Scratch{T}"/> it is not pooled, since a pool would round a large table up and then hold on to it.
/// </summary>
internal sealed class AlignedLongs
{
    private const int Padding = 2 * Simd.Width;

    private readonly long[] memory;
    private readonly int start;

    /// <param name="length">The number of entries, which must fit the budget.</param>
    /// <param name="purpose">What needs them, for <see cref="Budget"/>.</param>
    /// <param name="remedy">What to do if they do not fit.</param>
    public AlignedLongs(double length, string purpose, string remedy)
    {
        memory =
            GC.AllocateArray<long>(Budget.ReserveArray(length + Padding, sizeof(long), purpose, remedy), pinned: true);
        start = Simd.Width
            + (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(memory, 0) / sizeof(long) & (Simd.Width - 1));
    }

    public Span<long> Span => memory.AsSpan(start, memory.Length - Padding);
}
