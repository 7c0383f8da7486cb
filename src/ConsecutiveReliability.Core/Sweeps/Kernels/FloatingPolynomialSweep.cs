using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability.Sweeps.Kernels;

/// <summary>
/// The polynomial sweep in floating point. A step is one addition of non-negative numbers, and every coefficient has an
/// exponent of its own, so none is lost however far it lies below its neighbours.
/// A row of mantissas is followed by their exponents.
/// </summary>
internal static class FloatingPolynomialSweep
{
    public const string Purpose = "The signature in floating point";

    private const int FractionBits = 52;
    private const long DoubleBias = 1023;

    // Exponents are stored this much too high, so that cleared memory is far below any count, and stands for zero.
    private const long Bias = 1L << 40;

    // A step at most doubles a mantissa, which leaves it below 2⁵¹³.
    private const int StepsBetweenRescaling = 512;

    /// <summary>
    /// For j up to <paramref name="degree"/>,
    /// the share of the states with j failures that end in <paramref name="sink"/>.
    /// </summary>
    public static WideDouble[] Shares(Automaton automaton, int sink, int degree, CancellationToken cancellationToken)
    {
        PolynomialSweep<TwoRows> sweep =
            new(automaton, sink, degree, 1, Purpose, Budget.UseSmallerSystem, cancellationToken);
        (int n, int columns) = (automaton.Length, sweep.Columns);
        Span<long> table = sweep.NewTable().Span;
        (table[2 * columns * sink], table[(2 * columns * sink) + columns]) = (DoubleBias << FractionBits, Bias);
        while (sweep.NextBatch())
        {
            sweep.Advance(table, 0, Limbs.Padded(Math.Min(degree, n - sweep.Position) + 1));
            if (sweep.Position % StepsBetweenRescaling == 0)
            {
                Rescale(table, columns);
            }
        }

        ReadOnlySpan<long> row = table.Slice(2 * columns * automaton.Start, 2 * columns);
        WideDouble[] shares = new WideDouble[degree + 1];
        DoubleDouble ways = DoubleDouble.One;
        for (int j = 0; j <= degree; ways = ways * (n - j) / ++j)
        {
            long exponent = row[columns + j] - Bias;
            WideDouble count = exponent < 0
                ? WideDouble.Zero
                : WideDouble.Scaled(BitConverter.Int64BitsToDouble(row[j]), exponent);
            shares[j] = count / ways.ToWideDouble();
        }

        return shares;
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

    private readonly struct TwoRows : IPolynomialRows
    {
        public static int Rows => 2;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void Add(ref long works, ref long failsBelow, Vector512<long> lanes, ref long sum, nuint columns)
        {
            Vector512<long> worksExponent = Vector512.LoadUnsafe(ref works, columns);
            Vector512<long> failsExponent = Vector512.LoadUnsafe(ref failsBelow, columns) & lanes;
            Vector512<long> exponent = Vector512.Max(worksExponent, failsExponent);
            Vector512<long> floor = exponent - Vector512.Create(DoubleBias);
            Vector512<double> mantissa = Scaled(Vector512.LoadUnsafe(ref works), worksExponent - floor)
                + Scaled(Vector512.LoadUnsafe(ref failsBelow) & lanes, failsExponent - floor);
            mantissa.AsInt64().StoreUnsafe(ref sum);
            exponent.StoreUnsafe(ref sum, columns);
        }

        // Exact, or else far below the last bit of the other term.
        // Never subnormal, since a mantissa is 0 or at least 1.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector512<double> Scaled(Vector512<long> mantissa, Vector512<long> exponentField) =>
            mantissa.AsDouble() * (Vector512.Max(exponentField, Vector512<long>.Zero) << FractionBits).AsDouble();
    }
}
