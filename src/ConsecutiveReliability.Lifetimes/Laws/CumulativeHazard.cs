namespace ConsecutiveReliability;

/// <summary>H = −ln S, the one number that holds both tails of a survival probability S to full relative accuracy.</summary>
internal static class CumulativeHazard
{
    /// <summary>Up to here the exponents of wide numbers add without rounding, so that a ratio of two tails is accurate.</summary>
    public const double Resolved = 1e15;

    // Past this a product of 2^31 survival probabilities would overflow even a wide exponent.
    private const double Largest = 1e290;

    // Below this H and 1 − S are the same double.
    private const double Linear = 1e-20;

    public static WideDouble Of(Probability survival) =>
        survival.Complement.WideValue is var failure && failure < Linear ? failure : -survival.Log;

    public static Probability ToSurvival(WideDouble hazard) => hazard.ToDouble() switch
    {
        < Linear => new(1, hazard),
        > Largest => new(0),
        var plain => new(WideDouble.Exp(-plain), -Elementary.ExpMinusOne(-plain)),
    };
}
