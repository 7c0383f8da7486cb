using System.Runtime.InteropServices;

namespace ConsecutiveReliability.Tests;

/// <summary>
/// A machine runs the kernels on one kind of register only, so both kinds are checked here, lane by lane.
/// </summary>
[Trait("Category", "Vector")]
public class RegisterTests
{
    [Fact]
    public void WideRegistersActOnEachLane() => AssertActsOnEachLane<Register512>();

    [Fact]
    public void NativeRegistersActOnEachLane() => AssertActsOnEachLane<NativeRegister>();

    private static void AssertActsOnEachLane<T>()
        where T : unmanaged, IRegister<T>
    {
        var random = new Random(3);
        long[] longs = [.. Enumerable.Range(0, T.Count).Select(_ => random.NextInt64(long.MinValue, long.MaxValue))];
        double[] doubles = [.. Enumerable.Range(0, T.Count).Select(_ => (double)random.Next(1000))];
        T[] results =
        [
            ((MemoryMarshal.Cast<long, T>(longs)[0] + T.All(long.MinValue)) >>> 9) & T.All(-6L),
            T.MultiplyAdd(MemoryMarshal.Cast<double, T>(doubles)[0], T.All(3.0), T.All(0.5)),
        ];

        Assert.Equal(
            longs.Select(lane => ((lane + long.MinValue) >>> 9) & -6L),
            MemoryMarshal.Cast<T, long>(results)[..T.Count].ToArray());
        Assert.Equal(
            doubles.Select(lane => (lane * 3) + 0.5), MemoryMarshal.Cast<T, double>(results)[T.Count..].ToArray());
    }
}
