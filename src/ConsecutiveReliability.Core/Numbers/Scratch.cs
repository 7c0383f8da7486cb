using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ConsecutiveReliability.Numbers;

/// <summary>
/// Pooled, zeroed memory that starts on a cache line, since a vector that straddles two lines costs twice as much.
/// </summary>
internal ref struct Scratch<T>
    where T : unmanaged
{
    private const int Line = 64;

    private readonly double[] memory;
    private GCHandle pin;

    public Scratch(int count)
    {
        memory = ArrayPool<double>.Shared.Rent(
            checked((int)((((long)count * Unsafe.SizeOf<T>()) + (2 * Line)) / sizeof(double))));
        pin = GCHandle.Alloc(memory, GCHandleType.Pinned);
        int skip = (int)(-pin.AddrOfPinnedObject() & (Line - 1)) / sizeof(double);
        Span = MemoryMarshal.Cast<double, T>(memory.AsSpan(skip))[..count];
        Span.Clear();
    }

    public Span<T> Span { get; }

    public void Dispose()
    {
        pin.Free();
        ArrayPool<double>.Shared.Return(memory);
    }
}
