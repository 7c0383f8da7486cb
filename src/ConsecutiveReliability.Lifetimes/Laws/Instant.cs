namespace ConsecutiveReliability;

/// <summary>
/// A lifetime at one moment. It keeps the hazard rather than the density, since that stays accurate however deep the tail.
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

    public static Instant OfDensity(Probability survival, WideDouble density) =>
        new(survival, survival.WideValue.Sign == 0 ? WideDouble.PositiveInfinity : density / survival.WideValue);
}
