using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability.Sweeps.Kernels;

/// <summary>
/// The polynomial sweep in exact integers. Each limb has its own plane, a table of that limb of every coefficient. A
/// step at most doubles an entry, so a plane takes a whole batch of steps by itself before it carries into the next.
/// </summary>
internal static class LimbSweep
{
    public const string Purpose = "The exact path counts";

    private const int Steps = PolynomialSweep<Row>.BatchSteps;
    private const int Bits = 63 - Steps;
    private const int PlanesPerTask = 6;

    /// <summary>
    /// For j up to <paramref name="degree"/>, the number of states with j failures that end in
    /// <see cref="Automaton.Works"/>.
    /// </summary>
    public static BigInteger[] WorkingStates(Automaton automaton, int degree, CancellationToken cancellationToken)
    {
        int mostPlanes = 1 + (int)(Binomials.MostBits(automaton.Length, degree) / Bits);
        PolynomialSweep<Row> sweep =
            new(automaton, Automaton.Works, degree, mostPlanes, Purpose, Budget.UseFloatingPoint, cancellationToken);
        List<Plane> planes = [new(sweep.NewTable(), sweep.Columns) { End = Simd.Width }];
        planes[0].Entries[Automaton.Works * sweep.Columns] = 1;
        while (sweep.NextBatch())
        {
            if (planes.Count < mostPlanes && !planes[^1].IsEmpty)
            {
                planes.Add(new(sweep.NewTable(), sweep.Columns));
            }

            Advance(planes, sweep, cancellationToken);
            foreach (Plane plane in planes)
            {
                plane.Trim(sweep.RowsInUse);
            }
        }

        BigInteger[] counts = new BigInteger[degree + 1];
        long[] limbs = new long[planes.Count + 1];
        Pace pace = new(0, cancellationToken);
        for (int failures = 0; failures <= degree; failures++, pace.Step(16L * limbs.Length))
        {
            for (int limb = 0; limb < planes.Count; limb++)
            {
                limbs[limb] = planes[limb].Entries[(automaton.Start * sweep.Columns) + failures];
            }

            counts[failures] = Limbs.ToInteger(limbs, Bits);
        }

        return counts;
    }

    // A task carries between its own planes while they are in the cache, and the carries between tasks follow.
    // What overflows the last plane belongs to coefficients past the degree, or to states that cannot be reached.
    private static void Advance(List<Plane> planes, PolynomialSweep<Row> sweep, CancellationToken cancellationToken)
    {
        double workEach =
            (double)PlanesPerTask * Steps * sweep.RowsInUse.Length * (planes[0].End - planes[0].Start) / Simd.Width;
        Threads.ForStep(((planes.Count - 1) / PlanesPerTask) + 1, workEach, sweep.BytesPerThread, task =>
        {
            int lowest = task * PlanesPerTask, highest = Math.Min(planes.Count, lowest + PlanesPerTask) - 1;
            for (int limb = highest; limb >= lowest; limb--)
            {
                planes[limb].Advance(sweep);
                if (limb < highest)
                {
                    planes[limb + 1].TakeCarries(planes[limb], sweep.RowsInUse);
                }
            }
        }, cancellationToken);

        for (int limb = PlanesPerTask; limb < planes.Count; limb += PlanesPerTask)
        {
            planes[limb].TakeCarries(planes[limb - 1], sweep.RowsInUse);
        }
    }

    private readonly struct Row : IPolynomialRows
    {
        public static int Rows => 1;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void Add(
            ref long works, ref long failsBelow, Vector512<long> lanes, ref long sum, nuint columns) =>
            (Vector512.LoadUnsafe(ref works) + (Vector512.LoadUnsafe(ref failsBelow) & lanes)).StoreUnsafe(ref sum);
    }

    /// <summary>
    /// One limb of every coefficient. It is zero outside the columns from Start to End, which are whole vectors.
    /// </summary>
    private sealed class Plane(AlignedLongs table, int columns)
    {
        public Span<long> Entries => table.Span;

        public int Start { get; private set; }

        public int End { get; set; }

        public bool IsEmpty => Start == End;

        public void Advance(PolynomialSweep<Row> sweep)
        {
            if (!IsEmpty)
            {
                End = Math.Min(columns, End + Steps);
                sweep.Advance(Entries, Start, End);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void TakeCarries(Plane below, ReadOnlySpan<int> rows)
        {
            if (below.IsEmpty)
            {
                return;
            }

            (Start, End) = IsEmpty
                ? (below.Start, below.End)
                : (Math.Min(Start, below.Start), Math.Max(End, below.End));
            Vector512<long> mask = Vector512.Create((1L << Bits) - 1);
            foreach (int row in rows)
            {
                Range used = ((row * columns) + below.Start)..((row * columns) + below.End);
                Span<Vector512<long>> lower = MemoryMarshal.Cast<long, Vector512<long>>(below.Entries[used]);
                Span<Vector512<long>> upper = MemoryMarshal.Cast<long, Vector512<long>>(Entries[used]);
                for (int i = 0; i < lower.Length; i++)
                {
                    upper[i] += lower[i] >>> Bits;
                    lower[i] &= mask;
                }
            }
        }

        public void Trim(ReadOnlySpan<int> rows)
        {
            while (!IsEmpty && IsZero(rows, End - Simd.Width))
            {
                End -= Simd.Width;
            }

            while (!IsEmpty && IsZero(rows, Start))
            {
                Start += Simd.Width;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private bool IsZero(ReadOnlySpan<int> rows, int column)
        {
            ReadOnlySpan<long> entries = Entries;
            foreach (int row in rows)
            {
                if (Vector512.Create(entries[((row * columns) + column)..]) != Vector512<long>.Zero)
                {
                    return false;
                }
            }

            return true;
        }
    }
}
