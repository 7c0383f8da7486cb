using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ConsecutiveReliability.Sweeps.Counts;

/// <summary>
/// The terms that matter of a sequence of non-negative numbers: term First + i is Values[i]·2^Exponent.
/// </summary>
internal sealed record Band(int First, double[] Values, long Exponent)
{
    private const double Negligible = 1e-24;

    public int End => First + Values.Length;

    /// <summary>
    /// The terms of a sequence with one peak, less those that are negligible beside it, and scaled to about 1.
    /// </summary>
    public static Band Trimmed(int first, ReadOnlySpan<double> values, long exponent)
    {
        double peak = 0;
        foreach (double value in values)
        {
            peak = value > peak ? value : peak;
        }

        (int start, int end, int twos) = (0, values.Length, Math.ILogB(peak));
        while (values[start] < Negligible * peak)
        {
            start++;
        }

        while (values[end - 1] < Negligible * peak)
        {
            end--;
        }

        double[] kept = values[start..end].ToArray();
        double scale = Math.ScaleB(1, -twos);
        foreach (ref double value in kept.AsSpan())
        {
            value *= scale;
        }

        return new(first + start, kept, exponent + twos);
    }

    /// <summary>The product of two polynomials.</summary>
    public static Band Product(Band left, Band right)
    {
        double[] reversed = [.. left.Values];
        Array.Reverse(reversed);
        double[] sums =
            Correlate(reversed, right.Values, 1 - reversed.Length, reversed.Length + right.Values.Length - 1);
        return Trimmed(left.First + right.First, sums, left.Exponent + right.Exponent);
    }

    /// <summary>
    /// The transpose of a product: term a is Σ other[b]·this[a + b],
    /// for a from <paramref name="first"/> to before <paramref name="end"/>.
    /// </summary>
    public Band Through(Band other, int first, int end) =>
        new(
            first,
            Correlate(other.Values, Values, first + other.First - First, end - first),
            Exponent + other.Exponent);

    // Entry i is Σ kernel[j]·signal[shift + i + j], where the signal is zero outside its ends. Four registers of
    // entries share each load of the kernel.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Correlate(ReadOnlySpan<double> kernel, ReadOnlySpan<double> signal, int shift, int count)
    {
        int lanes = Vector<double>.Count, tile = 4 * lanes;
        double[] results = new double[count];
        using Scratch<double> padded = new(signal.Length + (3 * tile));
        Span<double> sums = padded.Span[^tile..];
        signal.CopyTo(padded.Span[tile..]);
        for (int start = 0; start < count; start += tile)
        {
            (Vector<double> a, Vector<double> b, Vector<double> c, Vector<double> d) =
                (default, default, default, default);
            int offset = shift + start;
            int from = Math.Max(0, -offset - tile + 1);
            int to = Math.Min(kernel.Length, signal.Length - offset);
            for (int j = from; j < to; j++)
            {
                ref Vector<double> terms = ref Unsafe.As<double, Vector<double>>(
                    ref MemoryMarshal.GetReference(padded.Span.Slice(tile + offset + j, tile)));
                Vector<double> weight = new(kernel[j]);
                a = Simd.MultiplyAdd(weight, terms, a);
                b = Simd.MultiplyAdd(weight, Unsafe.Add(ref terms, 1), b);
                c = Simd.MultiplyAdd(weight, Unsafe.Add(ref terms, 2), c);
                d = Simd.MultiplyAdd(weight, Unsafe.Add(ref terms, 3), d);
            }

            a.CopyTo(sums);
            b.CopyTo(sums[lanes..]);
            c.CopyTo(sums[(2 * lanes)..]);
            d.CopyTo(sums[(3 * lanes)..]);
            sums[..Math.Min(tile, count - start)].CopyTo(results.AsSpan(start));
        }

        return results;
    }
}
