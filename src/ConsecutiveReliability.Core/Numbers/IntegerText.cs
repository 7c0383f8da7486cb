using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability.Numbers;

/// <summary>
/// Prints big integers without dividing them, which is what makes <see cref="BigInteger.ToString()"/> slow. Each
/// half of the bits is converted on its own, and high·2^h + low is then worked out in groups of eight decimal
/// digits, in vector lanes.
/// </summary>
internal static class IntegerText
{
    private const int GroupDigits = 8;
    private const ulong GroupBase = 100_000_000;
    private const int WordBits = 36;
    private const int LeafWords = 8;
    private const int DirectBits = 1000;

    // So many products of two groups fit a long.
    private const int ProductsBetweenCarries = 896;

    // Entry i is 2^(WordBits·LeafWords·2^i). Threads that race store equal values.
    private static readonly long[]?[] Powers = new long[32][];

    public static string Of(BigInteger value)
    {
        long bits = value.GetBitLength();
        if (bits < DirectBits)
        {
            return value.ToString(CultureInfo.InvariantCulture);
        }

        long[] words = new long[(bits / WordBits) + 1];
        Limbs.FromMagnitude(value, words, WordBits);
        ReadOnlySpan<long> groups = Groups(words);
        string head = (value.Sign * groups[^1]).ToString(CultureInfo.InvariantCulture);
        return string.Create(head.Length + ((groups.Length - 1) * GroupDigits), (head, groups[..^1].ToArray()), Write);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Write(Span<char> text, (string Head, long[] Groups) number)
    {
        number.Head.CopyTo(text);
        int end = text.Length;
        foreach (long group in number.Groups)
        {
            for (uint rest = (uint)group, digit = 0; digit < GroupDigits; digit++, rest /= 10)
            {
                text[--end] = (char)('0' + (rest % 10));
            }
        }
    }

    // Lowest first, with no zero on top.
    private static Span<long> Groups(ReadOnlySpan<long> words)
    {
        if (words.Length <= LeafWords)
        {
            return ByHorner(words);
        }

        int level = BitOperations.Log2((uint)((words.Length - 1) / LeafWords)), half = LeafWords << level;
        return MultiplyAdd(Groups(words[half..]), Power(level), Groups(words[..half]));
    }

    private static long[] Power(int level) => Powers[level] ??=
        (level == 0 ? ByHorner([.. new long[LeafWords], 1]) : MultiplyAdd(Power(level - 1), Power(level - 1), []))
            .ToArray();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<long> ByHorner(ReadOnlySpan<long> words)
    {
        long[] groups = new long[2 * words.Length];
        int count = 0;
        for (int word = words.Length - 1; word >= 0; word--)
        {
            ulong carry = (ulong)words[word];
            int i = 0;
            for (; i < count || carry > 0; i++)
            {
                (carry, ulong group) = Math.DivRem(((ulong)groups[i] << WordBits) + carry, GroupBase);
                groups[i] = (long)group;
            }

            count = i;
        }

        return groups.AsSpan(0, count);
    }

    // The addend is below the right factor.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<long> MultiplyAdd(ReadOnlySpan<long> left, ReadOnlySpan<long> right, ReadOnlySpan<long> addend)
    {
        long[] sum = new long[Limbs.Padded(left.Length + right.Length)];
        long[] padded = new long[right.Length + (2 * Simd.Width)];
        addend.CopyTo(sum);
        right.CopyTo(padded.AsSpan(Simd.Width));
        for (int first = 0; first < left.Length; first += ProductsBetweenCarries)
        {
            int end = Math.Min(left.Length, first + ProductsBetweenCarries);
            for (int place = first; place < end + right.Length - 1; place += Simd.Width)
            {
                int from = Math.Max(first, place - right.Length + 1), to = Math.Min(end, place + Simd.Width);
                Vector512<long> products = Limbs.WeightedSum(left[from..to], padded, Simd.Width + place - from, 1);
                (Vector512.Create(sum, place) + products).CopyTo(sum, place);
            }

            ulong carry = 0;
            foreach (ref long group in sum.AsSpan(first..(end + right.Length)))
            {
                (carry, ulong kept) = Math.DivRem((ulong)group + carry, GroupBase);
                group = (long)kept;
            }
        }

        return sum.AsSpan().TrimEnd(0);
    }
}
