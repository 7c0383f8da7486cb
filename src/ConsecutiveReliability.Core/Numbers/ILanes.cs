using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Numbers;

/// <summary>Several numbers side by side, so that one pass can serve as many problems.</summary>
internal interface ILanes<TSelf, TNumber> : ISemiring<TSelf>
    where TSelf : struct, ILanes<TSelf, TNumber>
{
    static abstract int Count { get; }

    TNumber this[int lane] { get; }

    static abstract TSelf All(TNumber number);

    /// <summary><paramref name="lanes"/> · <paramref name="factor"/> + <paramref name="addend"/>.</summary>
    static abstract TSelf MultiplyAdd(TNumber factor, TSelf lanes, TSelf addend);

    /// <summary>A number in one lane, and zero in the others.</summary>
    static abstract TSelf Only(int lane, TNumber number);
}

/// <summary>Any number system as a single lane.</summary>
internal readonly record struct OneLane<T>(T Value) : ILanes<OneLane<T>, T>
    where T : struct, ISemiring<T>
{
    public static int Count => 1;

    public static OneLane<T> Zero => default;

    public static OneLane<T> One => new(T.One);

    public bool IsZero => Value.IsZero;

    public int Cost => Value.Cost;

    public T this[int lane] => Value;

    public static OneLane<T> operator +(OneLane<T> left, OneLane<T> right) => new(left.Value + right.Value);

    public static OneLane<T> operator *(OneLane<T> left, OneLane<T> right) => new(left.Value * right.Value);

    public static OneLane<T> All(T number) => new(number);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane<T> MultiplyAdd(T factor, OneLane<T> lanes, OneLane<T> addend) =>
        new((lanes.Value * factor) + addend.Value);

    public static OneLane<T> Only(int lane, T number) => new(number);
}

/// <summary>Two registers of doubles, which is few enough for a whole recurrence to stay in registers.</summary>
internal readonly struct RegisterPair(Vector<double> low, Vector<double> high) : ILanes<RegisterPair, PlainDouble>
{
    private readonly Vector<double> low = low;
    private readonly Vector<double> high = high;

    public static int Count => 2 * Vector<double>.Count;

    public static RegisterPair Zero => default;

    public static RegisterPair One => All(PlainDouble.One);

    public bool IsZero => false;

    public int Cost => 2;

    public PlainDouble this[int lane] => new(lane < Count / 2 ? low[lane] : high[lane - (Count / 2)]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RegisterPair operator +(RegisterPair left, RegisterPair right) =>
        new(left.low + right.low, left.high + right.high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RegisterPair operator *(RegisterPair left, RegisterPair right) =>
        new(left.low * right.low, left.high * right.high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RegisterPair All(PlainDouble number) => new(new(number.Value), new(number.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RegisterPair MultiplyAdd(PlainDouble factor, RegisterPair lanes, RegisterPair addend)
    {
        Vector<double> all = new(factor.Value);
        return new(Simd.MultiplyAdd(all, lanes.low, addend.low), Simd.MultiplyAdd(all, lanes.high, addend.high));
    }

    public static RegisterPair Only(int lane, PlainDouble number) => lane < Count / 2
        ? new(Vector<double>.Zero.WithElement(lane, number.Value), default)
        : new(default, Vector<double>.Zero.WithElement(lane - (Count / 2), number.Value));
}
