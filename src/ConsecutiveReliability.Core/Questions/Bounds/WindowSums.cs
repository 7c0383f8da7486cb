namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>What <see cref="UnionBounds"/> needs to know of the windows.</summary>
/// <param name="rounding">The relative error that the chance of one window, or its hazard, may have.</param>
internal sealed class WindowSums(double rounding)
{
    // Below this, a chance is its own hazard to the last digit.
    private const double Tiny = 1e-17;

    public double Rounding => rounding;

    /// <summary>The mean number of windows that are met.</summary>
    public DoubleDouble Mean { get; private set; }

    /// <summary>The sum of −ln P(not met), over the windows that are not certain to be met.</summary>
    public DoubleDouble Hazard { get; private set; }

    /// <summary>The least chance that any one window has of not being met.</summary>
    public WideDouble LeastUnmet { get; private set; } = WideDouble.One;

    /// <summary>The mean number of overlapping pairs that are both met; null if they were not summed.</summary>
    public WideDouble? Pairs { get; set; }

    /// <summary>A generous bound on the rounding of a chance that is built up from so many components.</summary>
    public static double RoundingOf(int components) => 1e-15 * (components + 10.0);

    public void Add(Probability unmet, int windows)
    {
        WideDouble met = unmet.Complement.WideValue;
        LeastUnmet = WideDouble.Min(LeastUnmet, unmet.WideValue);
        Mean += met * windows;
        Hazard += (met < Tiny || unmet.WideValue.Sign == 0 ? met : -unmet.Log) * windows;
    }
}
