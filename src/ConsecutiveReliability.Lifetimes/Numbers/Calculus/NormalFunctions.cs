using MathNet.Numerics;
using MathNet.Numerics.Integration;

namespace ConsecutiveReliability.Numbers.Calculus;

/// <summary>The standard normal density φ and Mills's ratio M(z) = Φ(−z)/φ(z), with wide exponents.</summary>
internal static class NormalFunctions
{
    // From the first of these on the continued fraction is short, and from the second on M(z) is 1/z.
    private const double FractionFrom = 4, ReciprocalFrom = 1e9;

    private static readonly GaussLegendreRule ShortRule = new(0, 1, 8);

    public static WideDouble Density(WideDouble z) =>
        CumulativeHazard.ToSurvival(z * z / 2).WideValue / Constants.Sqrt2Pi;

    /// <summary>M(z), for a z of at least −1.</summary>
    public static WideDouble Mills(WideDouble z) => z < ReciprocalFrom ? PlainMills(z.ToDouble()) : 1 / z;

    /// <summary>M(z) − M(z + gap). Where that would cancel, it is the integral of −M′.</summary>
    public static WideDouble MillsDrop(WideDouble z, WideDouble gap)
    {
        if (z > ReciprocalFrom)
        {
            return gap / (z * (z + gap));
        }

        if (gap > 0.1 * WideDouble.Max(1, z))
        {
            return Mills(z) - Mills(z + gap);
        }

        double mean = 0;
        for (int node = 0; node < ShortRule.Order; node++)
        {
            mean += ShortRule.GetWeight(node) * Fall((z + (gap * ShortRule.GetAbscissa(node))).ToDouble());
        }

        return gap * mean;
    }

    private static double PlainMills(double z) => z < FractionFrom
        ? SpecialFunctions.Erfc(z / Constants.Sqrt2) * Math.Exp(z * z / 2) * (Constants.Sqrt2Pi / 2)
        : 1 / (z + HazardExcess(z));

    // −M′(z) = 1 − z·M(z).
    private static double Fall(double z) =>
        z < FractionFrom ? 1 - (z * PlainMills(z)) : HazardExcess(z) * PlainMills(z);

    // 1/M(z) − z, by Laplace's continued fraction.
    private static double HazardExcess(double z)
    {
        double excess = 0;
        for (int level = z < 30 ? 50 : 12; level > 0; level--)
        {
            excess = level / (z + excess);
        }

        return excess;
    }
}
