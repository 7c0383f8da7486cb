using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability.Numbers;

/// <summary>
/// Vector code is written once, on <see cref="Vector512{T}"/>. The runtime splits it into 256-bit or 128-bit halves
/// on AVX2 and Arm, and into scalars where intrinsics are off.
/// </summary>
internal static class Simd
{
    public const int Width = 8;

    /// <summary>
    /// <paramref name="left"/> · <paramref name="right"/> + <paramref name="addend"/>, fused where the hardware can.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> MultiplyAdd(
        Vector512<double> left, Vector512<double> right, Vector512<double> addend) =>
#if NET9_0_OR_GREATER
        Vector512.MultiplyAddEstimate(left, right, addend);
#else
        (left * right) + addend;
#endif

    /// <inheritdoc cref="MultiplyAdd(Vector512{double}, Vector512{double}, Vector512{double})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> MultiplyAdd(Vector<double> left, Vector<double> right, Vector<double> addend) =>
#if NET9_0_OR_GREATER
        Vector.MultiplyAddEstimate(left, right, addend);
#else
        (left * right) + addend;
#endif
}
