using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability.Numbers.Combinatorics;

/// <summary>The polynomial Factor·x^Power·(1 + x)^Exponent.</summary>
internal readonly record struct BinomialTerm(BigInteger Factor, int Power, int Exponent);

/// <summary>
/// Expands a sum of <see cref="BinomialTerm"/>s by Horner's rule in 1 + x, which takes only additions. Each
/// coefficient is a row of signed limbs. A pass multiplies by (1 + x)¹² in registers, one vector of limbs at a time,
/// and carries as it loads.
/// </summary>
internal sealed class BinomialHorner
{
    private const int Dozen = 12;
    private const int RowsPerBlock = 48;
    private const int LeastRowsPerTask = 256;
    private const int Bits = Limbs.MostBits;

    private readonly AlignedLongs table;
    private readonly long[] factor;
    private readonly AlignedLongs runUp;
    private readonly long[][] pipelines;
    private readonly int stride;
    private readonly int mostRows;
    private int rows;
    private long bitsReached;

    private BinomialHorner(int degree, double resultBits, string purpose, string remedy)
    {
        table = new(Bytes(degree, resultBits) / sizeof(long), purpose, remedy);
        (mostRows, stride) = (degree + 1, (int)Stride(resultBits));
        factor = new long[stride - Simd.Width];
        runUp = new(Dozen * stride, purpose, remedy);
        pipelines = [.. Enumerable.Range(0, TasksFor(mostRows)).Select(_ => new long[Dozen * stride])];
    }

    // Sums of up to 2³² terms fit. Past the last limb the arithmetic wraps, which cancels where the result fits.
    private int Length => LengthFor(bitsReached + 32);

    /// <summary>The memory that <see cref="Expand"/> works in.</summary>
    public static double Bytes(int degree, double resultBits) => (degree + 1.0) * Stride(resultBits) * sizeof(long);

