using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>The times of one vector sweep, with the logarithms that the laws of all its components share.</summary>
internal sealed class TimeLanes(double[] times, CancellationToken cancellationToken)
{
    private (double[] Twos, double[] Remainders)? logarithms;

    public double[] Times => times;

    public CancellationToken Token => cancellationToken;

    /// <summary>ln t for each time, in the two parts of <see cref="Logarithm.Split"/>.</summary>
    public (double[] Twos, double[] Remainders) Logarithms => logarithms ??= Split();

    public static Span<Vector512<double>> Vectors(Span<double> lanes) =>
        MemoryMarshal.Cast<double, Vector512<double>>(lanes);

    private (double[] Twos, double[] Remainders) Split()
    {
        (double Twos, double Remainder)[] parts =
            Array.ConvertAll(times, t => t > 0 ? Logarithm.Split(t) : (double.NegativeInfinity, 0));
        return (Array.ConvertAll(parts, part => part.Twos), Array.ConvertAll(parts, part => part.Remainder));
    }
}
