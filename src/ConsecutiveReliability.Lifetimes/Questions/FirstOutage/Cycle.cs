namespace ConsecutiveReliability.Questions.FirstOutage;

/// <summary>A time as so many whole periods, and the age since the last renewal.</summary>
internal readonly record struct Cycle(WideDouble Periods, double Age)
{
    // A time this near a renewal, such as 0.3 with the period 0.1, is off only by its rounding.
    private const double Rounding = 4e-16;

    public static Cycle Of(double t, double period)
    {
        WideDouble ratio = (WideDouble)t / period;
        double nearest = Math.Round(ratio.ToDouble());
        return ratio > 1 / Rounding ? new(ratio, 0)
            : WideDouble.Abs(ratio - nearest) <= Rounding * nearest ? new(nearest, 0)
            : new(Math.Floor(ratio.ToDouble()), t % period);
    }
}