    /// <summary>The coefficients of x⁰ to x^<paramref name="degree"/> in the sum.</summary>
    /// <param name="terms">By falling exponent, no two with the same power and exponent.</param>
    /// <param name="degree">The last power wanted.</param>
    /// <param name="resultBits">A bound on the coefficients of the sum. The terms may be larger.</param>
    /// <param name="purpose">What the sum is, for <see cref="Budget"/>.</param>
    /// <param name="remedy">What to do if it is too large.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static BigInteger[] Expand(
        IEnumerable<BinomialTerm> terms,
        int degree,
        double resultBits,
        string purpose,
        string remedy,
        CancellationToken cancellationToken)
    {
        Budget.Reserve(2 * Bytes(degree, resultBits), purpose, remedy);
        BinomialHorner sum = new(degree, resultBits, purpose, remedy);
        Action<CancellationToken> multiply = Vector512.IsHardwareAccelerated
            ? sum.Multiply<Register512>
            : sum.Multiply<NativeRegister>;
        Pace pace = default;
        int passesLeft = -1;

        // A last term of zero brings the exponent down to 0.
        foreach (BinomialTerm term in terms.Append(default))
        {
            if (passesLeft < 0)
            {
                pace = new(passesLeft = term.Exponent / Dozen, cancellationToken);
            }

            for (; passesLeft > term.Exponent / Dozen; passesLeft--, pace.Step((long)sum.rows * sum.Length))
            {
                multiply(cancellationToken);
            }

            sum.Add(term.Factor, term.Power, term.Exponent % Dozen);
        }

        BigInteger[] coefficients = new BigInteger[degree + 1];
        pace = new(0, cancellationToken);
        for (int row = 0; row < sum.rows; row++, pace.Step(4L * sum.Length))
        {
            coefficients[row] = Limbs.ToInteger(sum.Row(row), Bits);
        }

        return coefficients;
    }

    private static int TasksFor(int rows) => Math.Clamp(rows / LeastRowsPerTask, 1, Environment.ProcessorCount);

    // A row ends with a vector of zeros, which the next row's lowest limb takes its carry from.
    // An odd number of cache lines spreads a column over the whole cache.
    private static double Stride(double resultBits) =>
        ((2 * Math.Ceiling((resultBits + 16) / (2 * Simd.Width * Bits))) + 1) * Simd.Width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Stage<T>(T coefficient, ref T previous)
        where T : unmanaged, IRegister<T>
    {
        T sum = coefficient + previous;
        previous = coefficient;
        return sum;
    }

    // One register from each row. The pipeline holds the row before as each of the twelve multiplications saw it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void MultiplyStrip<T>(Span<long> strip, nuint stride, Span<T> pipeline)
        where T : unmanaged, IRegister<T>
    {
        // Carries round to nearest, which leaves the limbs above a negative number at zero. Lifting a limb by 2⁶³ as
        // well lets an unsigned shift take its carry, since AVX2 has no signed one.
        const long Half = 1L << (Bits - 1), Lift = long.MinValue + Half, Drop = -Half - (1L << (63 - Bits));
        T a = pipeline[0], b = pipeline[1], c = pipeline[2], d = pipeline[3], e = pipeline[4], f = pipeline[5];
        T g = pipeline[6], h = pipeline[7], i = pipeline[8], j = pipeline[9], k = pipeline[10], l = pipeline[11];
        for (nuint at = 0; at < (nuint)strip.Length; at += stride)
        {
            ref long limbs = ref Unsafe.Add(ref MemoryMarshal.GetReference(strip), at);
            T kept = (Unsafe.As<long, T>(ref limbs) + T.All(Lift)) & T.All((1L << Bits) - 1);
            T value =
                kept + ((Unsafe.As<long, T>(ref Unsafe.Subtract(ref limbs, 1)) + T.All(Lift)) >>> Bits) + T.All(Drop);
            value = Stage(Stage(Stage(Stage(Stage(Stage(value, ref a), ref b), ref c), ref d), ref e), ref f);
            Unsafe.As<long, T>(ref limbs) =
                Stage(Stage(Stage(Stage(Stage(Stage(value, ref g), ref h), ref i), ref j), ref k), ref l);
        }

        (pipeline[0], pipeline[1], pipeline[2], pipeline[3], pipeline[4], pipeline[5]) = (a, b, c, d, e, f);
        (pipeline[6], pipeline[7], pipeline[8], pipeline[9], pipeline[10], pipeline[11]) = (g, h, i, j, k, l);
    }

    private int LengthFor(long bits) => Limbs.Padded((int)Math.Min(factor.Length, (bits / Bits) + 2));

    private Span<long> Row(int row) => table.Span.Slice(row * stride, Length);

    private void Add(BigInteger value, int power, int exponent)
    {
        if (value.IsZero || power >= mostRows)
        {
            return;
        }

        Span<long> limbs = factor.AsSpan(0, LengthFor(value.GetBitLength()));
        Limbs.FromMagnitude(value, limbs, Bits);
        int count = Math.Min(exponent + 1, mostRows - power);
        (rows, bitsReached) = (Math.Max(rows, power + count), Math.Max(bitsReached, value.GetBitLength() + exponent));
        for (int i = 0, ways = value.Sign; i < count; ways = ways * (exponent - i) / ++i)
        {
            Limbs.AddMultiple(Row(power + i), limbs, ways);
        }
    }

    // Each task takes a share of the rows. It fills its pipeline from a copy of the dozen rows before them,
    // which another will change.
    private void Multiply<T>(CancellationToken cancellationToken)
        where T : unmanaged, IRegister<T>
    {
        (rows, bitsReached) = (Math.Min(mostRows, rows + Dozen), bitsReached + Dozen);
        int tasks = TasksFor(rows);
        Array.Clear(pipelines[0]);
        for (int task = 1; task < tasks; task++)
        {
            table.Span.Slice(Start(task) - runUp.Span.Length, runUp.Span.Length).CopyTo(runUp.Span);
            MultiplyRows<T>(runUp.Span, pipelines[task]);
        }

        Threads.ForStep(
            tasks,
            4.0 * rows * Length / tasks,
            0,
            task => MultiplyRows<T>(table.Span[Start(task)..Start(task + 1)], pipelines[task]),
            cancellationToken);

        int Start(int task) => (int)((long)rows * task / tasks) * stride;
    }

    private void MultiplyRows<T>(Span<long> share, Span<long> pipeline)
        where T : unmanaged, IRegister<T>
    {
        for (; !share.IsEmpty; share = share[Math.Min(RowsPerBlock * stride, share.Length)..])
        {
            // The highest limbs go first, so that each carry is read before its limb changes.
            Span<long> block = share[..Math.Min(RowsPerBlock * stride, share.Length)];
            for (int limb = Length - T.Count; limb >= 0; limb -= T.Count)
            {
                MultiplyStrip(block[limb..], (nuint)stride, MemoryMarshal.Cast<long, T>(pipeline[(Dozen * limb)..]));
            }
        }
    }
}
