using System.Runtime.Intrinsics;

namespace ConsecutiveReliability.Numbers.Calculus;

/// <summary>The two tails of the standard normal law in vector lanes, each to about 1e-13.</summary>
/// <remarks>
/// (z + c)·M(z) is smooth in c/(z + c) over all z ≥ 0, where M is Mills's ratio: Shepherd and Laframboise, "Chebyshev
/// approximation of (1 + 2x) exp(x²) erfc x in 0 ≤ x &lt; ∞".
/// </remarks>
internal static class VectorNormal
{
    // A tail past this is below 1e-290, and counts as 0.
    private const double Furthest = 36.5;

    private const double Shift = 5;

    private static readonly ChebyshevSeries Ratio = new(0, 1, Array.ConvertAll(ChebyshevSeries.Nodes(0, 1), share =>
        NormalFunctions.Mills((Shift / share) - Shift).ToDouble() / share / Math.Sqrt(Math.Tau)));

    /// <summary>Φ(−z) and Φ(z).</summary>
    public static void Tails(Vector512<double> z, out Vector512<double> above, out Vector512<double> below)
    {
        Vector512<double> size = Vector512.Abs(z), shift = Vector512.Create(Shift), share = shift / (size + shift);
        Vector512<double> small = VectorExponential.Of(size * size * -0.5) * share * Ratio.At(share);
        small &= Vector512.LessThanOrEqual(size, Vector512.Create(Furthest));

        Vector512<double> isPositive = Vector512.GreaterThan(z, Vector512<double>.Zero);
        above = Vector512.ConditionalSelect(isPositive, small, Vector512<double>.One - small);
        below = Vector512.ConditionalSelect(isPositive, Vector512<double>.One - small, small);
    }
}
