using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability.Numbers;

/// <summary>
/// 32 doubles that one sweep carries side by side. Four vectors share the cost of reading each transition.
/// </summary>
internal readonly struct Lanes(
    Vector512<double> first, Vector512<double> second, Vector512<double> third, Vector512<double> fourth)
    : ISemiring<Lanes>
{
    public const int Vectors = 4;
    public const int Count = Vectors * Simd.Width;

    private readonly Vector512<double> first = first;
    private readonly Vector512<double> second = second;
    private readonly Vector512<double> third = third;
    private readonly Vector512<double> fourth = fourth;

    public static Lanes Zero => default;

    public static Lanes One => All(1);

    public bool IsZero => false;

    public int Cost => 8;

    public static Lanes operator +(Lanes left, Lanes right) =>
        new(left.first + right.first, left.second + right.second, left.third + right.third, left.fourth + right.fourth);

    public static Lanes operator *(Lanes left, Lanes right) =>
        new(left.first * right.first, left.second * right.second, left.third * right.third, left.fourth * right.fourth);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Mix(in Lanes p, in Lanes a, in Lanes q, in Lanes b) => new(
        Simd.MultiplyAdd(p.first, a.first, q.first * b.first),
        Simd.MultiplyAdd(p.second, a.second, q.second * b.second),
        Simd.MultiplyAdd(p.third, a.third, q.third * b.third),
        Simd.MultiplyAdd(p.fourth, a.fourth, q.fourth * b.fourth));

    // Without 512-bit registers the four vectors would be split and copied many times over,
    // so they are walked at the native width.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void MixInto(ref Lanes target, in Lanes p, in Lanes a, in Lanes q, in Lanes b)
    {
        if (Vector512.IsHardwareAccelerated)
        {
            target = Mix(p, a, q, b);
            return;
        }

        // Spelt out, since a loop would spend as much on addresses as on the sums.
        MixEight(ref target, p, a, q, b, 0);
        MixEight(ref target, p, a, q, b, 8);
        MixEight(ref target, p, a, q, b, 16);
        MixEight(ref target, p, a, q, b, 24);
    }

    public static Lanes All(double value) =>
        new(Vector512.Create(value), Vector512.Create(value), Vector512.Create(value), Vector512.Create(value));

    public static Span<double> Values(ref Lanes lanes) => MemoryMarshal.Cast<Lanes, double>(new Span<Lanes>(ref lanes));

    /// <summary>The lanes that fill one register.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Part<T>(in Lanes lanes, int index)
        where T : unmanaged => ref Unsafe.Add(ref Unsafe.As<Lanes, T>(ref Unsafe.AsRef(in lanes)), index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void MixEight(ref Lanes target, in Lanes p, in Lanes a, in Lanes q, in Lanes b, int first)
    {
        for (int part = first / Vector<double>.Count; part < (first + Simd.Width) / Vector<double>.Count; part++)
        {
            Vector<double> ifFails = Part<Vector<double>>(q, part) * Part<Vector<double>>(b, part);
            Part<Vector<double>>(target, part) =
                Simd.MultiplyAdd(Part<Vector<double>>(p, part), Part<Vector<double>>(a, part), ifFails);
        }
    }
}
