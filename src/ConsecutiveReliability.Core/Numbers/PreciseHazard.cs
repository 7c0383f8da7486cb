namespace ConsecutiveReliability.Numbers;

/// <summary>
/// The hazard −ln R of a probability R, and back. Independent parts in series add their hazards, and a tiny hazard is
/// the risk itself, so both tails keep their digits.
/// </summary>
internal static class PreciseHazard
{
    private static readonly DoubleDouble LogTwo = LogOfRatio(DoubleDouble.One / 3);

    /// <summary>From the two tails, of which the first is above 0.</summary>
    public static DoubleDouble Of(DoubleDouble works, DoubleDouble fails)
    {
        if (fails.ToWideDouble() < 0.25)
        {
            return LogOfRatio(fails / (2 - fails));
        }

        double twos = Math.Round(works.ToWideDouble().Log / Math.Log(2));
        DoubleDouble nearOne = works * WideDouble.Scaled(1, -twos);
        return LogOfRatio((1 - nearOne) / (1 + nearOne)) - (LogTwo * twos);
    }

    /// <summary>The probability, within a few roundings of its smaller tail.</summary>
    public static Probability ToProbability(DoubleDouble hazard)
    {
        WideDouble wide = hazard.ToWideDouble();
        double rough = wide.ToDouble();
        return rough < 1e-20 ? Probability.OneMinus(WideDouble.Max(wide, 0))
            : rough < 0.5 ? Probability.OneMinus(-Elementary.ExpMinusOne(-rough))
            : double.IsInfinity(rough) ? default
            : new(WideDouble.Exp(-rough) * WideDouble.Exp((rough - hazard).ToWideDouble().ToDouble()));
    }

    // ln((1 + x)/(1 − x)) = 2·(x + x³/3 + x⁵/5 + …), for x up to 1/3.
    private static DoubleDouble LogOfRatio(DoubleDouble x)
    {
        (DoubleDouble sum, DoubleDouble square, DoubleDouble power) = (DoubleDouble.One, x * x, x * x);
        for (int odd = 3; power.ToWideDouble() > 1e-33; odd += 2, power *= square)
        {
            sum += power / odd;
        }

        return 2 * x * sum;
    }
}
