namespace ConsecutiveReliability.Numbers.Calculus;

/// <summary>
/// H = −ln S, the one number that holds both tails of a survival probability S to full relative accuracy.
/// </summary>
internal static class CumulativeHazard
{
    /// <summary>
    /// Up to here the exponents of wide numbers add without rounding, so that a ratio of two tails is accurate.
    /// </summary>
    public const double Resolved = 1e15;

    // A finite H is cut to this, so that a product of 2^31 survival probabilities does not overflow even
    // a wide exponent.
    private const double Largest = 1e290;

    // A tail short of this depth owes nothing to that cut.
    private const double Uncut = 1e289;

    // Below this H and 1 − S are the same double.
    private const double Linear = 1e-20;

    public static WideDouble Of(Probability survival) =>
        survival.Complement.WideValue is var failure && failure < Linear ? failure : -survival.Log;

    /// <summary>
    /// It is 0 only for an infinite H. A result that may rest on a huge one must pass <see cref="InRange"/>.
    /// </summary>
    public static Probability ToSurvival(WideDouble hazard) => hazard.ToDouble() switch
    {
        < Linear => new(1, hazard),
        > Largest => new(hazard.IsFinite ? WideDouble.Exp(-Largest) : 0),
        var plain => new(WideDouble.Exp(-plain), -Elementary.ExpMinusOne(-plain)),
    };

    /// <summary>The probability, unless one of its tails is too deep for even its logarithm to be known.</summary>
    public static Probability InRange(Probability survival)
    {
        WideDouble tail = survival.IsLikely ? survival.Complement.WideValue : survival.WideValue;
        return tail.Sign == 0 || -tail.Log < Uncut
            ? survival
            : throw TooDeep("A probability of surviving or failing", Uncut, -tail.Log, "Ask for a less extreme time.");
    }

    /// <summary>
    /// The error for a value of e^−<paramref name="depth"/>, where e^−<paramref name="limit"/> is the least allowed.
    /// </summary>
    public static LimitExceededException TooDeep(string subject, double limit, double depth, string remedy) =>
        new(
            "range",
            limit,
            depth,
            $"{subject} is above 0 but below exp(−{(WideDouble)limit:G1}), too small to compute. {remedy}");
}
