namespace ConsecutiveReliability.Numbers.Calculus;

/// <summary>
/// Differentiates by forward differences, halving the step and extrapolating to a step of 0: Ridders,
/// "Accurate computation of F′(x) and F′(x)F″(x)".
/// </summary>
internal static class Derivative
{
    private const int Halvings = 36, Orders = 8;

    /// <summary>The slope just after <paramref name="x"/>, and an estimate of its error.</summary>
    /// <param name="rising">A non-negative function, accurate to a few roundings. It may become infinite.</param>
    /// <param name="x">The place.</param>
    /// <param name="reach">The distance over which the function may be smooth.</param>
    public static (WideDouble Slope, WideDouble Error) Of(Func<double, WideDouble> rising, double x, double reach)
    {
        (WideDouble Slope, WideDouble Error) best = (0, WideDouble.PositiveInfinity);
        WideDouble here = rising(x);
        WideDouble[] row = [];
        for (int halving = 2; halving < Halvings; halving++)
        {
            double later = x + Math.ScaleB(reach, -halving);
            WideDouble there = rising(later), rounding = there * 1e-15 / (later - x);
            WideDouble[] coarser = row;
            row = there.IsFinite ? [(there - here) / (later - x), .. coarser.Take(Orders - 1)] : [];
            for (int order = 1; order < row.Length; order++)
            {
                row[order] = row[order - 1] + ((row[order - 1] - coarser[order - 1]) / ((1 << order) - 1));
                WideDouble error = WideDouble.Abs(row[order] - coarser[order - 1]) + rounding;
                best = error < best.Error ? (row[order], error) : best;
            }

            if (there.IsFinite && best.Error <= 2 * rounding)
            {
                break;
            }
        }

        return best;
    }
}
