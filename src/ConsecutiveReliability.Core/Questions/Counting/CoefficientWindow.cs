using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability.Questions.Counting;

/// <summary>
/// The last few coefficients, up to a top index, of P = gᵃ·fᶜ, where f = 1 + … + x^(k−1) and g = 1 + … + x^(d−1).
/// A step multiplies P by f and raises the top by k, in place.
/// </summary>
/// <remarks>
/// New coefficients come from gf·P′ = (a·g′f + c·gf′)·P,
/// which says j·P[j] = Σ (a·(xg′f)[s] + c·(xgf′)[s] + (s − j)·(gf)[s])·P[j − s].
/// </remarks>
internal sealed class CoefficientWindow
{
    /// <summary>With narrower limbs than this, one spare limb would not hold a weight.</summary>
    public const int LeastBits = 31;

    private readonly int k;
    private readonly int kept;
    private readonly int bits;
    private readonly int stride;
    private readonly AlignedLongs table;

    // For s from 1: the weight of P[j − s] at j = 0, what it loses as j grows by one, and what it gains as c does.
    private readonly long[] weightsAtZero;
    private readonly long[] perIndex;
    private readonly long[] perFactor;
    private readonly long[] weights;

    private long top;

    // The limbs in use. The last of them is zero in every row, as are all above.
    private int length = 2;

    /// <param name="g">d and a.</param>
    /// <param name="f">k, at least 2, and c.</param>
    /// <param name="top">The highest index to hold.</param>
    /// <param name="depth">How many coefficients must be readable.</param>
    /// <param name="mostCells">The largest that a + c gets.</param>
    /// <param name="mostBits">A bound on the coefficients.</param>
    public CoefficientWindow(
        (int Terms, int Power) g, (int Terms, int Power) f, long top, int depth, int mostCells, double mostBits)
    {
        int order = f.Terms + g.Terms - 2;
        (k, kept, bits) = (f.Terms, Math.Max(order, depth), BitsPerLimb(f.Terms, g.Terms, mostCells));
        stride = Limbs.Padded((int)(mostBits / bits) + 3);
        table = new((double)(kept + k) * stride, LimbSweep.Purpose, Budget.UseFloatingPoint);
        (weightsAtZero, perIndex, perFactor, weights) =
            (new long[order], new long[order], new long[order], new long[order]);
        for (int s = 1; s <= order; s++)
        {
            for (int inG = Math.Max(0, s - k + 1); inG <= Math.Min(s, g.Terms - 1); inG++)
            {
                weightsAtZero[s - 1] += ((long)g.Power * inG) + ((long)f.Power * (s - inG)) + s;
                perIndex[s - 1]++;
                perFactor[s - 1] += s - inG;
            }
        }

        for (this.top = (top % k) - k; this.top < top; this.top += k)
        {
            Extend();
            table.Span[(k * stride)..].CopyTo(table.Span);
        }
    }

    /// <summary>
    /// The widest limbs whose weighted sums fit a long, while the indices stay below (mostCells + 1)·(k + 1).
    /// </summary>
    public static int BitsPerLimb(int k, int d, int mostCells) =>
        Math.Min(Limbs.MostBits, 61 - Math.ILogB(2 * (mostCells + 2.0) * (k + 1.0) * k * d));

    /// <summary>The coefficient that lies <paramref name="below"/> under the top.</summary>
    public BigInteger Read(int below) => Limbs.ToInteger(Row(kept - 1 - below), bits);

    public void Step()
    {
        Extend();

        // Multiplying by f is a running sum of k rows, and each sum replaces the row that has just left it.
        Span<long> rows = table.Span, first = rows[..Limbs.Padded(length)];
        first.Clear();
        for (int row = 1; row <= k; row++)
        {
            Limbs.AddMultiple(first, rows.Slice(row * stride, first.Length), 1);
        }

        Limbs.Carry(Row(0), bits);
        for (int row = 1; row < kept; row++)
        {
            Slide(Row(row - 1), Row(row + k), Row(row), bits);
        }

        length += IsZeroInEveryRow(length - 1) ? length > 2 && IsZeroInEveryRow(length - 2) ? -1 : 0 : 1;
        top += k;
        for (int s = 0; s < weights.Length; s++)
        {
            weightsAtZero[s] += perFactor[s];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Slide(ReadOnlySpan<long> sum, ReadOnlySpan<long> entering, Span<long> leaving, int bits)
    {
        long carry = 0, mask = (1L << bits) - 1;
        for (int i = 0; i < leaving.Length; i++)
        {
            carry += sum[i] + entering[i] - leaving[i];
            leaving[i] = carry & mask;
            carry >>= bits;
        }
    }

    private Span<long> Row(int row) => table.Span.Slice(row * stride, length);

    // Computes the k coefficients above the top.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend()
    {
        Span<long> rows = table.Span;
        for (int row = kept; row < kept + k; row++)
        {
            long j = top + 1 + (row - kept);
            if (j <= 0)
            {
                rows[row * stride] = j == 0 ? 1 : 0;
                continue;
            }

            for (int s = 0; s < weights.Length; s++)
            {
                weights[s] = weightsAtZero[s] - (j * perIndex[s]);
            }

            for (int at = row * stride; at < (row * stride) + length; at += Simd.Width)
            {
                Limbs.WeightedSum(weights, rows, at - stride, stride).CopyTo(rows[at..]);
            }

            Limbs.DivideExactly(Row(row), j, bits);
            length += Row(row)[^1] == 0 ? 0 : 1;
        }
    }

    private bool IsZeroInEveryRow(int limb)
    {
        Span<long> rows = table.Span;
        long any = 0;
        for (int at = limb; at < rows.Length; at += stride)
        {
            any |= rows[at];
        }

        return any == 0;
    }
}
