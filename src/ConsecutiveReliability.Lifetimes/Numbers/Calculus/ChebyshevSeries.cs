using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability.Numbers.Calculus;

/// <summary>
/// The polynomial through a function's values at the Chebyshev points of a range. For a smooth function its
/// coefficients fall geometrically, so the last of them measure what it misses: Trefethen, "Approximation Theory and
/// Approximation Practice".
/// </summary>
internal sealed class ChebyshevSeries
{
    public const int Count = 32;

    private const int Checked = 4;

    private readonly double middle;
    private readonly double radius;
    private readonly double[] coefficients;

    /// <param name="from">The start of the range.</param>
    /// <param name="to">Its end.</param>
    /// <param name="values">The function at the <see cref="Nodes"/>.</param>
    public ChebyshevSeries(double from, double to, double[] values)
    {
        Debug.Assert(values.Length == Count, "There is a value for each node.");
        (middle, radius) = ((from + to) / 2, (to - from) / 2);

        // Taking out the mean first keeps its rounding out of the small coefficients.
        double mean = values.Average();
        coefficients = new double[Count];
        for (int degree = 1; degree < Count; degree++)
        {
            for (int node = 0; node < Count; node++)
            {
                coefficients[degree] += 2 * (values[node] - mean) * Chebyshev(degree, node) / Count;
            }
        }

        coefficients[0] = mean;
        Error = coefficients[^Checked..].Max(Math.Abs);
    }

    /// <summary>An estimate of the absolute error anywhere in the range.</summary>
    public double Error { get; }

    /// <summary>Where the function is needed, in rising order. The ends of the range are not among them.</summary>
    public static double[] Nodes(double from, double to) =>
        [.. Enumerable.Range(0, Count).Select(node => ((from + to) / 2) + ((to - from) / 2 * Chebyshev(1, node)))];

    /// <summary>The value and the slope, by Clenshaw's recurrence and its derivative.</summary>
    public (double Value, double Slope) At(double x)
    {
        double u = (x - middle) / radius;
        (double near, double far, double nearSlope, double farSlope) = (0, 0, 0, 0);
        for (int degree = Count - 1; degree > 0; degree--)
        {
            (nearSlope, farSlope) = ((2 * near) + (2 * u * nearSlope) - farSlope, nearSlope);
            (near, far) = (coefficients[degree] + (2 * u * near) - far, near);
        }

        return (coefficients[0] + (u * near) - far, (near + (u * nearSlope) - farSlope) / radius);
    }

    /// <summary>The values alone, in lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<double> At(Vector512<double> x)
    {
        Vector512<double> u = (x - Vector512.Create(middle)) * (1 / radius), twice = u + u;
        Vector512<double> near = Vector512<double>.Zero, far = near;
        for (int degree = Count - 1; degree > 0; degree--)
        {
            Vector512<double> next = Simd.MultiplyAdd(twice, near, Vector512.Create(coefficients[degree]) - far);
            far = near;
            near = next;
        }

        return Simd.MultiplyAdd(u, near, Vector512.Create(coefficients[0]) - far);
    }

    /// <summary>The error of the slope, by the inequalities of Bernstein and Markov.</summary>
    public double SlopeError(double x)
    {
        double u = (x - middle) / radius;
        double growth = Count / Math.Sqrt(Math.Max(1 - (u * u), 1.0 / (Count * Count)));
        return Checked * Error * growth / radius;
    }

    private static double Chebyshev(int degree, int node) => double.CosPi(degree * (Count - node - 0.5) / Count);
}
