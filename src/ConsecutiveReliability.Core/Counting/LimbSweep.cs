using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability;

/// <summary>
/// The polynomial sweep in exact integers. Each limb has its own plane, a table of that limb of every coefficient. A step at most doubles
/// an entry, so a plane takes sixteen steps by itself, in the cache, before it carries into the next.
/// </summary>
internal sealed class LimbSweep
{
    private const int Bits = 47;
    private const int StepsBetweenCarries = 16;

    private readonly Automaton automaton;
    private readonly PolynomialSweep sweep;
    private readonly int stride;
    private readonly int mostPlanes;
    private readonly List<Plane> planes = [];
    private readonly AlignedLongs spare;

    private LimbSweep(Automaton automaton, int degree, CancellationToken cancellationToken)
    {
        mostPlanes = 1 + (int)(Binomials.MostBits(automaton.Length, degree) / Bits);
        Budget.Reserve((mostPlanes + 1.0) * automaton.Width * (degree + 8.0) * sizeof(long), PathCounting.Purpose, Budget.UseBoundsOrSimulation);
        (this.automaton, stride) = (automaton, Limbs.Padded(degree + 1));
        sweep = new(automaton, Automaton.Works, stride, cancellationToken);
        spare = NewTable();
    }

    /// <summary>For j up to <paramref name="degree"/>, the number of states with j failures that end in <see cref="Automaton.Works"/>.</summary>
    public static BigInteger[] WorkingStates(Automaton automaton, int degree, CancellationToken cancellationToken)
    {
        LimbSweep sweep = new(automaton, degree, cancellationToken);
        sweep.Run(cancellationToken);
        BigInteger[] counts = new BigInteger[degree + 1];
        long[] limbs = new long[sweep.planes.Count + 1];
        Pace pace = new(0, cancellationToken);
        for (int failures = 0; failures <= degree; failures++, pace.Step(16L * limbs.Length))
        {
            for (int limb = 0; limb < sweep.planes.Count; limb++)
            {
                limbs[limb] = sweep.planes[limb].Table.Span[(automaton.Start * sweep.stride) + failures];
            }

            counts[failures] = Limbs.ToInteger(limbs, Bits);
        }

        return counts;
    }

    private AlignedLongs NewTable() => new((double)automaton.Width * stride, PathCounting.Purpose, Budget.UseBoundsOrSimulation);

    private void Run(CancellationToken cancellationToken)
    {
        // Steps go back and forth between a plane and the spare table, and must end in the plane.
        planes.Add(new(NewTable()) { End = Simd.Width });
        (automaton.Length % 2 == 0 ? planes[0].Table : spare).Span[Automaton.Works * stride] = 1;
        Pace pace = new(0, cancellationToken), progress = new(Math.Ceiling(automaton.Length / (double)StepsBetweenCarries), cancellationToken);
        for (int end = automaton.Length; end > 0;)
        {
            int first = (end - 1) / StepsBetweenCarries * StepsBetweenCarries;
            long work = 0;
            for (int limb = planes.Count - 1; limb >= 0; limb--)
            {
                if (planes[limb] is { IsEmpty: false } plane)
                {
                    plane.End = Math.Min(stride, plane.End + StepsBetweenCarries);
                    for (int position = end - 1; position >= first; position--)
                    {
                        (AlignedLongs after, AlignedLongs before) = position % 2 == 0 ? (spare, plane.Table) : (plane.Table, spare);
                        long done = sweep.Step<Row>(position, after.Span, before.Span, plane.Start, plane.End);
                        pace.Step(done);
                        work += done;
                    }

                    Carry(limb, first);
                }
            }

            planes.ForEach(Trim);
            progress.Step(work);
            end = first;
        }
    }

    // What the last plane carries out belongs to coefficients past the degree, or to states that cannot be reached.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Carry(int limb, int position)
    {
        if (limb + 1 == planes.Count && planes.Count < mostPlanes)
        {
            planes.Add(new(NewTable()));
        }

        Plane plane = planes[limb];
        Plane? next = limb + 1 < planes.Count ? planes[limb + 1] : null;
        next?.Include(plane);
        Layer layer = automaton[position];
        Vector512<long> mask = Vector512.Create((1L << Bits) - 1);
        for (int state = 0; state < automaton.Width; state++)
        {
            Span<Vector512<long>> row = Vectors(plane.Table, state, plane), above = next is null ? [] : Vectors(next.Table, state, plane);
            if (!sweep.IsInUse(state, position, layer))
            {
                row.Clear();
                continue;
            }

            for (int i = 0; i < above.Length; i++)
            {
                above[i] += row[i] >>> Bits;
                row[i] &= mask;
            }
        }
    }

    private Span<Vector512<long>> Vectors(AlignedLongs table, int state, Plane range) =>
        MemoryMarshal.Cast<long, Vector512<long>>(table.Span.Slice((state * stride) + range.Start, range.End - range.Start));

    private void Trim(Plane plane)
    {
        while (!plane.IsEmpty && IsZero(plane.Table.Span, plane.End - Simd.Width))
        {
            plane.End -= Simd.Width;
        }

        while (!plane.IsEmpty && IsZero(plane.Table.Span, plane.Start))
        {
            plane.Start += Simd.Width;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsZero(ReadOnlySpan<long> table, int column)
    {
        for (int state = 0; state < automaton.Width; state++)
        {
            if (Vector512.Create(table[((state * stride) + column)..]) != Vector512<long>.Zero)
            {
                return false;
            }
        }

        return true;
    }

    private readonly struct Row : IPolynomialRow
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void Add(ReadOnlySpan<long> works, ReadOnlySpan<long> fails, Span<long> sum, int start, int end)
        {
            ref long same = ref MemoryMarshal.GetReference(works[..end]), result = ref MemoryMarshal.GetReference(sum);
            ref long lower = ref Unsafe.Subtract(ref MemoryMarshal.GetReference(fails), 1);
            nuint at = (nuint)start;
            (Vector512.LoadUnsafe(ref same, at) + (Vector512.LoadUnsafe(ref lower, at) & PolynomialSweep.AllButFirstLane)).StoreUnsafe(ref result, at);
            while ((at += Simd.Width) < (nuint)end)
            {
                (Vector512.LoadUnsafe(ref same, at) + Vector512.LoadUnsafe(ref lower, at)).StoreUnsafe(ref result, at);
            }
        }
    }

    /// <summary>One limb of every coefficient. It is zero outside the columns from Start to End, which are whole vectors.</summary>
    private sealed class Plane(AlignedLongs table)
    {
        public AlignedLongs Table => table;

        public int Start { get; set; }

        public int End { get; set; }

        public bool IsEmpty => Start == End;

        public void Include(Plane other) =>
            (Start, End) = IsEmpty ? (other.Start, other.End) : (Math.Min(Start, other.Start), Math.Max(End, other.End));
    }
}
