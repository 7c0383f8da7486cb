namespace ConsecutiveReliability;

/// <summary>A system's lifetime at one time, and how many significant digits of each value are known.</summary>
/// <remarks>
/// A count of digits is null where the value keeps the usual relative error of 1e-10. Far out in a tail, rounding costs
/// digits, and the count is then from 0 to 9.
/// </remarks>
public sealed partial class LifetimePoint
{
    private const double Rounding = 4e-16;
    private const double Promised = 1e-10;

    // The relative error of the smaller tail, which the values made from that tail share.
    private readonly double error;

    internal LifetimePoint(double time, Probability survival, WideDouble? density, WideDouble? hazard)
    {
        Time = time;
        Survival = survival;
        Density = density;
        Hazard = hazard;
        error = ErrorOf(IsLate ? survival.WideValue : survival.Complement.WideValue);
    }

    /// <summary>The time t.</summary>
    public double Time { get; }

    /// <summary>P(T &gt; t). Its complement is the failure probability.</summary>
    public Probability Survival { get; }

    /// <summary>The density; null where a component's density has a pole.</summary>
    public WideDouble? Density { get; }

    /// <summary>The hazard rate; null where <see cref="Density"/> is.</summary>
    public WideDouble? Hazard { get; }

    /// <summary>The known digits of the survival, or null if all are.</summary>
    public int? SurvivalDigits => IsLate ? DigitsOf(Survival.WideValue) : null;

    /// <summary>The known digits of the failure probability, or null if all are.</summary>
    public int? FailureDigits => IsLate ? null : DigitsOf(Survival.Complement.WideValue);

    /// <summary>The known digits of the density, or null if all are.</summary>
    public int? DensityDigits => DigitsOf(Density);

    /// <summary>The known digits of the hazard rate, or null if all are.</summary>
    public int? HazardDigits => IsLate ? null : DigitsOf(Hazard);

    private bool IsLate => Survival.WideValue < Survival.Complement.WideValue;

    // A tail magnifies the rounding of its own logarithm, and that of t by t·density/tail.
    private double ErrorOf(WideDouble tail)
    {
        if (tail.Sign == 0)
        {
            return 0;
        }

        double fromLogarithm = -tail.Log10 * Math.Log(10);
        double fromTime = Density is { IsFinite: true } slope ? (slope * Time / tail).ToDouble() : 0;
        return Rounding * Math.Max(fromLogarithm, fromTime);
    }

    private int? DigitsOf(WideDouble? value) =>
        error > Promised && value is { Sign: not 0, IsFinite: true } ? (int)-Math.Log10(Math.Min(error, 1)) : null;
}
