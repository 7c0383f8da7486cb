namespace ConsecutiveReliability.Numbers.Calculus;

/// <summary>
/// A lifetime at one moment. It keeps the hazard rather than the density,
/// since that stays accurate however deep the tail.
/// </summary>
/// <param name="Survival">The probability of outliving the moment.</param>
/// <param name="Hazard">The density over the survival; infinite once failure is certain.</param>
internal readonly record struct Instant(Probability Survival, WideDouble Hazard)
{
    /// <summary>Before any failure is possible.</summary>
    public static Instant Unworn => new(new(1), 0);

    /// <summary>After failure has become certain.</summary>
    public static Instant Failed => new(new(0), WideDouble.PositiveInfinity);

    public WideDouble Density => Survival.WideValue.Sign == 0 ? 0 : Hazard * Survival.WideValue;

    /// <summary>The a with which the failure probability grows as t^a, if this is the moment t.</summary>
    public double PowerOfFailure(WideDouble t) => (Density * t / Survival.Complement.WideValue).ToDouble();

    public static Instant OfDensity(Probability survival, WideDouble density) =>
        new(survival, survival.WideValue.Sign == 0 ? WideDouble.PositiveInfinity : density / survival.WideValue);
}
