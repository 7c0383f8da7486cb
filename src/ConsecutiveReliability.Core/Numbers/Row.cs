using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Numbers;

/// <summary>The rows that square matrices of one kind act on. The default is zero.</summary>
internal interface IRow<TSelf, TSquare, T>
    where TSelf : struct, IRow<TSelf, TSquare, T>
{
    T this[int column] { get; }

    static abstract TSelf Of(T[] entries);

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf row, in TSquare square);

    T Dot(TSelf other);
}

/// <summary>A row of two, which needs no memory of its own.</summary>
internal readonly struct RowOfTwo<T>(T a, T b) : IRow<RowOfTwo<T>, TwoByTwo<T>, T>
    where T : struct, ISemiring<T>
{
    private readonly T a = a, b = b;

    public T this[int column] => column == 0 ? a : b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RowOfTwo<T> operator +(RowOfTwo<T> left, RowOfTwo<T> right) =>
        new(left.a + right.a, left.b + right.b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RowOfTwo<T> operator *(RowOfTwo<T> row, in TwoByTwo<T> square) =>
        new((row.a * square.A) + (row.b * square.C), (row.a * square.B) + (row.b * square.D));

    public static RowOfTwo<T> Of(T[] entries) => new(entries[0], entries[1]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Dot(RowOfTwo<T> other) => (a * other.a) + (b * other.b);
}

/// <summary>A row of any length.</summary>
internal readonly struct Row<T>(T[] entries) : IRow<Row<T>, Square<T>, T>
    where T : struct, ISemiring<T>
{
    private readonly T[]? entries = entries;

    private int Length => entries?.Length ?? 0;

    public T this[int column] => entries is null ? T.Zero : entries[column];

    public static Row<T> operator +(Row<T> left, Row<T> right)
    {
        T[] sum = new T[Math.Max(left.Length, right.Length)];
        for (int column = 0; column < sum.Length; column++)
        {
            sum[column] = left[column] + right[column];
        }

        return Of(sum);
    }

    public static Row<T> operator *(Row<T> row, in Square<T> square)
    {
        T[] product = new T[row.Length];
        for (int via = 0; via < product.Length; via++)
        {
            for (int column = 0; column < product.Length; column++)
            {
                product[column] += row[via] * square[via, column];
            }
        }

        return Of(product);
    }

    public static Row<T> Of(T[] entries) => entries.Length == 0 ? default : new(entries);

    public T Dot(Row<T> other)
    {
        T sum = T.Zero;
        for (int column = 0; column < Length; column++)
        {
            sum += this[column] * other[column];
        }

        return sum;
    }
}
