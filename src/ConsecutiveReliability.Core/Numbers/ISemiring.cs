using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Numbers;

/// <summary>A number system that a sweep can run in. Sweeps only add and multiply, so nothing cancels.</summary>
/// <remarks>The sweeps take fresh arrays as zeros, so the default value must be the zero.</remarks>
internal interface ISemiring<T>
    where T : struct, ISemiring<T>
{
    static abstract T Zero { get; }

    static abstract T One { get; }

    bool IsZero { get; }

    /// <summary>
    /// About how many elementary operations a sum or product with this value takes; paces cancellation checks.
    /// </summary>
    int Cost { get; }

    static abstract T operator +(T left, T right);

    static abstract T operator *(T left, T right);

    /// <summary>The step of every sweep, <c>p·a + q·b</c>.</summary>
    static virtual T Mix(in T p, in T a, in T q, in T b) => (p * a) + (q * b);

    /// <summary><see cref="Mix"/> in place, for values too large to return in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual void MixInto(ref T target, in T p, in T a, in T q, in T b) => target = T.Mix(p, a, q, b);
}
