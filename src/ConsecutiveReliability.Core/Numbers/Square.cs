using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Numbers;

/// <summary>Square matrices as a number system. Their products do not commute.</summary>
internal interface ISquare<TSelf, T> : ISemiring<TSelf>
    where TSelf : struct, ISquare<TSelf, T>
    where T : struct, ISemiring<T>
{
    static abstract TSelf Of(T[][] rows);

    static abstract TSelf Transposed(TSelf value);

    T RowSum(int row);
}

/// <summary>A matrix of order 2, which needs no memory of its own.</summary>
internal readonly struct TwoByTwo<T>(T a, T b, T c, T d) : ISquare<TwoByTwo<T>, T>
    where T : struct, ISemiring<T>
{
    public readonly T A = a, B = b, C = c, D = d;

    public static TwoByTwo<T> Zero => default;

    public static TwoByTwo<T> One => new(T.One, T.Zero, T.Zero, T.One);

    public bool IsZero => A.IsZero && B.IsZero && C.IsZero && D.IsZero;

    public int Cost => 4 * (A.Cost + B.Cost);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TwoByTwo<T> operator +(TwoByTwo<T> left, TwoByTwo<T> right) =>
        new(left.A + right.A, left.B + right.B, left.C + right.C, left.D + right.D);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TwoByTwo<T> operator *(TwoByTwo<T> left, TwoByTwo<T> right) => new(
        (left.A * right.A) + (left.B * right.C),
        (left.A * right.B) + (left.B * right.D),
        (left.C * right.A) + (left.D * right.C),
        (left.C * right.B) + (left.D * right.D));

    public static TwoByTwo<T> Of(T[][] rows) => new(rows[0][0], rows[0][1], rows[1][0], rows[1][1]);

    public static TwoByTwo<T> Transposed(TwoByTwo<T> value) => new(value.A, value.C, value.B, value.D);

    public T RowSum(int row) => row == 0 ? A + B : C + D;
}

/// <summary>A matrix of any order. One of order 1 stands for that multiple of any identity.</summary>
internal readonly struct Square<T> : ISquare<Square<T>, T>
    where T : struct, ISemiring<T>
{
    private readonly T[] cells;
    private readonly int order;

    private Square(int order) => (cells, this.order) = (new T[order * order], order);

    public static Square<T> Zero => default;

    public static Square<T> One { get; } = Of([[T.One]]);

    public bool IsZero => order == 0;

    public int Cost => IsZero ? 1 : 20 + (order * cells.Length * cells[0].Cost);

    public T this[int row, int column] =>
        order > 1 ? cells[(row * order) + column] : order == 1 && row == column ? cells[0] : T.Zero;

    public static Square<T> operator +(Square<T> left, Square<T> right)
    {
        if (left.IsZero || right.IsZero)
        {
            return left.IsZero ? right : left;
        }

        Square<T> sum = new(Math.Max(left.order, right.order));
        for (int row = 0, cell = 0; row < sum.order; row++)
        {
            for (int column = 0; column < sum.order; column++)
            {
                sum.cells[cell++] = left[row, column] + right[row, column];
            }
        }

        return sum;
    }

    public static Square<T> operator *(Square<T> left, Square<T> right)
    {
        if (left.IsZero || right.IsZero)
        {
            return Zero;
        }

        Square<T> product = new(Math.Max(left.order, right.order));
        for (int row = 0; row < product.order; row++)
        {
            for (int via = 0; via < product.order; via++)
            {
                T factor = left[row, via];
                for (int column = 0; !factor.IsZero && column < product.order; column++)
                {
                    product.cells[(row * product.order) + column] += factor * right[via, column];
                }
            }
        }

        return product;
    }

    public static Square<T> Of(T[][] rows) => Filled(rows.Length, (row, column) => rows[row][column]);

    public static Square<T> Transposed(Square<T> value) =>
        value.IsZero ? value : Filled(value.order, (row, column) => value[column, row]);

    public T RowSum(int row) => order > 1 ? cells.Skip(row * order).Take(order).Total() : this[row, row];

    private static Square<T> Filled(int order, Func<int, int, T> cell)
    {
        Square<T> square = new(order);
        for (int index = 0; index < square.cells.Length; index++)
        {
            square.cells[index] = cell(index / order, index % order);
        }

        return square;
    }
}
