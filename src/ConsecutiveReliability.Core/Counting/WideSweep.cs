using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability;

/// <summary>
/// The polynomial sweep in floating point. A step is one addition of non-negative numbers, and every coefficient has an exponent of
/// its own, so none is lost however far it lies below its neighbours. A row holds its mantissas and then its exponents.
/// </summary>
internal static class WideSweep
{
    public const string Purpose = "The signature in floating point";

    private const int FractionBits = 52;
    private const long DoubleBias = 1023;

    // Exponents are stored this much too high, so that cleared memory is far below any count, and stands for zero.
    private const long Bias = 1L << 40;

    // A step at most doubles a mantissa.
    private const int StepsBetweenRescaling = 256;

    /// <summary>For j up to <paramref name="degree"/>, the share of the states with j failures that end in <paramref name="sink"/>.</summary>
    public static WideDouble[] Shares(Automaton automaton, int sink, int degree, CancellationToken cancellationToken)
    {
        Budget.Reserve(4.0 * automaton.Width * (degree + 8.0) * sizeof(long), Purpose, Budget.UseBoundsOrSimulation);
        int n = automaton.Length, columns = Limbs.Padded(degree + 1);
        AlignedLongs after = NewTable(), before = NewTable();
        PolynomialSweep sweep = new(automaton, sink, 2 * columns, cancellationToken);
        (after.Span[2 * columns * sink], after.Span[(2 * columns * sink) + columns]) = (DoubleBias << FractionBits, Bias);
        Pace pace = new(n, cancellationToken);
        for (int position = n - 1; position >= 0; position--)
        {
            pace.Step(sweep.Step<Row>(position, after.Span, before.Span, 0, Limbs.Padded(Math.Min(degree, n - position) + 1)));
            (after, before) = (before, after);
            if (position % StepsBetweenRescaling == 0)
            {
                Rescale(after.Span, columns);
            }
        }

        ReadOnlySpan<long> row = after.Span.Slice(2 * columns * automaton.Start, 2 * columns);
        WideDouble[] shares = new WideDouble[degree + 1];
        DoubleDouble ways = DoubleDouble.One;
        for (int j = 0; j <= degree; ways = ways * (n - j) / ++j)
        {
            long exponent = row[columns + j] - Bias;
            shares[j] = exponent < 0 ? WideDouble.Zero : WideDouble.Scaled(BitConverter.Int64BitsToDouble(row[j]), exponent) / ways.ToWideDouble();
        }

        return shares;

        AlignedLongs NewTable() => new(2.0 * columns * automaton.Width, Purpose, Budget.UseBoundsOrSimulation);
    }

    // Brings the mantissas back between 1 and 2.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Rescale(Span<long> table, int columns)
    {
        for (int start = 0; start < table.Length; start += 2 * columns)
        {
            Span<long> mantissas = table.Slice(start, columns), exponents = table.Slice(start + columns, columns);
            for (int j = 0; j < mantissas.Length; j++)
            {
                long excess = mantissas[j] == 0 ? 0 : (mantissas[j] >> FractionBits) - DoubleBias;
                mantissas[j] -= excess << FractionBits;
                exponents[j] += excess;
            }
        }
    }

    private readonly struct Row : IPolynomialRow
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void Add(ReadOnlySpan<long> works, ReadOnlySpan<long> fails, Span<long> sum, int start, int end)
        {
            nuint columns = (nuint)sum.Length / 2;
            ref long same = ref MemoryMarshal.GetReference(works[..(2 * end)]), result = ref MemoryMarshal.GetReference(sum);
            ref long lower = ref Unsafe.Subtract(ref MemoryMarshal.GetReference(fails), 1);
            Vector512<long> lanes = PolynomialSweep.AllButFirstLane;
            for (nuint at = (nuint)start; at < (nuint)end; at += Simd.Width, lanes = Vector512<long>.AllBitsSet)
            {
                Vector512<long> sameExponent = Vector512.LoadUnsafe(ref same, columns + at);
                Vector512<long> lowerExponent = Vector512.LoadUnsafe(ref lower, columns + at) & lanes;
                Vector512<long> exponent = Vector512.Max(sameExponent, lowerExponent);
                Vector512<double> mantissa = Lowered(Vector512.LoadUnsafe(ref same, at), exponent - sameExponent)
                    + Lowered(Vector512.LoadUnsafe(ref lower, at) & lanes, exponent - lowerExponent);
                mantissa.AsInt64().StoreUnsafe(ref result, at);
                exponent.StoreUnsafe(ref result, columns + at);
            }
        }

        // Exact, or else far below the last bit of the other term. Never subnormal, since a mantissa is 0 or at least 1.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector512<double> Lowered(Vector512<long> mantissa, Vector512<long> halvings) =>
            mantissa.AsDouble() * (Vector512.Max(Vector512.Create(DoubleBias) - halvings, Vector512<long>.Zero) << FractionBits).AsDouble();
    }
}
