using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability.Numbers;

/// <summary>
/// One vector register, for the loops in which a split <see cref="Vector512{T}"/> would spill or be copied.
/// They run on <see cref="Register512"/> where the processor has it, and on <see cref="NativeRegister"/> elsewhere.
/// </summary>
/// <remarks>The operators read the lanes as longs, and <see cref="MultiplyAdd"/> reads them as doubles.</remarks>
internal interface IRegister<TSelf>
    where TSelf : unmanaged, IRegister<TSelf>
{
    /// <summary>The number of lanes, which divides <see cref="Simd.Width"/>.</summary>
    static abstract int Count { get; }

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator &(TSelf left, TSelf right);

    static abstract TSelf operator >>>(TSelf value, int bits);

    static abstract TSelf All(long value);

    static abstract TSelf All(double value);

    static abstract TSelf MultiplyAdd(TSelf left, TSelf right, TSelf addend);
}

internal readonly struct Register512(Vector512<long> lanes) : IRegister<Register512>
{
    private readonly Vector512<long> lanes = lanes;

    public static int Count => Vector512<long>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Register512 operator +(Register512 left, Register512 right) => new(left.lanes + right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Register512 operator &(Register512 left, Register512 right) => new(left.lanes & right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Register512 operator >>>(Register512 value, int bits) => new(value.lanes >>> bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Register512 All(long value) => new(Vector512.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Register512 All(double value) => new(Vector512.Create(value).AsInt64());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Register512 MultiplyAdd(Register512 left, Register512 right, Register512 addend) =>
        new(Simd.MultiplyAdd(left.lanes.AsDouble(), right.lanes.AsDouble(), addend.lanes.AsDouble()).AsInt64());
}

internal readonly struct NativeRegister(Vector<long> lanes) : IRegister<NativeRegister>
{
    private readonly Vector<long> lanes = lanes;

    public static int Count => Vector<long>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeRegister operator +(NativeRegister left, NativeRegister right) => new(left.lanes + right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeRegister operator &(NativeRegister left, NativeRegister right) => new(left.lanes & right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeRegister operator >>>(NativeRegister value, int bits) => new(value.lanes >>> bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeRegister All(long value) => new(new(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeRegister All(double value) => new((Vector<long>)new Vector<double>(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeRegister MultiplyAdd(NativeRegister left, NativeRegister right, NativeRegister addend) =>
        new((Vector<long>)Simd.MultiplyAdd(
            (Vector<double>)left.lanes, (Vector<double>)right.lanes, (Vector<double>)addend.lanes));
}
