using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability.Sweeps.Kernels;

/// <summary>A way to hold the coefficients of a polynomial in rows of longs.</summary>
internal interface IPolynomialRows
{
    /// <summary>How many rows one polynomial takes.</summary>
    static abstract int Rows { get; }

    /// <summary>
    /// Sets one vector of coefficients of works + x·fails.
    /// The rows of a polynomial lie <paramref name="columns"/> apart.
    /// </summary>
    /// <param name="works">The first coefficient of the vector.</param>
    /// <param name="failsBelow">The coefficient one below it.</param>
    /// <param name="lanes">The lanes of <paramref name="failsBelow"/> to keep. The others count as zero.</param>
    /// <param name="sum">Where the vector goes.</param>
    /// <param name="columns">The length of a row.</param>
    static abstract void Add(ref long works, ref long failsBelow, Vector512<long> lanes, ref long sum, nuint columns);
}

/// <summary>
/// The backward sweep with a polynomial for each state, whose coefficient j counts the ways on to one sink with j
/// failures. A table holds the polynomials one after the other, and vector lanes run along the coefficients.
/// </summary>
/// <remarks>
/// A coefficient depends only on itself and the one below. So a narrow tile of columns, with sixteen more below it, can
/// take sixteen steps in the cache before it goes back into the table.
/// </remarks>
internal sealed class PolynomialSweep<TRows>
    where TRows : struct, IPolynomialRows
{
    public const int BatchSteps = 16;

    private const int EntriesInCache = 2048;
    private const int LeastTileColumns = 128;

    private readonly Automaton automaton;
    private readonly int sink;
    private readonly string purpose;
    private readonly string remedy;
    private readonly int tileColumns;
    private readonly CancellationToken cancellationToken;
    private readonly ConcurrentBag<AlignedLongs[]> spareTiles = [];

    // The sink's own polynomial, a row of binomials, is larger than any other.
    // It is needed only after a component that can lead there.
    private readonly int firstEntry;

    private Pace progress;
    private long work;
    private List<int> rowsAfter = [];
    private List<int> rowsBefore = [];
    private int steps;

    /// <param name="automaton">The system.</param>
    /// <param name="sink">The outcome to count.</param>
    /// <param name="degree">The most failures to count.</param>
    /// <param name="tables">How many tables the caller may ask for.</param>
    /// <param name="purpose">What the sweep is for, for <see cref="Budget"/>.</param>
    /// <param name="remedy">What to do if it is past the budget.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public PolynomialSweep(
        Automaton automaton, int sink, int degree, int tables, string purpose, string remedy,
        CancellationToken cancellationToken)
    {
        (this.automaton, this.sink, this.purpose, this.remedy, this.cancellationToken) =
            (automaton, sink, purpose, remedy, cancellationToken);
        double rows = (double)automaton.Width * TRows.Rows;
        tileColumns = Limbs.Padded((int)Math.Min(degree + 1.0, Math.Max(LeastTileColumns, EntriesInCache / rows)));
        BytesPerThread = rows * 2 * tileColumns * sizeof(long);
        Budget.Reserve(
            (rows * tables * (degree + 8.0) * sizeof(long)) + BytesPerThread, purpose, remedy);
        Columns = Limbs.Padded(degree + 1);
        (Position, progress) =
            (automaton.Length, new(Math.Ceiling(automaton.Length / (double)BatchSteps), cancellationToken));
        rowsBefore.AddRange(Enumerable.Range(sink * TRows.Rows, TRows.Rows));
        firstEntry = automaton.Start == sink ? -1 : 0;
        Pace pace = new(0, cancellationToken);
        while (firstEntry >= 0 && firstEntry < automaton.Length && automaton[firstEntry] is var layer && !Enters(layer))
        {
            firstEntry++;
            pace.Step(layer.Count);
        }
    }

    /// <summary>The length of a table's rows.</summary>
    public int Columns { get; }

    /// <summary>The memory that one call of <see cref="Advance"/> works in.</summary>
    public double BytesPerThread { get; }

    /// <summary>The first component of the current batch.</summary>
    public int Position { get; private set; }

    /// <summary>The rows that a table uses once the current batch has been swept. The others are zero.</summary>
    public ReadOnlySpan<int> RowsInUse => CollectionsMarshal.AsSpan(rowsBefore);

    public AlignedLongs NewTable() => NewTable(Columns);

    /// <summary>Moves to the batch of components before the current one, if there is one.</summary>
    public bool NextBatch()
    {
        if (Position == 0)
        {
            return false;
        }

        steps = ((Position - 1) % BatchSteps) + 1;
        (Position, rowsAfter, rowsBefore) = (Position - steps, rowsBefore, rowsAfter);
        Layer layer = automaton[Position];
        rowsBefore.Clear();
        for (int state = FirstInUse(Position, layer);
            state < layer.End;
            state = state == sink ? layer.First : state + 1)
        {
            for (int row = state * TRows.Rows; row < (state + 1) * TRows.Rows; row++)
            {
                rowsBefore.Add(row);
            }
        }

        progress.Step(work);
        work = 0;
        return true;
    }

    /// <summary>Takes a table from after the current batch to before it. Several threads may each take one.</summary>
    /// <param name="table">The table.</param>
    /// <param name="start">
    /// The columns below this are zero. Like <paramref name="end"/>, it is a whole number of vectors.
    /// </param>
    /// <param name="end">The columns from here on are not wanted.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance(Span<long> table, int start, int end)
    {
        ReadOnlySpan<int> read = CollectionsMarshal.AsSpan(rowsAfter);
        ReadOnlySpan<int> stale = read.SequenceEqual(RowsInUse) ? [] : read;
        AlignedLongs[] tiles = spareTiles.TryTake(out AlignedLongs[]? spare)
            ? spare
            : [NewTable(tileColumns), NewTable(tileColumns)];
        Pace pace = new(0, cancellationToken);
        Interlocked.Add(ref work, (long)steps * RowsInUse.Length * (end - start));
        while (end > start)
        {
            int from = Math.Max(start, end - tileColumns), spoilt = from == start ? 0 : BatchSteps, count = end - from;
            foreach (int row in read)
            {
                table.Slice((row * Columns) + from, count).CopyTo(tiles[0].Span[(row * tileColumns)..]);
            }

            for (int step = 0; step < steps; step++)
            {
                Step(Position + steps - 1 - step, tiles[step % 2].Span, tiles[1 - (step % 2)].Span, count, ref pace);
            }

            end = from + spoilt;
            foreach (int row in stale)
            {
                table.Slice((row * Columns) + end, count - spoilt).Clear();
            }

            foreach (int row in RowsInUse)
            {
                tiles[steps % 2].Span.Slice((row * tileColumns) + spoilt, count - spoilt)
                    .CopyTo(table[((row * Columns) + end)..]);
            }
        }

        spareTiles.Add(tiles);
    }

    private AlignedLongs NewTable(int columns) =>
        new((double)automaton.Width * TRows.Rows * columns, purpose, remedy);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step(int position, ReadOnlySpan<long> after, Span<long> before, int count, ref Pace pace)
    {
        Layer layer = automaton[position];
        (int size, nuint columns) = (tileColumns * TRows.Rows, (nuint)tileColumns);
        for (int state = FirstInUse(position, layer);
            state < layer.End;
            state = state == sink ? layer.First : state + 1)
        {
            ref long works = ref MemoryMarshal.GetReference(after.Slice(layer.OnWorking(state) * size, size));
            ref long below = ref Unsafe.Subtract(
                ref MemoryMarshal.GetReference(after.Slice(layer.OnFailure(state) * size, size)), 1);
            ref long sum = ref MemoryMarshal.GetReference(before.Slice(state * size, size));
            TRows.Add(ref works, ref below, Vector512.Create(0, -1, -1, -1, -1, -1, -1, -1), ref sum, columns);
            for (nuint at = Simd.Width; at < (nuint)count; at += Simd.Width)
            {
                TRows.Add(
                    ref Unsafe.Add(ref works, at),
                    ref Unsafe.Add(ref below, at),
                    Vector512<long>.AllBitsSet,
                    ref Unsafe.Add(ref sum, at),
                    columns);
            }
        }

        pace.Step((layer.Count + 1L) * count);
    }

    private int FirstInUse(int position, in Layer layer) => position > firstEntry ? sink : layer.First;

    private bool Enters(in Layer layer)
    {
        for (int state = layer.First; state < layer.End; state++)
        {
            if (layer.OnWorking(state) == sink || layer.OnFailure(state) == sink)
            {
                return true;
            }
        }

        return false;
    }
}
