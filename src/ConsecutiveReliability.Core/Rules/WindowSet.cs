using System.Buffers;
using System.Runtime.InteropServices;

namespace ConsecutiveReliability.Rules;

/// <summary>
/// Windows of one size. Each is a set of components, and is met when enough of them have failed.
/// </summary>
/// <param name="Count">How many windows there are.</param>
/// <param name="Size">The components in each.</param>
/// <param name="Needed">The failures, or the weight of failures, that meet one.</param>
internal abstract record WindowSet(int Count, int Size, long Needed)
{
    /// <summary>The position in the whole system from which its own positions count.</summary>
    public int Start { get; init; }

    /// <summary>The weight of each of its own positions; null if each counts once.</summary>
    public long[]? Weights { get; init; }

    /// <summary>Whether each window is a cut set: it is met only when all its components have failed.</summary>
    public bool NeedsAll => Weights is null && Needed == Size;

    public long WeightOf(int position) => Weights?[position - Start] ?? 1;

    /// <summary>Writes the positions of one window, in the order in which a line or a ring passes them.</summary>
    public abstract void Members(int window, Span<int> members);

    /// <summary>How many are met in one state of the whole system.</summary>
    public abstract int CountMet(ReadOnlySpan<bool> failed);
}

/// <summary>One side of a <see cref="Rectangles"/>.</summary>
/// <param name="Cells">The cells along that side of the grid.</param>
/// <param name="Span">Those along a window.</param>
/// <param name="Wraps">Whether the last cell is joined to the first.</param>
internal readonly record struct WindowSide(int Cells, int Span, bool Wraps)
{
    public int Places => Span > Cells ? 0 : Wraps && Span < Cells ? Cells : Cells - Span + 1;

    /// <summary>The cell so many steps on from the first, for less than two rounds.</summary>
    public int Wrapped(int steps) => steps < Cells ? steps : steps - Cells;
}

/// <summary>Every block of one shape in a grid that is numbered row by row. A line is a grid with one row.</summary>
internal sealed record Rectangles(WindowSide Down, WindowSide Across, long Needed)
    : WindowSet(Down.Places * Across.Places, Down.Span * Across.Span, Needed)
{
    /// <summary>Every stretch of neighbours.</summary>
    public static Rectangles Along(Topology topology, int window, long needed) =>
        new(new(1, 1, Wraps: false), new(topology.Count, window, topology.IsCircular), needed);

    public override void Members(int window, Span<int> members)
    {
        (int top, int left) = Math.DivRem(window, Across.Places);
        for (int row = 0, member = 0; row < Down.Span; row++)
        {
            for (int column = 0; column < Across.Span; column++)
            {
                members[member++] = Start + (Down.Wrapped(top + row) * Across.Cells) + Across.Wrapped(left + column);
            }
        }
    }

    // The sums down each column slide down the grid, and their sum slides across it.
    public override int CountMet(ReadOnlySpan<bool> failed)
    {
        long[] rented = ArrayPool<long>.Shared.Rent(Across.Cells);
        Span<long> columns = rented.AsSpan(0, Across.Cells);
        columns.Clear();
        int met = 0;
        for (int row = 0; row < Down.Places + Down.Span - 1; row++)
        {
            AddRow(columns, failed, Down.Wrapped(row), sign: 1);
            if (row >= Down.Span)
            {
                AddRow(columns, failed, row - Down.Span, sign: -1);
            }

            met += row >= Down.Span - 1 ? CountAcross(columns) : 0;
        }

        ArrayPool<long>.Shared.Return(rented);
        return met;
    }

    private void AddRow(Span<long> columns, ReadOnlySpan<bool> failed, int row, int sign)
    {
        (int first, long[]? weights) = (row * columns.Length, Weights);
        ReadOnlySpan<byte> cells = MemoryMarshal.AsBytes(failed.Slice(Start + first, columns.Length));
        for (int column = 0; column < columns.Length; column++)
        {
            columns[column] += sign * cells[column] * (weights is null ? 1 : weights[first + column]);
        }
    }

    private int CountAcross(ReadOnlySpan<long> columns)
    {
        (WindowSide side, long needed, long sum, int met) = (Across, Needed, 0, 0);
        foreach (long column in columns[..(side.Span - 1)])
        {
            sum += column;
        }

        for (int left = 0, places = side.Places; left < places; left++)
        {
            sum += columns[side.Wrapped(left + side.Span - 1)];
            met += sum >= needed ? 1 : 0;
            sum -= columns[left];
        }

        return met;
    }
}

/// <summary>A cut set, and the copies of it that are moved on one place at a time.</summary>
/// <param name="Shape">The positions of the first copy.</param>
/// <param name="Count">The copies.</param>
/// <param name="Round">The positions come round again after this many.</param>
internal sealed record ShapeCopies(int[] Shape, int Count = 1, int Round = int.MaxValue)
    : WindowSet(Count, Shape.Length, Shape.Length)
{
    public override void Members(int window, Span<int> members)
    {
        for (int member = 0; member < Shape.Length; member++)
        {
            members[member] = Position(window, member);
        }
    }

    public override int CountMet(ReadOnlySpan<bool> failed)
    {
        int met = 0;
        for (int window = 0; window < Count; window++)
        {
            int member = 0;
            while (member < Shape.Length && failed[Position(window, member)])
            {
                member++;
            }

            met += member == Shape.Length ? 1 : 0;
        }

        return met;
    }

    private int Position(int window, int member) =>
        Start + Shape[member] + window - (window < Round - Shape[member] ? 0 : Round);
}
