using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ConsecutiveReliability.Numbers;

/// <summary>
/// Big integers in place: Σ limbs[i]·2^(bits·i), with at most 48 bits to a limb. The spare bits of each long let vector
/// lanes add and multiply many times before anything is carried.
/// </summary>
internal static class Limbs
{
    public const int MostBits = 48;

    /// <summary>Rounds a length up to whole vectors.</summary>
    public static int Padded(int length) => (length + Simd.Width - 1) & -Simd.Width;

    /// <summary>Adds <paramref name="factor"/> times <paramref name="source"/>, which is whole vectors long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddMultiple(Span<long> target, ReadOnlySpan<long> source, long factor)
    {
        ReadOnlySpan<Vector512<long>> from = MemoryMarshal.Cast<long, Vector512<long>>(source);
        Span<Vector512<long>> to = MemoryMarshal.Cast<long, Vector512<long>>(target)[..from.Length];
        Vector512<long> factors = Vector512.Create(factor);
        for (int i = 0; i < from.Length; i++)
        {
            to[i] += from[i] * factors;
        }
    }

    /// <summary>
    /// Σ weights[i] times the vector that starts i·<paramref name="stride"/> entries before <paramref name="last"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<long> WeightedSum(
        ReadOnlySpan<long> weights, ReadOnlySpan<long> source, int last, int stride)
    {
        ref long next = ref Unsafe.Add(
            ref MemoryMarshal.GetReference(source[(last - ((weights.Length - 1) * stride))..(last + Simd.Width)]),
            (weights.Length - 1) * stride);
        Vector512<long> sum = Vector512<long>.Zero;
        nint offset = 0;
        foreach (long weight in weights)
        {
            sum += Vector512.LoadUnsafe(ref Unsafe.Add(ref next, offset)) * Vector512.Create(weight);
            offset -= stride;
        }

        return sum;
    }

    /// <summary>Brings every limb into the range from 0 to 2^bits − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Carry(Span<long> limbs, int bits)
    {
        long carry = 0, mask = (1L << bits) - 1;
        foreach (ref long limb in limbs)
        {
            carry += limb;
            limb = carry & mask;
            carry >>= bits;
        }
    }

    /// <summary>
    /// Carries a non-negative multiple of <paramref name="divisor"/> and divides it.
    /// The divisor is below 2^(62 − bits).
    /// </summary>
    /// <remarks>
    /// From the lowest limb up, by the inverse of the odd part: Jebelean, "An algorithm for exact division".
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void DivideExactly(Span<long> limbs, long divisor, int bits)
    {
        int twos = BitOperations.TrailingZeroCount(divisor);
        long odd = divisor >> twos, inverse = Inverse(odd), mask = (1L << bits) - 1;

        // Each digit waits for the one before, so the chain is kept short: a digit that stands at the top of a word
        // needs no mask, and the high half of its product needs no shift.
        (ulong raised, int spare) = ((ulong)inverse << (64 - bits), 64 - bits);
        (long rest, long below) = (limbs[0], 0);
        for (int i = 0; i < limbs.Length; i++)
        {
            ulong top = (ulong)rest * raised;
            long digit = (long)(top >> spare), following = i + 1 < limbs.Length ? limbs[i + 1] : 0;
            rest = following + (rest >> bits) - (long)High(top, (ulong)odd);
            if (i > 0)
            {
                limbs[i - 1] = (below >> twos) | ((digit << (bits - twos)) & mask);
            }

            below = digit;
        }

        limbs[^1] = below >> twos;

        static ulong High(ulong left, ulong right) =>
            Bmi2.X64.IsSupported ? Bmi2.X64.MultiplyNoFlags(left, right) : Math.BigMul(left, right, out _);
    }

    /// <summary>
    /// The inverse of an odd number modulo 2⁶⁴. Each of Newton's steps doubles the bits that are right, from five.
    /// </summary>
    public static long Inverse(long odd)
    {
        long inverse = (3 * odd) ^ 2;
        for (int bits = 5; bits < 64; bits *= 2)
        {
            inverse *= 2 - (odd * inverse);
        }

        return inverse;
    }

    /// <summary>
    /// The value of limbs that need not be carried, in two's complement: the top two bytes must hold only the sign.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static BigInteger ToInteger(ReadOnlySpan<long> limbs, int bits)
    {
        byte[] bytes = ArrayPool<byte>.Shared.Rent((limbs.Length + 1) * sizeof(long));
        long carry = 0, mask = (1L << bits) - 1, pending = 0;
        int written = 0, pendingBits = 0;
        foreach (long limb in limbs)
        {
            carry += limb;
            pending |= (carry & mask) << pendingBits;
            carry >>= bits;
            BinaryPrimitives.WriteInt64LittleEndian(bytes.AsSpan(written, sizeof(long)), pending);
            pendingBits += bits;
            written += pendingBits >> 3;
            pending >>= pendingBits & ~7;
            pendingBits &= 7;
        }

        BigInteger value = new(bytes.AsSpan(0, written));
        ArrayPool<byte>.Shared.Return(bytes);
        return value;
    }

    /// <summary>Fills <paramref name="limbs"/> with the lowest bits of the absolute value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void FromMagnitude(BigInteger value, Span<long> limbs, int bits)
    {
        BigInteger size = BigInteger.Abs(value);
        int read = (int)((long)limbs.Length * bits / 8) + sizeof(long);
        byte[] bytes = ArrayPool<byte>.Shared.Rent(Math.Max(read, size.GetByteCount()));
        bytes.AsSpan(0, read).Clear();
        size.TryWriteBytes(bytes, out _);
        long mask = (1L << bits) - 1, position = 0;
        foreach (ref long limb in limbs)
        {
            limb = (BinaryPrimitives.ReadInt64LittleEndian(bytes.AsSpan((int)(position >> 3))) >> (int)(position & 7))
                & mask;
            position += bits;
        }

        ArrayPool<byte>.Shared.Return(bytes);
    }
}
